import type { ConnectionOptions, TlsOptions } from 'node:tls'
import type { ConnectionLimitOptions, StreamOptions } from '@asir/core/driver'
import type { UpgradeOptions } from './upgrades.js'

type GivenHeaders = Readonly<Record<string, string | undefined>>

/** A server's options. They may be given to `ws` or to `serve`. */
export interface WsServerOptions extends UpgradeOptions, ConnectionLimitOptions {}

/** The options of `ws`, for both its ends. */
export interface WsOptions extends StreamOptions, WsServerOptions {
  /** For the handshake. A function runs for each connection. */
  headers?: GivenHeaders | (() => GivenHeaders | Promise<GivenHeaders>)
  /** For `wss://`: Node's own options, such as `ca`, `key` and `cert`. */
  tls?: TlsOptions & ConnectionOptions
}
