import { type Payload, toText } from '../../base/payload.js'
import type { Coder } from '../../coders/coder.js'
import { jsonCoder } from '../../coders/json.js'
import type { WireOptions } from '../../encoding/wire-options.js'

/** A page's coders for calls and for Results. The second's `decode` takes bytes, whichever kind of payload it writes. */
export function pageCoders(options: WireOptions): [Coder<unknown, Payload>, Coder<unknown, Payload>] {
  const { coder = jsonCoder((text) => JSON.parse(text)), resultCoder = coder } = options
  const decode = (payload: Payload): unknown =>
    resultCoder.decode(
      !resultCoder.decodesAnyPayload && typeof resultCoder.encode([[]]) === 'string'
        ? toText(payload)
        : payload,
    )
  return [coder, { stages: resultCoder.stages, decode } as Coder<unknown, Payload>]
}
