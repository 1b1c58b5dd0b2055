import { type Payload, type ReplyAddress, reconnecting, wrapError } from '@asir/core'
import { toBuffer } from '@asir/core/node'
import { type Beanstalkd, ignoring } from './connection.js'
import { putFailure, REPLY_TUBES, type Tube } from './tube.js'

export interface Replier {
  send(to: ReplyAddress, reply: Payload): Promise<void>
  close(): Promise<void>
}

const SWEEP_EVERY = 30_000
const REPLY_TTR = 60

/** A tube exists only while it has a job or a client. */
async function watchers(broker: Beanstalkd, name: string): Promise<number> {
  const found = await broker.run('stats_tube', name).catch(ignoring('NOT_FOUND'))
  return found?.[0]['current-watching'] ?? 0
}

/** A worker's way back to callers. beanstalkd expires nothing, so replies whose caller has gone are dropped here. */
export function replier(tube: Tube): Replier {
  const connection = reconnecting(() => tube.connect({}))

  async function sweep(): Promise<void> {
    const broker = await connection.get()
    const [names] = await broker.run('list_tubes')
    for (const name of names.map(String).filter((listed) => listed.startsWith(REPLY_TUBES))) {
      while ((await watchers(broker, name)) === 0) {
        const [, found] = await Promise.all([broker.run('use', name), broker.attempt('peek_ready')])
        if (typeof found === 'string') break
        await broker.attempt('destroy', found[0])
      }
    }
  }

  // The worker's loop reports an outage.
  const sweepQuietly = (): Promise<void> => sweep().catch(() => {})
  const timer = setInterval(sweepQuietly, SWEEP_EVERY)
  void sweepQuietly()

  return {
    async send(to, reply) {
      const broker = await connection.get()
      const name = REPLY_TUBES + to.inbox
      const put = async (payload: Payload): Promise<unknown> => {
        const body = toBuffer(to.wrap(payload))
        return (await Promise.all([broker.run('use', name), broker.attempt('put', 0, 0, REPLY_TTR, body)]))[1]
      }
      if ((await watchers(broker, name)) === 0) return
      const answer = await put(reply)
      if (typeof answer !== 'string') return
      const context = 'the method ran, but its result cannot be sent'
      await put(
        tube.codec.encodeRefusal(wrapError(putFailure(answer, reply.length), 'encode', context, true)),
      )
    },
    close() {
      clearInterval(timer)
      return connection.close()
    },
  }
}
