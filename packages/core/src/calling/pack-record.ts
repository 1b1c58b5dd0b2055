import type { Payload } from '../base/payload.js'
import type { MessageCodec } from '../encoding/message-codec.js'
import { isRefusal } from '../encoding/refusal.js'
import type { Message } from '../message/message.js'
import { inContextOf, type PendingCall } from './pending-calls.js'

/** For transports that send a message a payload. */
export const RECORD_BATCH = { calls: 128, bytes: 262_144 } as const

/** The body of a route's `pack`, where each message is one payload. */
export function packRecord(
  codec: MessageCodec,
  call: PendingCall<Payload>,
  encode: (message: Message) => Payload,
): number | Promise<number> {
  const keep = (payload: Payload): number => {
    call.state = payload
    return payload.length
  }
  const encoded = codec.withBlobs(call.message, encode)
  return encoded instanceof Promise ? encoded.then(keep) : keep(encoded)
}

/** Settles a call with its reply. A one-way call's is empty, unless it was refused. */
export function settleWith(codec: MessageCodec, call: PendingCall | undefined, payload: Payload): void {
  try {
    // A sequential server may answer a one-way call with its Result, which need not even be readable here.
    const isTaken = call?.oneWay && (payload.length === 0 || (codec.sequential && !isRefusal(payload)))
    call?.resolve(isTaken ? undefined : inContextOf(call, () => codec.decodeResult(payload)))
  } catch (cause) {
    call?.fail(cause)
  }
}
