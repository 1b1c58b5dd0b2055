import { wrapError } from '../base/asir-error.js'
import { endsWithin } from '../base/timers.js'
import type { ErrorListener, ListenOptions, ServableTransport, Transport } from '../transport/transport.js'

/** What a driver's `listen` gives back once callers can reach it. */
export interface Listening {
  /** With the real port, where port 0 was asked for. Default: the driver's address. */
  readonly url?: string
  /** For a stream driver: core tells callers of a close only after this, since they connect again at once. */
  stopAccepting?(): Promise<void>
  /** Stops listening. `drained` resolves once core has finished with the calls that have come. */
  close(drained: Promise<void>): unknown
  /** Resolves if nothing more can ever arrive. The server then closes. */
  readonly ended?: Promise<void>
}

/** What core tells a driver's `listen`. */
export interface ListeningContext {
  /** For a stream driver: what `serve` passed on, with the options that the transport's `serveOptions` names. */
  readonly options?: ListenOptions
  /** For faults that belong to no call. It is safe to call anywhere. */
  readonly onError: ErrorListener
  /** How long closing may wait for a peer, in ms. */
  readonly grace: number
  /** For a stream driver: core refuses connections before this many are open, so any more can be dropped unread. */
  readonly maxSockets?: number
}

/** A transport can be served exactly when its driver can listen. */
export type Driven<Driver, OneWay extends boolean> = Driver extends { listen: unknown }
  ? ServableTransport<OneWay>
  : Transport<OneWay>

export async function startListening(
  address: string,
  listen: () => Listening | Promise<Listening>,
): Promise<Listening> {
  try {
    return await listen()
  } catch (cause) {
    throw wrapError(cause, 'unavailable', `Cannot listen on ${address}`)
  }
}

const STOP_TIME = 2000

/** Closes a driver's listener, and waits for it no longer than a moment past `drained`. */
export async function stopListening(listening: Listening, drained: Promise<void>): Promise<void> {
  const stopping = (async (): Promise<unknown> => listening.close(drained))()
  stopping.catch(() => {})
  await drained
  if (await endsWithin(STOP_TIME, stopping)) await stopping
}
