import type { Transport } from '../transport/transport.js'

/** Drops every message. */
export function discard(): Transport<true> {
  return { oneWay: true, address: 'discard', send: async () => undefined, close: async () => {} }
}
