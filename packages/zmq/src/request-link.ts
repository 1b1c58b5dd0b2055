import type { Link, LinkEvents } from '@asir/core'
import { Dealer } from 'zeromq'

import {
  dial,
  discard,
  EMPTY,
  ONE_CONNECTION,
  STEP,
  socketOptions,
  type Target,
  wouldBlock,
} from './sockets.js'

/** A DEALER that puts each call's id in the envelope, which even a plain REP server sends back. */
export async function requestLink(target: Target, events: LinkEvents): Promise<Link> {
  const socket = new Dealer({
    ...socketOptions(target.endpoint, target.maxPayload),
    ...ONE_CONNECTION,
    // The limit is `maxBuffered`. Without one here, a send never waits, and unwritable means disconnected.
    sendHighWaterMark: 0,
    sendTimeout: 0,
    receiveTimeout: STEP,
  })
  await dial(socket, target, () => socket.writable)
  let reading = false

  function lose(cause: unknown): void {
    discard(socket)
    events.lost(cause)
  }

  async function read(): Promise<void> {
    reading = true
    while (events.waiting && !socket.closed) {
      try {
        const frames = await socket.receive()
        events.reply(Number(frames[0]?.toString('latin1')), frames.at(-1) ?? EMPTY)
      } catch (cause) {
        if (!wouldBlock(cause)) lose(cause)
        else if (!socket.closed && !socket.writable && !socket.readable)
          lose(new Error('the connection was lost'))
      }
    }
    reading = false
  }

  return {
    get closed() {
      // While it is reading, the reader notices a loss, after the replies that came before it.
      if (!reading && !socket.closed && !socket.writable) discard(socket)
      return socket.closed || !socket.writable
    },
    close: () => socket.close(),
    async send(calls) {
      for (const call of calls) {
        call.sent = true
        socket.send([String(call.id), EMPTY, call.state]).catch((cause) => {
          call.fail(wouldBlock(cause) ? new Error('the connection was lost') : cause, 'unavailable')
        })
      }
      if (!reading) void read()
    },
  }
}
