import { AsirError } from '../base/asir-error.js'
import { numberOption } from '../base/options.js'
import type { ErrorListener } from '../transport/transport.js'

/** The option with which a server limits its connections. */
export interface ConnectionLimitOptions {
  /** Connections that a server serves at once. The calls of one more are refused with `overloaded`. Default: no limit. */
  maxConnections?: number
}

/** Counts a server's open connections, and makes the refusal for one too many. */
export interface ConnectionLimit {
  /** The most sockets to keep open, counting those that are being refused. Any more should be dropped unanswered. */
  readonly sockets: number
  /** True if a new connection may stay, and then `release` must follow. */
  take(): boolean
  release(): void
  /** What to tell a connection that may not stay. */
  refusal(): AsirError
}

const REFUSED_AT_ONCE = 256

/** Counts a server's connections. `onError` hears once each time the server fills up. */
export function connectionLimit(options: ConnectionLimitOptions, onError: ErrorListener): ConnectionLimit {
  const most = numberOption('maxConnections', options.maxConnections, Number.POSITIVE_INFINITY)
  const refusal = (): AsirError =>
    new AsirError('overloaded', `the server has ${most} connections already (maxConnections)`)
  let open = 0
  let reported = false
  return {
    sockets: most + REFUSED_AT_ONCE,
    refusal,
    take() {
      if (open < most) return ++open > 0
      if (!reported) onError(refusal())
      reported = true
      return false
    },
    release() {
      if (--open <= most / 2) reported = false
    },
  }
}
