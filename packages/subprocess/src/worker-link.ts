import { type AsirError, endsWithin, frame, toBytes } from '@asir/core'
import type { Channel } from '@asir/core/driver'
import type { Worker } from './worker.js'

/** A worker's channel as its pool uses it: without the first byte, and with a cause for its end. */
export interface WorkerLink {
  readonly channel: Channel
  /** Its module has loaded and serves, as far as this end can tell. */
  readonly serves: boolean
  readonly canBePinged: boolean
  /** Resolves when the worker next says anything, or has gone. */
  ping(): Promise<void>
}

// A worker that has closed its link is about to exit.
export const EXIT_TIME = 2000
const HELLO = toBytes(frame('', 'hello='))

/** `explain` makes the error for the calls that were on a worker which ended in this way. */
export function workerLink(
  { channel, ended }: Worker,
  explain: (how: string | undefined) => AsirError,
): WorkerLink {
  let stage: 'starting' | 'never served' | 'ready' | 'spoken' = 'starting'
  let knowsPings = false
  let onOutput: (() => void) | undefined

  const read: Channel['read'] = (events) =>
    channel.read({
      drain: events.drain,
      data(given) {
        const bytes = stage === 'starting' ? given.subarray(1) : given
        if (stage === 'starting') stage = 'ready'
        if (bytes.length === 0) return
        // A worker that knows pings says so next.
        if (stage === 'ready') knowsPings = HELLO.every((byte, index) => bytes[index] === byte)
        stage = 'spoken'
        onOutput?.()
        events.data(bytes)
      },
      laden(laden) {
        onOutput?.()
        events.laden?.(laden)
      },
      end() {
        if (stage === 'starting') stage = 'never served'
        events.end()
      },
      async close() {
        // If this end hung up first, the worker may well be serving.
        if (stage === 'starting') stage = 'ready'
        onOutput?.()
        events.close(explain((await endsWithin(EXIT_TIME, ended)) ? await ended : 'hung up'), true)
      },
    })

  return {
    channel: {
      read,
      write: channel.write,
      close: channel.close,
      destroy: channel.destroy,
      pause: channel.pause,
      get closed() {
        return channel.closed
      },
    },
    get serves() {
      return stage === 'ready' || stage === 'spoken'
    },
    get canBePinged() {
      return knowsPings && !channel.closed
    },
    ping: () =>
      new Promise((resolve) => {
        onOutput = resolve
        channel.write([frame('', 'ping=')])
      }),
  }
}
