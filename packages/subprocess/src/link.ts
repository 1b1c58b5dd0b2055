import type { Socket } from 'node:net'
import { Duplex } from 'node:stream'

/** Marks a child process, and holds a thread's port in its `workerData`. */
export const LINK = 'ASIR_PARENT_LINK'
/** The child's descriptors. With one socket for both ways, a failed write would throw away unread calls. */
export const [CALLS_FD, REPLIES_FD] = [3, 4]
/** These end a worker only after its `grace`, unless its parent hangs up first. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
/** The first byte from a worker: its module has loaded and serves. */
export const READY = '+'

/** One stream that reads `input` to its end, whatever happens to `output`. */
export function overSockets(input: Socket, output: Socket, onWriteError: 'stall' | 'ignore'): Duplex {
  const stream = new Duplex({
    read: () => void input.resume(),
    writev(chunks, done) {
      const bytes = chunks.length === 1 ? chunks[0]?.chunk : Buffer.concat(chunks.map(({ chunk }) => chunk))
      output.write(bytes, (error) => {
        if (!error || onWriteError === 'ignore') done()
      })
    },
    final(done) {
      output.end(() => done())
    },
    destroy(error, done) {
      input.destroy()
      output.destroy()
      done(error)
    },
  })
  input.on('data', (chunk) => stream.push(chunk) || input.pause())
  input.on('close', () => stream.push(null))
  for (const socket of [input, output]) socket.on('error', () => {})
  return stream
}

/** In a thread's `workerData`: its parent wants to hear how many bytes the thread has read. */
export const COUNTS = 'ASIR_PARENT_COUNTS'
/** In a thread's `workerData`: its parent has no coder, and takes text and `LadenFrame`s. */
export const TAKES_PARTS = 'ASIR_PARENT_TAKES_PARTS'

/** Bytes travel beside a frame only while neither end was given a coder. */
export const hasNoCoder = ({ coder, resultCoder }: { coder?: unknown; resultCoder?: unknown }): boolean =>
  !coder && !resultCoder
