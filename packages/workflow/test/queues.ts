import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { client, serve, service } from '@asir/core'
import { file } from '@asir/file'
import { postgres } from '@asir/postgres'
import { resque } from '@asir/resque'
import { closeAfter, collector, tempDir } from '@asir/test-support'
import { memoryQueue } from '@asir/testing'
import { afterAll, expect } from 'vitest'

export const [HOUR, DAY] = [3_600_000, 86_400_000]

/** Starts the brokers for one file. Each row's function makes a queue, and gives a function that makes transports to it. */
export async function startQueues() {
  const redis = resque('redis://127.0.0.1:0')
  const database = postgres('postgres://postgres@127.0.0.1:0/postgres')
  for (const conduit of await Promise.all([redis.startConduit(), database.startConduit()]))
    afterAll(conduit.stop)
  const on =
    (create, { address }) =>
    (queue = randomUUID()) =>
    (options) =>
      create(address, { queue, ...options })
  const inFile =
    (path = join(tempDir(), 'jobs.log')) =>
    (options) =>
      file(path, options)
  return [
    ['resque', on(resque, redis)],
    ['postgres', on(postgres, database)],
    ['file', inFile],
    ['memoryQueue', () => memoryQueue().connect],
  ]
}

/** Serves methods as `Flows`. `deploy` closes the worker, and starts one with other code. */
export async function serving(create, methods, options = {}) {
  const [jobs, errors] = [closeAfter(create()), collector()]
  const Flows = service('Flows', methods)
  const start = async (code) =>
    closeAfter(await serve(closeAfter(create()), [code], { onError: errors.add, ...options }))
  let worker = await start(Flows)
  return {
    jobs,
    errors,
    Flows,
    flows: client(Flows, jobs),
    close: () => worker.close(),
    async deploy(others = methods) {
      await worker.close()
      worker = await start(service('Flows', { ...others }))
    },
  }
}

export const until = (read) => expect.poll(read, { timeout: 25_000, interval: 10 })

export const suspended = (job) => until(async () => (await job.status()).state).toBe('delayed')

/** Such as `step charge done`. */
export const story = async (job) =>
  (await job.history()).map(({ kind, name, state }) => [kind, name, state].filter(Boolean).join(' '))

export function gate() {
  const controller = new AbortController()
  return { open: () => controller.abort(), opened: aborted(controller.signal).catch(() => {}) }
}

export const aborted = (signal) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)))

/** Tells a collector that something has begun, and gives what it then waits for. */
export function told(seen, item, wait) {
  seen.add(item)
  return wait
}
