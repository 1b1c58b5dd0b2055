import type { IncomingMessage, ServerResponse } from 'node:http'
import type { ConnectionOptions, TlsOptions } from 'node:tls'
import type { ConnectionLimitOptions } from '@asir/core/driver'
import type { CallerOptions } from './client/caller.js'
import type { RequestOptions } from './server/endpoint-options.js'

/** A server's options. They may be given to `http` or to `serve`. */
export interface HttpServerOptions
  extends RequestOptions<IncomingMessage, ServerResponse>,
    ConnectionLimitOptions {}

/** The options of `http`, for both its ends. */
export interface HttpOptions extends CallerOptions, HttpServerOptions {
  /** For `https://`: Node's own options, such as `ca`, `key`, `cert` and, on a server, `requestCert`. */
  tls?: TlsOptions & ConnectionOptions
  /** A server cuts a request that has not arrived whole within this many ms. Default 60,000. */
  frameTimeout?: number
}
