import { Server, type Socket } from 'node:net'
import { unfaked } from '../../base/system-timers.js'
import { endsWithin } from '../../base/timers.js'
import type { Listening } from '../../driver/listening.js'

const MOST_TURNS = 4096
const afterTurn = unfaked('setImmediate', setImmediate)
const nextTurn = (): Promise<void> => new Promise((resolve) => afterTurn(resolve))

/**
 * Stops listening, but first takes the connections that the kernel has completed: closing would reset them, and their
 * callers could not tell that nothing ran. It leaves open connections alone, and resolves once the last has ended.
 */
export async function stopAccepting(server: Server, onStopped?: () => void): Promise<void> {
  let quietTurns = 0
  server.on('connection', () => {
    quietTurns = 0
  })
  // Node may accept only one connection in each turn of its loop.
  for (let turns = 0; quietTurns++ < 2 && turns < MOST_TURNS; turns++) await nextTurn()
  // Not an HTTP server's own `close`, which cuts idle connections under the requests that are on their way.
  const ended = new Promise((resolve) => Server.prototype.close.call(server, resolve))
  onStopped?.()
  await ended
}

// The ms in which to refuse the callers that connected as the server began to close.
const LATE_CONNECTION_TIME = 500

/** The closing half of a stream driver's `Listening`, for a Node server that has yet to listen. */
export function closingOf(server: Server): Required<Pick<Listening, 'stopAccepting' | 'close'>> {
  const sockets = new Set<Socket>()
  let ended: Promise<void> | undefined
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))))
  return {
    stopAccepting: () =>
      new Promise((resolve) => {
        ended = stopAccepting(server, resolve)
      }),
    async close(drained) {
      ended ??= stopAccepting(server)
      await drained
      await endsWithin(LATE_CONNECTION_TIME, ended)
      // Only those still in a handshake are left.
      for (const socket of sockets) socket.destroy()
      await ended
    },
  }
}
