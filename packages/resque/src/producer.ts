import { AsirError, realTime } from '@asir/core'
import type { NewJob } from '@asir/core/driver'
import { isRefusal, type RedisConnection } from './connection.js'
import type { Setup } from './setup.js'

const REPLIES_AT_ONCE = 256
const FLOOD = 16
const LISTED_FOR = 100

/** When each connection last ran the script, which also adds the queue to Resque's list of queues. */
const listedAt = new WeakMap<RedisConnection, number>()

export async function put(
  { queues: [queue], format, scheduler }: Setup,
  connection: RedisConnection,
  jobs: readonly NewJob[],
): Promise<void> {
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
  const isFlood = isListed && delayed.length === 0 && ready.length >= FLOOD
  if (!isFlood) listedAt.set(connection, now)
  const storing = isFlood
    ? redis.rpush(`${prefix}queue:${queue}`, ...ready)
    : script('enqueue', [queue, delayed.length / 2, ...delayed, ...ready])
  await storing.catch((cause) => {
    throw isRefusal(cause) ? new AsirError('unavailable', `Redis refused the job: ${cause.message}`) : cause
  })
}

export async function collect(
  { redis, prefix, blockFor }: RedisConnection,
  inbox: string,
  seconds: number,
): Promise<Buffer[]> {
  const key = `${prefix}replies:${inbox}`
  const [first, rest] = await Promise.all([
    redis.blpopBuffer(key, blockFor(seconds)),
    redis.lrangeBuffer(key, 0, REPLIES_AT_ONCE - 1),
  ])
  if (rest.length > 0) redis.ltrim(key, rest.length, -1).catch(() => {})
  return first ? [first[1], ...rest] : rest
}
