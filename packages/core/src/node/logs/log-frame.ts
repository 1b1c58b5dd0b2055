import { joinPayloads, type Payload, toBase64, toBytes } from '../../base/payload.js'
import { frameParts } from '../../framing/frame.js'
import { toBuffer } from '../to-buffer.js'

export const BASE64_LABEL = 'base64'

const MARK = '# asir_payload_'

/**
 * A frame for a log. A reader finds its place after damage by looking for a header, so a payload that holds
 * something like one is stored as Base64: what a user typed can then never be taken for a message.
 */
export function logFrame(payload: Payload): Payload {
  const searchable = typeof payload === 'string' ? payload : toBuffer(payload)
  const isRisky = searchable.includes(MARK) && (searchable.includes('\n') || searchable.includes('\r'))
  return joinPayloads(isRisky ? frameParts(toBase64(toBytes(payload)), BASE64_LABEL) : frameParts(payload))
}
