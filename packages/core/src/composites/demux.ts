import type { Message } from '../message/message.js'
import { isDeferred, ownLimits } from '../transport/deferral.js'
import { closed } from '../transport/failures.js'
import type { OneWayOf, Transport } from '../transport/transport.js'
import { checkTransport, closeAll } from './parts.js'

/** Asks `choose` for each message's transport. Closing it closes every transport that was chosen. */
export function demux<Part extends Transport>(choose: (message: Message) => Part): Transport<OneWayOf<Part>> {
  const chosen = new Set<Transport>()
  let isClosed = false
  return {
    address: 'demux',
    async send(message, limits) {
      if (isClosed) throw closed('demux', message, false)
      const transport = choose(message)
      checkTransport('demux', transport)
      chosen.add(transport)
      const own = isDeferred(transport, message) ? ownLimits.get(message) : undefined
      return transport.send(message, own ? own.limits : limits)
    },
    close() {
      isClosed = true
      return closeAll(chosen)
    },
  }
}
