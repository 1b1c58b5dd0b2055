import { describeError } from '../../base/asir-error.js'
import type { Payload } from '../../base/payload.js'
import type { BasicMessageCodec } from '../../encoding/message-codec.js'
import type { HistoryEntry } from '../../transport/jobs.js'
import { isFields } from '../../values/fields.js'

/** A journal's entry is encoded as a Result's value is. */
export function toEntry(codec: BasicMessageCodec, payload: Payload): HistoryEntry {
  try {
    const { result } = codec.decodeResult(payload)
    if (isFields(result) && typeof result.kind === 'string') return result as unknown as HistoryEntry
    return { kind: 'unreadable', value: 'it has no kind' }
  } catch (cause) {
    return { kind: 'unreadable', value: describeError(cause) }
  }
}
