import { AsirError } from './asir-error.js'

/** What a transport carries: text, which travels as UTF-8, or bytes. */
export type Payload = string | Uint8Array

// Node's Buffer is several times faster at each of these jobs. A browser has none.
export const NodeBuffer = (globalThis as { Buffer?: typeof Buffer }).Buffer

const encoder = new TextEncoder()
const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

export function isPayload(value: unknown): value is Payload {
  return typeof value === 'string' || value instanceof Uint8Array
}

export function toBytes(payload: Payload): Uint8Array {
  if (typeof payload !== 'string') return payload
  return NodeBuffer ? NodeBuffer.from(payload) : encoder.encode(payload)
}

/** Refuses bytes that are not UTF-8 rather than changing them. */
export function toText(payload: Payload): string {
  if (typeof payload === 'string') return payload
  if (NodeBuffer?.isBuffer(payload)) {
    // Quicker than the decoder, and as good unless it had to replace a byte.
    const text = payload.toString()
    if (!text.includes('\ufffd')) return text
  }
  try {
    return decoder.decode(payload)
  } catch (cause) {
    throw new AsirError('decode', 'the payload is not UTF-8 text', { cause })
  }
}

export function byteLength(payload: Payload): number {
  if (typeof payload !== 'string') return payload.length
  return NodeBuffer ? NodeBuffer.byteLength(payload) : encoder.encode(payload).length
}

export function tooLarge(size: number, maxPayload: number): AsirError {
  return new AsirError(
    'too_large',
    `the payload is ${size} bytes, over the limit of ${maxPayload} (maxPayload)`,
  )
}

/** Memory that the caller will overwrite, so it need not be zeroed. */
export function allocate(size: number): Uint8Array {
  return NodeBuffer ? NodeBuffer.allocUnsafe(size) : new Uint8Array(size)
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

export function toBase64(bytes: Uint8Array): string {
  if (NodeBuffer) return NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64')
  let binary = ''
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192))
  return btoa(binary)
}

/** Line breaks and spaces are allowed; any other stray character is refused. */
export function fromBase64(text: string): Uint8Array {
  const compact = text.replace(/\s+/g, '').replace(/={1,2}$/, '')
  if (/[^A-Za-z0-9+/]/.test(compact) || compact.length % 4 === 1) {
    throw new AsirError('decode', 'the text is not Base64')
  }
  if (NodeBuffer) return NodeBuffer.from(compact, 'base64')
  return Uint8Array.from(atob(compact), (character) => character.charCodeAt(0))
}
