import type { Payload } from '../../base/payload.js'
import { packRecord } from '../../calling/pack-record.js'
import type { PendingCall } from '../../calling/pending-calls.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import { remainingDelay } from '../../message/delay.js'
import { identify } from '../../message/identity.js'
import { type Terms, termsIn } from '../../message/job-terms.js'
import type { Message } from '../../message/message.js'
import { checkTracking, type DriverAbilities } from '../contract/abilities.js'
import type { NewJob } from '../contract/queue-driver.js'
import { latestPayload } from './latest-calls.js'

/** Gives a function that encodes a job, with the terms of its producer's transport. */
export function jobEncoder(
  codec: MessageCodec,
  oneWay: boolean,
  options: Terms,
): (message: Message) => Payload {
  // The Ruby original's messages have no place for them.
  const ownTerms = codec.sequential ? undefined : termsIn(options)
  return (message) =>
    codec.encodeMessage(
      ownTerms ? { ...message, terms: { ...message.terms, producer: ownTerms } } : message,
      oneWay,
    )
}

/** Gives a function that checks a call, keeps its payload in its `state`, and gives the size. */
export function jobPacker(
  driver: DriverAbilities,
  codec: MessageCodec,
  oneWay: boolean,
  options: Terms,
): (call: PendingCall<Payload>) => number | Promise<number> {
  const encode = jobEncoder(codec, oneWay, options)
  return (call) => {
    // A job may be delivered twice, and its identifier lets the receiver notice that.
    identify(call.message)
    if (call.message.tracking) checkTracking(driver, call.message.tracking)
    return packRecord(codec, call, encode)
  }
}

/** A job that goes to its driver by no producer. */
export async function toStoredJob(
  codec: MessageCodec,
  message: Message,
  encode: (message: Message) => Payload,
): Promise<NewJob> {
  identify(message)
  const payload = await codec.withBlobs(message, encode)
  return { payload, message, delay: remainingDelay(message), replyTo: undefined, tracking: message.tracking }
}

/** A packed call, as it leaves. */
export function toJob(call: PendingCall<Payload>, replyTo?: string): NewJob {
  const { message, state: payload } = call
  const { tracking } = message
  call.sent = true
  if (tracking?.debounce)
    return {
      payload: latestPayload(tracking, payload),
      message,
      delay: tracking.debounce.wait,
      replyTo,
      tracking,
    }
  return { payload, message, delay: remainingDelay(message), replyTo, tracking }
}

function onStored(call: PendingCall<Payload>, id: unknown): void {
  const { tracking } = call.message
  if (tracking?.debounce && typeof id === 'string') Object.assign(tracking, { id })
  if (call.oneWay) call.resolve()
}

/** Tells each call what `put` has said of its job. */
export function concludePut(calls: readonly PendingCall<Payload>[], outcomes: unknown): void {
  for (const [index, call] of calls.entries()) {
    const outcome: unknown = Array.isArray(outcomes) ? outcomes[index] : undefined
    if (outcome instanceof Error) call.fail(outcome)
    else if (outcome instanceof Promise)
      outcome.then(
        (id) => onStored(call, id),
        (cause) => call.fail(cause),
      )
    else onStored(call, outcome)
  }
}
