import { sharedState } from './shared-state.js'

/** An event in a transport, which no middleware sees. `address` is that of the transport. */
export interface TransportEvent {
  /** A connection was opened in the place of one that had ended, or `retry` is about to send a call again. */
  readonly kind: 'reconnect' | 'retry'
  readonly address: string | undefined
}

type Observer = (event: TransportEvent) => void

const observers = (): Set<Observer> => sharedState('observers', () => new Set<Observer>())

/** Calls `observer` for the events of every transport in this process. Gives a function that stops that. */
export function observeTransports(observer: Observer): () => void {
  observers().add(observer)
  return () => void observers().delete(observer)
}

export function emitTransportEvent(kind: TransportEvent['kind'], address: string | undefined): void {
  // Deferred, so that an observer which throws cannot break a transport.
  for (const observer of observers()) queueMicrotask(() => observer({ kind, address }))
}
