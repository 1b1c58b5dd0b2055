import { Server } from 'node:net'
import { unfaked } from '../../base/system-timers.js'

const MOST_TURNS = 4096
const afterTurn = unfaked('setImmediate', setImmediate)
const nextTurn = (): Promise<void> => new Promise((resolve) => afterTurn(resolve))

/**
 * Stops listening, but first takes the connections that the kernel has completed: closing would reset them, and their
 * callers could not tell that nothing ran. It leaves open connections alone, and resolves once the last has ended.
 */
export async function stopAccepting(server: Server): Promise<void> {
  let quietTurns = 0
  server.on('connection', () => {
    quietTurns = 0
  })
  // Node may accept only one connection in each turn of its loop.
  for (let turns = 0; quietTurns++ < 2 && turns < MOST_TURNS; turns++) await nextTurn()
  // Not an HTTP server's own `close`, which cuts idle connections under the requests that are on their way.
  await new Promise((resolve) => Server.prototype.close.call(server, resolve))
}
