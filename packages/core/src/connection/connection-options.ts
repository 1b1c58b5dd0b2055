import { AsirError } from '../base/asir-error.js'
import { numberOption } from '../base/options.js'
import { errorReporter } from '../transport/report.js'
import type { ErrorListener } from '../transport/transport.js'

/** The options of every transport that connects to something. */
export interface ConnectionOptions {
  /** How long connecting may take, in ms. Default 10,000, or 5,000 for ZeroMQ and the brokers. */
  connectTimeout?: number
  /** A connection that goes silent is reported and replaced within this many ms. Default 15,000. */
  silenceTimeout?: number
  /** Hears of a caller's connection that went silent. Default: one line on `console.error`. */
  onError?: ErrorListener
}

export type ConnectionSettings = Readonly<Required<ConnectionOptions>>

export const CONNECT_TIMEOUT = 10_000
export const SILENCE_TIMEOUT = 15_000

/** Checks a transport's connection options, and fills in their defaults. */
export function connectionSettings(options: ConnectionOptions): ConnectionSettings {
  return {
    connectTimeout: numberOption('connectTimeout', options.connectTimeout, CONNECT_TIMEOUT),
    silenceTimeout: numberOption('silenceTimeout', options.silenceTimeout, SILENCE_TIMEOUT, 50),
    onError: errorReporter(options.onError),
  }
}

export function silence(ms: number): AsirError {
  return new AsirError(
    'connection_lost',
    `the connection went silent: nothing came within ${Math.round(ms)} ms (silenceTimeout)`,
  )
}
