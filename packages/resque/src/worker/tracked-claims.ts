import type { ClaimedJob, Settlement } from '@asir/core/driver'
import type { RedisConnection } from '../connection.js'
import { fromStored, toStored } from '../jobs/stored.js'

export interface TrackedClaim extends ClaimedJob {
  readonly queue: string
  /** Its member among the running. */
  readonly claim: string
}

/** As `claimAll` gives it. */
export type TrackedRow = [
  claim: string,
  id: string,
  payload: string,
  failures: string,
  crashes: string,
  stamp: string,
  retries: string,
]

export const isTracked = (job: ClaimedJob): job is TrackedClaim => job.tracked !== undefined

export function toClaim(
  queue: string,
  [claim, id, payload, failures, crashes, stamp, retries]: TrackedRow,
): TrackedClaim {
  return {
    queue,
    claim,
    payload: fromStored(payload),
    failures: Number(failures),
    crashes: Number(crashes),
    waited: true,
    tracked: { id, stamp, retries: Number(retries) },
  }
}

export function byQueue<Item>(items: readonly Item[], queueOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>()
  for (const item of items)
    if (groups.get(queueOf(item))?.push(item) === undefined) groups.set(queueOf(item), [item])
  return [...groups]
}

export function renewTracked(
  { script }: RedisConnection,
  jobs: readonly TrackedClaim[],
  validFor: number,
): Promise<unknown> {
  const groups = byQueue(jobs, (job) => job.queue)
  return Promise.all(
    groups.map(([queue, own]) => script('renewJobs', [queue, validFor, ...own.map((job) => job.claim)])),
  )
}

export function settleTracked(
  { script }: RedisConnection,
  settlements: readonly Settlement<TrackedClaim>[],
): Promise<unknown> {
  const groups = byQueue(settlements, ({ job }) => job.queue).map(([queue, own]) => {
    const args: (string | number)[] = [queue]
    for (const settlement of own) {
      const { job, kind, notes } = settlement
      const wait = settlement.kind === 'later' ? Math.ceil(settlement.wait) : 0
      args.push(
        job.claim,
        kind,
        wait,
        toStored(notes?.outcome),
        notes?.failure ?? '',
        toStored(notes?.progress),
      )
    }
    return script('settleJobs', args)
  })
  return Promise.all(groups)
}
