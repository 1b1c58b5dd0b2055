import { AsirError } from '../../base/asir-error.js'
import type { Payload } from '../../base/payload.js'
import { type BatchCaller, batchCaller } from '../../calling/batch-caller.js'
import { inContextOf, type PendingCall } from '../../calling/pending-calls.js'
import { messageCodec } from '../../encoding/message-codec.js'
import type { Cargo } from '../../encoding/transferred-bytes.js'
import type { WireOptions } from '../../encoding/wire-options.js'
import { frameParts } from '../../framing/frame.js'
import { FrameReader } from '../../framing/frame-reader.js'

/** How a stream's caller talks: in batches, or one message at a time when the coder asks for that. */
export function streamProtocol(options: WireOptions, cargo: Cargo | undefined): BatchCaller {
  if (!options.coder?.sequential) return batchCaller(options, true, cargo)
  const codec = messageCodec(options)
  return {
    pack(call) {
      const payload = codec.encodeMessage(call.message)
      return { id: call.id, tree: payload, size: payload.length }
    },
    frames: (calls) => calls.flatMap((call) => frameParts(call.tree as Payload)),
    replies: (hooks) =>
      new FrameReader({
        maxPayload: codec.maxPayload,
        onFrame(payload) {
          const call: PendingCall | undefined = hooks.find(ONLY_CALL)
          if (!call) throw new AsirError('decode', 'the server sent a reply that no call was waiting for')
          try {
            call.resolve(inContextOf(call, () => codec.decodeResult(payload)))
          } catch (cause) {
            call.fail(cause)
          }
        },
      }),
  }
}

/** A sequential reply carries no id. This stands for the one call that is out. */
export const ONLY_CALL = 0
