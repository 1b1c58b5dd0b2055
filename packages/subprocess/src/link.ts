import type { Socket } from 'node:net'
import { Duplex } from 'node:stream'
import type { MessagePort } from 'node:worker_threads'

/** Marks a child process, and holds a thread's port in its `workerData`. */
export const LINK = 'ASIR_PARENT_LINK'
/** The child's descriptors. With one socket for both ways, a failed write would throw away unread calls. */
export const [CALLS_FD, REPLIES_FD] = [3, 4]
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

export function overPort(port: MessagePort): Duplex {
  const stream = new Duplex({
    read() {},
    write(chunk: Uint8Array, _, done) {
      // A copy, since a view would send all the memory behind it.
      const bytes = new Uint8Array(chunk)
      port.postMessage(bytes, [bytes.buffer])
      done()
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
  port.on('message', (bytes: Uint8Array | null) => stream.push(bytes)).on('close', () => stream.push(null))
  return stream
}
