import { byteLength, joinPayloads, type Payload, toBytes } from '../base/payload.js'

export const FRAME_HEADER = '# asir_payload_size: '
export const FRAME_FOOTER = '\n# asir_payload_end\n'

// Below this, copying bytes into one piece costs less than writing three.
const WORTH_JOINING = 32_768

/** A frame as the pieces to write, in order. `label` stands in the header, in front of the size. */
export function frameParts(payload: Payload, label = ''): Payload[] {
  // Long text would be copied once to join it, and again to write it.
  if (typeof payload === 'string' && payload.length >= WORTH_JOINING)
    return frameParts(toBytes(payload), label)
  const header = `${FRAME_HEADER}${label && `${label} `}${byteLength(payload)}\n`
  if (typeof payload === 'string') return [header + payload + FRAME_FOOTER]
  const parts = [header, payload, FRAME_FOOTER]
  return payload.length < WORTH_JOINING ? [joinPayloads(parts)] : parts
}

/** A payload between the header that gives its size and the footer. */
export function frame(payload: Payload, label?: string): Payload {
  return joinPayloads(frameParts(payload, label))
}
