import { joinPayloads, type MessageCodec, type Payload, wrapError } from '@asir/core'
import { toBuffer } from '@asir/core/node'
import { type Beanstalkd, ignoring } from './connection.js'
import { putFailure, REPLY_TUBES } from './tube.js'

const SWEEP_EVERY = 30_000
// In seconds. A reply that a silent connection reserved reaches the caller's new one only after this.
const REPLY_TTR = 3

/** A tube exists only while it has a job or a client. */
async function watchers(broker: Beanstalkd, name: string): Promise<number> {
  const found = await broker.run('stats_tube', name).catch(ignoring('NOT_FOUND'))
  return found?.[0]['current-watching'] ?? 0
}

/** Runs one command on another tube. All three leave together, so no other command finds the connection there. */
async function visiting<Value>(
  broker: Beanstalkd,
  name: string,
  home: string,
  command: () => Promise<Value>,
): Promise<Value> {
  return (await Promise.all([broker.run('use', name), command(), broker.run('use', home)]))[1]
}

/** Leaves a reply for a caller that is still there. */
export async function sendReply(
  broker: Beanstalkd,
  tube: string,
  codec: MessageCodec,
  reply: { inbox: string; body: Payload },
): Promise<void> {
  const name = REPLY_TUBES + reply.inbox
  const put = (payload: Payload): Promise<unknown> =>
    visiting(broker, name, tube, () => broker.attempt('put', 0, 0, REPLY_TTR, toBuffer(payload)))
  if ((await watchers(broker, name)) === 0) return
  const body = toBuffer(reply.body)
  const answer = await put(body)
  if (typeof answer !== 'string') return
  const failure = wrapError(
    putFailure(answer, body.length),
    'encode',
    'the method ran, but its result cannot be sent',
    true,
  )
  // The first line says which call it answers.
  const again = await put(
    joinPayloads([body.subarray(0, body.indexOf('\n') + 1), codec.encodeRefusal(failure)]),
  )
  if (typeof again === 'string') throw failure
}

/** beanstalkd expires nothing, so workers drop the replies whose caller has gone. Gives the ms until the next sweep. */
export async function sweepReplies(broker: Beanstalkd, tube: string): Promise<number> {
  const [names] = await broker.run('list_tubes')
  for (const name of names.filter((listed) => listed.startsWith(REPLY_TUBES))) {
    while ((await watchers(broker, name)) === 0) {
      const found = await visiting(broker, name, tube, () => broker.attempt('peek_ready'))
      if (typeof found === 'string') break
      await broker.attempt('destroy', found[0])
    }
  }
  return SWEEP_EVERY
}
