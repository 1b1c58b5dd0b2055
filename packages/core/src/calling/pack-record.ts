import type { Payload } from '../base/payload.js'
import type { MessageCodec } from '../encoding/message-codec.js'
import type { Message } from '../message/message.js'
import type { PendingCall } from './pending-calls.js'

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
