import type { Duplex } from 'node:stream'
import type { Channel } from '../../driver/stream/channel.js'

// A socket asks for a pause at 16 KiB, which would stall a healthy connection after every few frames.
const BACKLOG = 1024 * 1024

/**
 * A Node stream, such as a socket, as a channel. `explain` may give a better cause for its end, whose `mayHaveRun` is
 * then trusted.
 */
export function fromDuplex(stream: Duplex, explain?: (cause: unknown) => Promise<unknown>): Channel {
  let cause: unknown
  stream.on('error', (error) => {
    cause = error
  })
  return {
    read(events) {
      const closed = async (): Promise<void> => {
        const explained = explain ? await explain(cause) : cause
        events.close(explained, explained !== cause)
      }
      stream.on('data', events.data).on('drain', events.drain).on('end', events.end)
      if (stream.closed) void Promise.resolve().then(closed)
      else stream.on('close', closed)
    },
    write(parts, written) {
      const done = written && ((error?: Error | null): unknown => error || written())
      if (parts.length === 1) {
        stream.write(parts[0], done)
      } else {
        // Corked, the parts leave in one system call.
        stream.cork()
        for (const [index, part] of parts.entries())
          stream.write(part, index === parts.length - 1 ? done : undefined)
        stream.uncork()
      }
      return !stream.writableNeedDrain || stream.writableLength < BACKLOG
    },
    close: () => new Promise((resolve) => stream.end(resolve)),
    destroy: () => void stream.destroy(),
    pause: (paused) => void (paused ? stream.pause() : stream.resume()),
    get closed() {
      return !stream.writable
    },
  }
}
