import * as timers from 'node:timers'

// Taken as this loads, so that a test's fake timers do not stop the queue.
const { setImmediate } = timers

/** Resolves once timers and sockets have had their turn. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve))
