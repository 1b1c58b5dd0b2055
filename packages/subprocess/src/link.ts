import type { Socket } from 'node:net'
import { Duplex } from 'node:stream'
import type { MessagePort } from 'node:worker_threads'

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

// A port takes any amount at once, so the parent writes no further ahead of its thread than this.
const UNREAD_LIMIT = 1024 * 1024

/** A number on the port says that so many more bytes were read. A thread that will count begins with a 0. */
export function overPort(port: MessagePort, role: 'parent' | 'thread' | 'counting thread'): Duplex {
  /** Undefined until the other end has shown whether it counts. */
  let isCounted = role === 'parent' ? undefined : false
  let unread = 0
  let uncounted = 0
  let onRoom: (() => void) | undefined

  function makeRoom(): void {
    if (isCounted !== false && unread >= UNREAD_LIMIT) return
    const done = onRoom
    onRoom = undefined
    done?.()
  }

  function count(): void {
    if (role !== 'counting thread' || uncounted < UNREAD_LIMIT / 4) return
    port.postMessage(uncounted)
    uncounted = 0
  }

  const stream = new Duplex({
    read: count,
    write(chunk: Uint8Array, _, done) {
      // A copy, since a view would send all the memory behind it.
      const bytes = new Uint8Array(chunk)
      unread += bytes.length
      port.postMessage(bytes, [bytes.buffer])
      onRoom = done
      makeRoom()
    },
    final(done) {
      port.postMessage(null)
      done()
    },
    destroy(error, done) {
      port.close()
      done(error)
    },
  })

  function onMessage(message: Uint8Array | number | null): void {
    isCounted ??= typeof message === 'number'
    if (typeof message === 'number') {
      unread -= message
    } else {
      uncounted += message?.length ?? 0
      if (stream.push(message)) count()
    }
    makeRoom()
  }

  port.on('message', onMessage).on('close', () => stream.push(null))
  if (role === 'counting thread') port.postMessage(0)
  return stream
}
