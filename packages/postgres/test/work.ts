import { randomUUID } from 'node:crypto'
import { client, serve, service } from '@asir/core'
import { closeAfter, collector } from '@asir/test-support'
import { postgres } from '../src/index.js'

/** So long that only a notice can explain a job that starts. */
export const NEVER = 3_600_000

export const NONE = { ready: 0, delayed: 0, running: 0, failed: 0 }

/** A transport to a queue of its own, and a service that notes what it gets. */
export function setUp(target, options = {}) {
  const queue = randomUUID()
  const [seen, errors, gate] = [collector(), collector(), collector()]
  const Work = service('Work', {
    add(value) {
      seen.add(value)
      return value
    },
    async hold(value) {
      seen.add(value)
      await gate.until(1)
    },
    fail(text) {
      throw new Error(text)
    },
  })
  const open = (more = {}, to = target) =>
    closeAfter(postgres(to, { queue, onError: errors.add, ...options, ...more }))
  const jobs = open()
  const startWorker = async (serveOptions = {}, transport = open()) =>
    closeAfter(await serve(transport, [Work], { onError: errors.add, grace: 100, ...serveOptions }))
  const within = (transaction) => client(Work, jobs.within(transaction))
  return { queue, seen, errors, gate, Work, jobs, work: client(Work, jobs), open, startWorker, within }
}

export const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)))
