import { AsirError } from './asir-error.js'
import { allocate, decodeBase64, decodeText, encodeText, textSize, toBase64 } from './bytes.js'

/** What a transport carries: text, which travels as UTF-8, or bytes. */
export type Payload = string | Uint8Array

export { allocate, toBase64 }

/** Undefined in a browser. */
export const NodeBuffer = (globalThis as { Buffer?: typeof Buffer }).Buffer

/** Tells whether a value is text or bytes, which a transport can carry. */
export function isPayload(value: unknown): value is Payload {
  return typeof value === 'string' || value instanceof Uint8Array
}

/** Gives text as UTF-8, and bytes as they are. */
export function toBytes(payload: Payload): Uint8Array {
  return typeof payload === 'string' ? encodeText(payload) : payload
}

/** Refuses bytes that are not UTF-8 rather than changing them. */
export function toText(payload: Payload): string {
  if (typeof payload === 'string') return payload
  try {
    return decodeText(payload)
  } catch (cause) {
    throw new AsirError('decode', 'the payload is not UTF-8 text', { cause })
  }
}

export function byteLength(payload: Payload): number {
  return typeof payload === 'string' ? textSize(payload) : payload.length
}

export function tooLarge(size: number, maxPayload: number): AsirError {
  return new AsirError(
    'too_large',
    `the payload is ${size} bytes, over the limit of ${maxPayload} (maxPayload)`,
  )
}

/** One payload from several: text when all of them are. */
export function joinPayloads(parts: readonly Payload[]): Payload {
  if (parts.length === 1) return parts[0] as Payload
  if (parts.every((part) => typeof part === 'string')) return parts.join('')
  const pieces = parts.map(toBytes)
  const joined = allocate(pieces.reduce((size, piece) => size + piece.length, 0))
  let offset = 0
  for (const piece of pieces) {
    joined.set(piece, offset)
    offset += piece.length
  }
  return joined
}

/** Line breaks and spaces are allowed; any other stray character is refused. */
export function fromBase64(text: string): Uint8Array {
  try {
    return decodeBase64(text)
  } catch (cause) {
    throw new AsirError('decode', 'the text is not Base64', { cause })
  }
}
