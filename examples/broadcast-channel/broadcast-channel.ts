import { BroadcastChannel } from 'node:worker_threads'
import { type Payload, uniqueId } from '@asir/core'
import { defineRequest, type RequestOptions } from '@asir/core/driver'

/** A request names its caller in `from`, and the reply in `to`. */
type Letter = { from?: string; to?: string; id: number; payload: Payload }

function open(name: string, onLetter: (letter: Letter) => void): BroadcastChannel {
  const channel = new BroadcastChannel(name)
  channel.onmessage = (event) => onLetter((event as { data: Letter }).data)
  return channel
}

/** Calls between the threads of one process. One of them serves the name. */
export function broadcastChannel(name: string, options?: RequestOptions) {
  return defineRequest(
    {
      address: name,
      connect(events) {
        const from = uniqueId()
        const channel = open(name, ({ to, id, payload }) => to === from && events.reply(id, payload))
        channel.unref()
        return {
          send: (id, payload) => channel.postMessage({ from, id, payload }),
          close: () => channel.close(),
        }
      },
      listen(receive) {
        const channel = open(name, ({ from, id, payload }) => {
          receive(payload, (reply) => channel.postMessage({ to: from, id, payload: reply }))
        })
        return { close: () => channel.close() }
      },
    },
    options,
  )
}
