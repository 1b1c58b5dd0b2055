import { createHash } from 'node:crypto'
import { type FailedJob, failedJob, type Queue, wrapError } from '@asir/core'
import { type RedisConnection, withoutCommand } from './connection.js'
import { type FailedEntry, jobOfFailure, parseObject } from './job-format.js'
import type { Setup } from './setup.js'

interface Failure {
  /** From its content, since its place in the list changes. */
  readonly id: string
  readonly stored: Buffer
  readonly entry: FailedEntry
}

const PAGE = 200

/** The operator's view. The delayed and failed lists serve a whole namespace, so it picks out these queues' jobs. */
export function resqueQueue(setup: Setup): Queue {
  const { server, codec, format } = setup
  const { prefix } = server
  const isOurs = (queue: unknown): boolean => setup.queues.includes(queue as string)

  async function visit<Value>(work: (connection: RedisConnection) => Promise<Value>): Promise<Value> {
    try {
      const connection = await server.connect()
      return await work(connection).finally(connection.close)
    } catch (cause) {
      throw wrapError(withoutCommand(cause), 'unavailable', setup.label)
    }
  }

  async function* items({ redis }: RedisConnection, list: string): AsyncGenerator<Buffer> {
    for (let start = 0, full = true; full; start += PAGE) {
      const page = await redis.lrangeBuffer(prefix + list, start, start + PAGE - 1)
      yield* page
      full = page.length === PAGE
    }
  }

  async function* failures(connection: RedisConnection): AsyncGenerator<Failure> {
    for await (const stored of items(connection, 'failed')) {
      const entry = parseObject<FailedEntry>(stored.toString())
      if (entry && isOurs(entry.queue))
        yield { id: createHash('sha1').update(stored).digest('hex').slice(0, 12), stored, entry }
    }
  }

  function describe({ id, entry }: Failure): FailedJob {
    const { payload, defect } = format.read(jobOfFailure(entry))
    const failedAt = new Date(String(entry.failed_at))
    return {
      ...(defect ? { id } : failedJob(codec, id, payload)),
      error: `${entry.exception}: ${entry.error}`,
      failedAt: Number.isNaN(failedAt.getTime()) ? undefined : failedAt,
    }
  }

  function take(
    id: string,
    act: (connection: RedisConnection, failure: Failure) => Promise<number>,
  ): Promise<boolean> {
    return visit(async (connection) => {
      for await (const failure of failures(connection))
        if (failure.id === id) return (await act(connection, failure)) > 0
      return false
    })
  }

  return {
    counts: () =>
      visit(async (connection) => {
        const { redis } = connection
        const counts = { ready: 0, delayed: 0, running: 0, failed: 0 }
        for (const second of await redis.zrange(`${prefix}delayed_queue_schedule`, '0', '-1')) {
          for await (const job of items(connection, `delayed:${second}`))
            counts.delayed += Number(isOurs(parseObject(job.toString())?.queue))
        }
        for (const queue of setup.queues) counts.ready += await redis.llen(`${prefix}queue:${queue}`)
        for (const token of await redis.zrange(`${prefix}leases`, '0', '-1')) {
          const fields = await redis.hkeys(`${prefix}held:${token}`)
          counts.running += fields.filter((field) => isOurs(field.replace(/^\d+ /, ''))).length
        }
        for await (const _ of failures(connection)) counts.failed++
        return counts
      }),
    listFailed: ({ limit = Number.POSITIVE_INFINITY } = {}) =>
      visit(async (connection) => {
        const jobs: FailedJob[] = []
        for await (const failure of failures(connection)) {
          if (jobs.length >= limit) break
          jobs.push(describe(failure))
        }
        return jobs
      }),
    retryFailed: (id) =>
      take(id, ({ script }, { stored, entry }) =>
        script('retry', [stored, String(entry.queue), jobOfFailure(entry)]),
      ),
    removeFailed: (id) => take(id, ({ redis }, { stored }) => redis.lrem(`${prefix}failed`, 1, stored)),
  }
}
