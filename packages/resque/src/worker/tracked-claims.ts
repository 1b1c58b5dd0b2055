import { type ClaimedJob, jobRules, type Settlement } from '@asir/core/driver'
import type { RedisConnection } from '../connection.js'
import { fromStored, stampOf, toStored } from '../jobs/stored.js'

export interface TrackedClaim extends ClaimedJob {
  readonly queue: string
  /** Its member among the running. */
  readonly claim: string
  /** For the short way of ending it, which only a job without a group or a debounce key can take. */
  readonly ending?: readonly [serialAndId: string, keep: string]
}

export const isTracked = (job: ClaimedJob): job is TrackedClaim => job.tracked !== undefined

const FACTS = /^(\d*) (\d*) (\d*) (\d+) (\d+) (\w*) ((\w{12})(.*))$/s

/** `claimAll` gives each job as its payload, its claim, and a line of facts. */
export function toClaims(queue: string, texts: readonly string[], brokerTime: number): TrackedClaim[] {
  const claims: TrackedClaim[] = []
  for (let at = 0; at < texts.length; at += 3) {
    const [payload = '', claim = '', facts = ''] = texts.slice(at, at + 3)
    const [
      ,
      failures,
      crashes,
      retries,
      created = '',
      keep = '',
      first,
      serialAndId = '',
      serial = '',
      id = '',
    ] = FACTS.exec(facts) ?? []
    claims.push({
      queue,
      claim,
      brokerTime,
      ending:
        claim.startsWith(' 0000', claim.indexOf(' ')) && jobRules.debounceKeyOf(id) === undefined
          ? [serialAndId, keep]
          : undefined,
      payload: fromStored(payload),
      failures: Number(failures),
      crashes: Number(crashes),
      waited: true,
      tracked: { id, stamp: stampOf(created, first || serial), retries: Number(retries) },
    })
  }
  return claims
}

export function byQueue<Item>(items: readonly Item[], queueOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>()
  for (const item of items)
    if (groups.get(queueOf(item))?.push(item) === undefined) groups.set(queueOf(item), [item])
  return [...groups]
}

/** Gives the jobs whose claims have ended. */
export async function renewTracked(
  { script }: RedisConnection,
  jobs: readonly TrackedClaim[],
  validFor: number,
): Promise<TrackedClaim[]> {
  const renewals = byQueue(jobs, (job) => job.queue).map(async ([queue, own]) => {
    const lost = new Set(
      await script<string[]>('renewJobs', [queue, validFor, ...own.map((job) => job.claim)]),
    )
    return own.filter((job) => lost.has(job.claim))
  })
  return (await Promise.all(renewals)).flat()
}

function goalOf(settlement: Settlement<TrackedClaim>): string {
  if (settlement.kind === 'later' && settlement.holdsGroup) return 'hold'
  return settlement.kind === 'failed' && settlement.cancelled ? 'cancelled' : settlement.kind
}

export function settleTracked(
  { script }: RedisConnection,
  settlements: readonly Settlement<TrackedClaim>[],
): Promise<unknown> {
  const groups = byQueue(settlements, ({ job }) => job.queue).map(([queue, own]) => {
    const simple: string[] = []
    const args: (string | number)[] = []
    for (const settlement of own) {
      const { job, kind, notes } = settlement
      if (kind === 'done' && job.ending && notes?.progress === undefined) {
        simple.push(job.claim, ...job.ending, toStored(notes?.outcome))
        continue
      }
      const wait = settlement.kind === 'later' ? Math.ceil(settlement.wait) : 0
      args.push(
        job.claim,
        goalOf(settlement),
        wait,
        toStored(notes?.outcome),
        notes?.failure ?? '',
        toStored(notes?.progress),
        settlement.mailbox ?? '',
      )
    }
    return script('settleJobs', [queue, simple.length / 4, ...simple, ...args])
  })
  return Promise.all(groups)
}
