import { AsirError, realTime } from '@asir/core'
import type { NewJob } from '@asir/core/driver'
import { isFull, isRefusal, lacksCommand, type RedisConnection } from './connection.js'
import { inPairs, toRuns } from './jobs/stored.js'
import type { Setup } from './setup.js'
import type { Claim } from './worker/steps.js'

const REPLIES_AT_ONCE = 256
const BULK_FROM = 16
const LISTED_FOR = 100

/** When each connection last ran the script, which also adds the queue to Resque's list of queues. */
const listedAt = new WeakMap<RedisConnection, number>()

/** Gives an error in the place of each job that was refused, and an id for each that has replaced another. */
export async function put(
  setup: Setup,
  connection: RedisConnection,
  jobs: readonly NewJob[],
): Promise<unknown> {
  const tracked = jobs.filter((job) => job.tracking)
  const plain = tracked.length === 0 ? jobs : jobs.filter((job) => !job.tracking)
  const refused = (cause: unknown): unknown =>
    isRefusal(cause)
      ? new AsirError('unavailable', `Redis refused the job: ${cause.message}`)
      : Promise.reject(cause)
  const [ofPlain, ofTracked] = await Promise.all([
    plain.length > 0 && putPlain(setup, connection, plain).catch(refused),
    tracked.length > 0 &&
      connection.script<string[]>('putJobs', [setup.queues[0], ...toRuns(tracked)]).catch(refused),
  ])
  const replaced = Array.isArray(ofTracked) && ofTracked.length > 0 && new Map(inPairs(ofTracked))
  if (!replaced && !(ofPlain instanceof Error) && !(ofTracked instanceof Error)) return undefined
  return jobs.map(({ tracking }) => (!tracking ? ofPlain : replaced ? replaced.get(tracking.id) : ofTracked))
}

function putPlain(
  { queues, format, scheduler }: Setup,
  connection: RedisConnection,
  jobs: readonly NewJob[],
): Promise<unknown> {
  // A continuation comes alone.
  const queue = (jobs[0]?.beside as Claim | undefined)?.queue ?? queues[0]
  const ready: string[] = []
  const delayed: (string | number)[] = []
  for (const { payload, delay, replyTo } of jobs) {
    const extras = { reply: replyTo }
    if (delay > 0 && scheduler) delayed.push(Math.ceil(delay), format.write(payload, extras, queue))
    else ready.push(format.write(payload, extras))
  }
  const { redis, prefix, script } = connection
  const now = realTime.now()
  const isListed = now - (listedAt.get(connection) ?? Number.NEGATIVE_INFINITY) < LISTED_FOR
  // A script copies each job in and out of Lua, which a flood of ready jobs can do without.
  const isBulk = isListed && delayed.length === 0 && ready.length >= BULK_FROM
  if (!isBulk) listedAt.set(connection, now)
  return isBulk
    ? redis.rpush(`${prefix}queue:${queue}`, ...ready)
    : script('enqueue', [queue, delayed.length / 2, ...delayed, ...ready])
}

/** Removes replies only once they have arrived, since Redis also answers a connection that has gone silent. */
export async function collect(
  { redis, prefix, blockFor, script }: RedisConnection,
  inbox: string,
  seconds: number,
): Promise<Buffer[]> {
  const key = `${prefix}replies:${inbox}`
  const [waited, replies] = await Promise.all([
    redis.blmoveBuffer(key, key, 'LEFT', 'LEFT', blockFor(seconds)).then(
      () => true,
      (cause) => (isFull(cause) || lacksCommand(cause) ? false : Promise.reject(cause)),
    ),
    redis.lrangeBuffer(key, 0, REPLIES_AT_ONCE - 1),
  ])
  const [first] = replies
  if (first)
    script('collected', [inbox, replies.length, first.subarray(0, first.indexOf('\n') + 1)]).catch(() => {})
  if (first || waited) return replies
  const popped = await redis.blpopBuffer(key, blockFor(seconds))
  return popped ? [popped[1]] : []
}
