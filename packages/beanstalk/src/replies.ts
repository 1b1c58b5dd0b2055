import { joinPayloads, type MessageCodec, type Payload, wrapError } from '@asir/core'
import { toBuffer } from '@asir/core/node'
import { type Beanstalkd, ignoring } from './connection.js'
import { putFailure, REPLY_TUBES } from './tube.js'

const SWEEP_EVERY = 30_000
// In seconds. A reply that a silent connection reserved is offered again after this.
const REPLY_TTR = 3
const MOST_SEARCHED = 200_000
const SEARCHED_AT_ONCE = 200

/** A tube exists only while it has a job or a client. */
async function watchers(broker: Beanstalkd, name: string): Promise<number> {
  const found = await broker.run('stats_tube', name).catch(ignoring('NOT_FOUND'))
  return found?.[0]['current-watching'] ?? 0
}

/** Runs one command on another tube. All three leave together, so no other command finds the connection there. */
async function onTube<Value>(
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
    onTube(broker, name, tube, () => broker.attempt('put', 0, 0, REPLY_TTR, toBuffer(payload)))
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

/** How many replies that another connection holds each one has looked for already. */
const recovered = new WeakMap<Beanstalkd, number>()

/**
 * Reads the replies that a silent connection has reserved. Their ttr should bring them back, but beanstalkd now and then
 * misses a deadline for good. It lists no reserved jobs, so this goes through the latest ids.
 */
async function recoverReserved(broker: Beanstalkd, tube: string, name: string): Promise<Buffer[]> {
  const stats = await broker.run('stats_tube', name).catch(ignoring('NOT_FOUND'))
  const held = stats?.[0]['current-jobs-reserved'] ?? 0
  const known = recovered.get(broker) ?? 0
  recovered.set(broker, held)
  if (held <= known) return []
  const marker = await onTube(broker, name, tube, () =>
    broker.attempt('put', 0, REPLY_TTR, REPLY_TTR, Buffer.alloc(0)),
  )
  if (typeof marker === 'string') return []
  await broker.attempt('destroy', marker[0])
  const newest = Number(marker[0])
  const bodies: Buffer[] = []
  async function look(id: number): Promise<void> {
    const job = await broker.attempt('stats_job', String(id))
    if (typeof job === 'string' || job[0].tube !== name || job[0].state !== 'reserved') return
    const peeked = await broker.attempt('peek', String(id))
    if (typeof peeked !== 'string') bodies.push(peeked[1])
  }
  for (
    let id = newest - 1;
    id > Math.max(0, newest - MOST_SEARCHED) && bodies.length < held;
    id -= SEARCHED_AT_ONCE
  )
    await Promise.all(Array.from({ length: Math.min(id, SEARCHED_AT_ONCE) }, (_, back) => look(id - back)))
  return bodies
}

export async function collect(
  broker: Beanstalkd,
  tube: string,
  inbox: string,
  seconds: number,
): Promise<Buffer[]> {
  const found = await broker.attempt('reserve_with_timeout', seconds)
  if (typeof found === 'string') return recoverReserved(broker, tube, REPLY_TUBES + inbox)
  broker.attempt('destroy', found[0]).catch(() => {})
  return [found[1]]
}

/** beanstalkd expires nothing, so workers drop the replies whose caller has gone. Gives the ms until the next sweep. */
export async function sweepReplies(broker: Beanstalkd, tube: string): Promise<number> {
  const [names] = await broker.run('list_tubes')
  for (const name of names.filter((listed) => listed.startsWith(REPLY_TUBES))) {
    while ((await watchers(broker, name)) === 0) {
      const found = await onTube(broker, name, tube, () => broker.attempt('peek_ready'))
      if (typeof found === 'string') break
      await broker.attempt('destroy', found[0])
    }
  }
  return SWEEP_EVERY
}
