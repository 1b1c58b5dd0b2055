import { AsirError } from '@asir/core'
import type { NewJob } from '@asir/core/driver'
import { isRefusal, type RedisConnection } from './connection.js'
import type { Setup } from './setup.js'

const REPLIES_AT_ONCE = 256

export async function put(
  { queues: [queue], format, scheduler }: Setup,
  { script }: RedisConnection,
  jobs: readonly NewJob[],
): Promise<void> {
  const ready: string[] = []
  const delayed: (string | number)[] = []
  for (const { payload, delay, replyTo } of jobs) {
    const extras = { reply: replyTo }
    if (delay > 0 && scheduler) delayed.push(Math.ceil(delay), format.write(payload, extras, queue))
    else ready.push(format.write(payload, extras))
  }
  await script('enqueue', [queue, delayed.length / 2, ...delayed, ...ready]).catch((cause) => {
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
