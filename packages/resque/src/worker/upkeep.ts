import type { RedisConnection } from '../connection.js'
import { parseObject } from '../job-format.js'
import type { Setup } from '../setup.js'
import type { Registration } from './registration.js'

// After an outage every lease looks expired. Living workers need this long to renew theirs.
export const RECOVERY_GRACE = 1500
const PROMOTED_AT_ONCE = 200

/** Gives the ms until it should run again. */
export type Upkeep = (connection: RedisConnection) => Promise<number>

/** What every worker does beside its jobs, so that there is no scheduler to run. */
export function upkeep(setup: Setup, self: Registration): Upkeep {
  let known: RedisConnection | undefined
  let graceEnds = 0
  let emptyPolls = 0

  async function promote({ redis, prefix, script }: RedisConnection, second: string): Promise<void> {
    const jobs = await redis.lrangeBuffer(`${prefix}delayed:${second}`, 0, PROMOTED_AT_ONCE - 1)
    const queueOf = (job: Buffer): string => {
      const queue = parseObject(job.toString())?.queue
      return typeof queue === 'string' ? queue : setup.queues[0]
    }
    await script('promote', [second, ...jobs.flatMap((job) => [job, queueOf(job)])])
  }

  // Nothing can block on a time, so this polls for delayed jobs that are due and for workers that have died.
  return async (open) => {
    if (known && open !== known) graceEnds = self.now() + RECOVERY_GRACE
    known = open
    const { prefix } = open
    const [[second], [token, expiry]] = await Promise.all([
      open.redis.zrange(`${prefix}delayed_queue_schedule`, '0', '0'),
      open.redis.zrange(`${prefix}leases`, '0', '0', 'WITHSCORES'),
    ])
    const untilDue = second === undefined ? Number.POSITIVE_INFINITY : Number(second) * 1000 - self.now()
    const isAnother = token !== undefined && token !== self.token
    const untilDead = isAnother
      ? Math.max(Number(expiry), graceEnds) + 1 - self.now()
      : Number.POSITIVE_INFINITY
    if (second !== undefined && untilDue <= 0) await promote(open, second)
    if (isAnother && untilDead <= 0) await open.script('retire', [token, 'crashed'])
    emptyPolls = untilDue <= 0 || untilDead <= 0 ? 0 : emptyPolls + 1
    const wait = setup.throttle(emptyPolls)
    // Delayed jobs fall due on whole seconds.
    const toWholeSecond = wait - ((self.now() + wait) % 1000)
    return Math.min(untilDue, untilDead, toWholeSecond > 0 ? toWholeSecond : wait, setup.lease / 2)
  }
}
