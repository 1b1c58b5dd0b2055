import { AsirError, type Producer, remainingDelay } from '@asir/core'
import { isRefusal, type RedisConnection, withoutCommand } from './connection.js'
import { dueSecond, type Setup } from './setup.js'

const REPLIES_AT_ONCE = 256

export function producer(setup: Setup): Producer<RedisConnection> {
  const { server, format } = setup
  const [queue] = setup.queues
  return {
    address: () => setup.label,
    connect: () => server.connect({ unref: true }),
    async put({ script }, calls, box) {
      const ready: string[] = []
      const delayed: (string | number)[] = []
      for (const call of calls) {
        const wait = remainingDelay(call.message)
        const extras = { reply: box?.addressOf(call) }
        if (wait > 0) delayed.push(dueSecond(wait), format.write(call.state, extras, queue))
        else ready.push(format.write(call.state, extras))
        call.sent = true
      }
      try {
        await script('enqueue', [queue, delayed.length / 2, ...delayed, ...ready])
      } catch (cause) {
        if (isRefusal(cause)) throw new AsirError('unavailable', `Redis refused the job: ${cause.message}`)
        throw withoutCommand(cause)
      }
    },
    async collect({ redis }, box) {
      const key = `${server.prefix}replies:${box.name}`
      const [first, rest] = await Promise.all([
        redis.blpopBuffer(key, 0),
        redis.lrangeBuffer(key, 0, REPLIES_AT_ONCE - 1),
      ])
      if (rest.length > 0) redis.ltrim(key, rest.length, -1).catch(() => {})
      for (const body of first ? [first[1], ...rest] : rest) box.receive(body)
    },
  }
}
