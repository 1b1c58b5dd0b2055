import type { JobJournal } from '@asir/core/driver'
import type { RedisConnection } from '../connection.js'
import type { Setup } from '../setup.js'
import type { Claim } from '../worker/steps.js'
import { byQueue, isTracked } from '../worker/tracked-claims.js'
import { fromStored, toStored } from './stored.js'

export function journal({ queues }: Setup): JobJournal<RedisConnection, Claim> {
  return {
    append: (open, entries) =>
      open.step(async ({ script }) => {
        const appended = entries.map(() => false)
        const given = entries.flatMap(([job, entry], at) => (isTracked(job) ? { job, entry, at } : []))
        const writes = byQueue(given, ({ job }) => job.queue).map(async ([queue, own]) => {
          const texts = own.flatMap(({ job, entry }) => [job.claim, toStored(entry)])
          const answers = await script<number[]>('appendJournal', [queue, ...texts])
          for (const [index, { at }] of own.entries()) appended[at] = answers[index] === 1
        })
        await Promise.all(writes)
        return appended
      }),
    read: (open, id) =>
      open.step(async ({ script }) => {
        const found = await Promise.all(
          queues.map((queue) => script<string[] | null>('readJournal', [queue, id])),
        )
        return found.find(Array.isArray)?.map(fromStored) ?? []
      }),
  }
}
