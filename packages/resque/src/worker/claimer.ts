import { type QueueLimits, uniqueId } from '@asir/core'
import type { RedisConnection } from '../connection.js'
import type { Setup } from '../setup.js'
import type { Registration } from './registration.js'
import { type TrackedClaim, toClaims } from './tracked-claims.js'
import { RECOVERY_GRACE } from './upkeep.js'
import type { Wakeup } from './wakeup.js'

type PlainRows = [queue: string, jobs: string[], crashes: (string | null)[]][]
type Answer = [
  plain: string[],
  crashes: (string | null)[],
  tracked: string[],
  wait: number,
  isHeld: number,
  isNeeded: number,
]

export type Claimer = (
  connection: RedisConnection,
  number: number,
  most: number,
) => Promise<{ plain: PlainRows; tracked: TrackedClaim[] }>

/** Claims by the short script while the queues hold only plain jobs that are ready, and otherwise by the long one. */
export function claimer(
  { queues }: Setup,
  self: Registration,
  { rate, groups }: QueueLimits,
  wakeup: Wakeup,
): Claimer {
  const limits = [rate?.max, rate?.per, groups?.concurrency, groups?.rate?.max, groups?.rate?.per].map(
    (limit) => limit ?? 0,
  )
  const mark = `${uniqueId()}.`
  let isPlain = !rate
  let plainFirst = 1
  let known: RedisConnection | undefined
  let graceEnds = 0
  let isNew = true

  return async (connection, number, most) => {
    const { script } = connection
    const common = [self.token, self.validFor, number, most]
    if (known && known !== connection) graceEnds = self.now() + RECOVERY_GRACE
    known = connection
    wakeup.reset()
    const plain = isPlain && (await script<PlainRows | null>('claim', [...common, ...queues]))
    if (plain) return { plain, tracked: [] }
    // An earlier worker may have had a lower rate.
    if (isNew) await Promise.all(queues.map((queue) => script('unpark', [queue])))
    isNew = false
    const mayReap = Number(self.now() >= graceEnds)
    const answers = await script<Answer[]>('claimAll', [
      ...common,
      mark,
      plainFirst,
      mayReap,
      ...limits,
      ...queues,
    ])
    // Plain and tracked jobs alternate in going first, but only after a claim that took something.
    if (answers.some(([plain, , tracked]) => plain.length + tracked.length > 0)) plainFirst = 1 - plainFirst
    const waits = answers.map(([, , , wait]) => (wait < 0 ? Number.POSITIVE_INFINITY : wait))
    wakeup.set(
      Math.min(...waits),
      queues.filter((_, index) => answers[index]?.[4]),
    )
    isPlain = !rate && answers.every(([, , , , , isNeeded]) => !isNeeded)
    return {
      plain: answers.flatMap(
        ([jobs, crashes], index): PlainRows =>
          jobs.length > 0 ? [[queues[index] as string, jobs, crashes]] : [],
      ),
      tracked: answers.flatMap(([, , rows], index) => toClaims(queues[index] as string, rows, self.now())),
    }
  }
}
