import { wrapError } from '../base/asir-error.js'
import type { Coder, CoderStages } from '../coders/coder.js'
import { type RecordCodec, recordCodec } from '../encoding/record-codec.js'
import { asCallersError } from '../message/callers-errors.js'
import { keepUploadContext, uploadSource } from '../multiplexing/upload-context.js'
import { withBlobsInline } from '../streams/inline-blobs.js'
import { isBlob } from '../streams/manifest.js'
import { alreadyRead } from '../streams/refusals.js'
import { isSpent } from '../streams/source.js'
import { type Source, Stream } from '../streams/stream.js'

function throughCoder(coder: Coder<unknown, unknown>, items: Source, isUpload: boolean): Stream {
  const copy = (value: unknown): unknown => coder.decode(coder.encode(value))
  const travel = (value: unknown): unknown => {
    try {
      return copy(value)
    } catch (refusal) {
      return withBlobsInline(value, copy, refusal, Number.POSITIVE_INFINITY)
    }
  }
  return new Stream({
    stop: items.stop,
    async next() {
      const { done, value } = await (async () => items.next())().catch((error) => {
        throw isUpload ? asCallersError(error) : error
      })
      try {
        return done ? { done, value: undefined } : { done: false, value: await travel(value) }
      } catch (cause) {
        await items.stop()
        throw wrapError(cause, 'encode', 'an item of the stream cannot be sent', true)
      }
    },
  })
}

/** A codec that decodes each payload right after encoding it, so that its Blobs and streams can go around it. It adds each stream to `made`. */
export function roundTripCodec(coder: Coder<unknown, unknown>, made?: Stream[]): RecordCodec<unknown> {
  const inner = coder.stages
  if (!inner) return recordCodec(coder)
  let attached: unknown[] | undefined
  const stages: CoderStages<unknown> = {
    ...inner,
    flatten(value, envelope) {
      const flat = inner.flatten(value, { depth: 0, ...envelope, attaches: true })
      if (flat.attached) keepUploadContext(flat.attached)
      attached = flat.attached?.map((each, _, all) => {
        if (isBlob(each)) return each
        if (made && isSpent(each)) throw alreadyRead()
        const stream = throughCoder(coder, uploadSource(all, each), made !== undefined)
        made?.push(stream)
        return stream
      })
      return flat
    },
    revive(tree, envelope) {
      const given = attached
      attached = undefined
      return inner.revive(tree, { depth: 0, ...envelope, attached: given })
    },
  }
  return recordCodec({ ...coder, stages })
}
