// Replaces queue-calls.ts in a page, which has no transport to a queue.

export { caller as plainCaller } from './caller.js'
export const jobsOf = undefined
