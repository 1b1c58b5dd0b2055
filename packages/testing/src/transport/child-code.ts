/**
 * Declares `asirSockets`, which affects the sockets that the child has opened with `node:net`. It needs no address,
 * and so reaches subjects that no proxy can stand in front of.
 */
const SOCKETS = `
const asirSockets = await import('node:net').then(({ Socket }) => {
  const open = new Set()
  const { connect } = Socket.prototype
  Socket.prototype.connect = function (...args) {
    open.add(this.once('close', () => open.delete(this)))
    return connect.apply(this, args)
  }
  return {
    reset() {
      for (const socket of open) socket.destroy(Object.assign(new Error('read ECONNRESET'), { code: 'ECONNRESET' }))
      return open.size
    },
    // Writes seem to succeed, as on a real network, but leave only after so many ms.
    holdWrites(ms) {
      for (const socket of open) {
        const held = []
        socket._writev = (writes, done) => (held.push(...writes), done())
        socket._write = (chunk, encoding, done) => socket._writev([{ chunk, encoding }], done)
        setTimeout(() => {
          delete socket._write
          delete socket._writev
          if (socket.writable) for (const { chunk, encoding } of held) socket.write(chunk, encoding)
        }, ms)
      }
    },
  }
})`

export const DIE = "process.kill(process.pid, 'SIGKILL')"

/** A program in which `body` has `transport`, `probe`, `Probe`, `serve`, `probeServices` and `asirSockets`. */
export function childCode(source: string, body: string): string {
  return [
    "import { client, serve } from '@asir/core'",
    "import { Probe, probeServices } from '@asir/testing/probe'",
    SOCKETS,
    source,
    'const probe = client(Probe, transport)',
    body,
  ].join('\n;\n')
}
