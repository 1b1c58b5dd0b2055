import type { Message } from '../message/message.js'
import { isDeferred } from '../transport/deferral.js'
import { closed } from '../transport/failures.js'
import type { OneWayOf, Transport } from '../transport/transport.js'
import { checkTransport, closeAll } from './parts.js'

/** Asks `choose` for each message's transport. Closing it closes every transport that was chosen. */
export function demux<Part extends Transport>(choose: (message: Message) => Part): Transport<OneWayOf<Part>> {
  const chosen = new Set<Transport>()
  /** The answer for `defers`, kept for the send that follows at once so that `choose` is not asked twice. */
  let asked: { message: Message; transport: Transport } | undefined
  let isClosed = false
  return {
    address: 'demux',
    defers(message) {
      try {
        asked = { message, transport: choose(message) }
        void Promise.resolve().then(() => {
          asked = undefined
        })
        return isDeferred(asked.transport, message)
      } catch {
        // `send` calls `choose` again, and fails with this error.
        return false
      }
    },
    async send(message, limits) {
      if (isClosed) throw closed('demux', message, false)
      const transport = asked?.message === message ? asked.transport : choose(message)
      asked = undefined
      checkTransport('demux', transport)
      chosen.add(transport)
      return transport.send(message, limits)
    },
    close() {
      isClosed = true
      return closeAll(chosen)
    },
  }
}
