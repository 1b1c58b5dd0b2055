import type { Payload } from '../../base/payload.js'
import { packRecord } from '../../calling/pack-record.js'
import type { PendingCall } from '../../calling/pending-calls.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import { remainingDelay } from '../../message/delay.js'
import { identify } from '../../message/identity.js'
import { type Terms, termsIn } from '../../message/job-terms.js'
import type { Message } from '../../message/message.js'
import { checkTracking } from '../contract/abilities.js'
import type { NewJob } from '../contract/queue-driver.js'

/** Gives a function that checks a call, keeps its payload in its `state`, and gives the size. */
export function jobPacker(
  driver: Parameters<typeof checkTracking>[0],
  codec: MessageCodec,
  oneWay: boolean,
  options: Terms,
): (call: PendingCall<Payload>) => number | Promise<number> {
  // The Ruby original's messages have no place for them.
  const ownTerms = codec.sequential ? undefined : termsIn(options)
  const encode = (message: Message): Payload =>
    codec.encodeMessage(
      ownTerms ? { ...message, terms: { ...message.terms, producer: ownTerms } } : message,
      oneWay,
    )
  return (call) => {
    // A job may be delivered twice, and its identifier lets the receiver notice that.
    identify(call.message)
    if (call.message.tracking) checkTracking(driver, call.message.tracking)
    return packRecord(codec, call, encode)
  }
}

/** A packed call, as it leaves. */
export function toJob(call: PendingCall<Payload>, replyTo?: string): NewJob {
  const { message, state: payload } = call
  call.sent = true
  return { payload, message, delay: remainingDelay(message), replyTo, tracking: message.tracking }
}
