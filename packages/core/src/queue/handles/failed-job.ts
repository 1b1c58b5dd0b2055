import { describeError } from '../../base/asir-error.js'
import type { Payload } from '../../base/payload.js'
import type { BasicMessageCodec } from '../../encoding/message-codec.js'
import type { FailedJob } from '../../transport/broker.js'

/** A stored payload as `listFailed` shows it. For one that cannot be decoded, `error` says why. */
export function failedJob(codec: BasicMessageCodec, id: string, payload: Payload): FailedJob {
  try {
    return { id, message: codec.decodeMessage(payload) }
  } catch (cause) {
    return { id, error: describeError(cause) }
  }
}
