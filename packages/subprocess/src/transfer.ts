import { AsirError, oncePerTick, quote } from '@asir/core'
import type { Cargo } from '@asir/core/driver'

const givenUp = new Set<ArrayBufferLike>()
// Forgotten at the end of the tick, so that an unused `transfer` cannot make a later, ordinary call empty the array.
const forgetSoon = oncePerTick(() => givenUp.clear())

export const CARGO: Cargo = { isGivenUp: (buffer) => givenUp.has(buffer) }

/**
 * Lets a call to a thread, or a thread's result, move these bytes rather than copy them, and returns them. Call it where
 * you pass or return them, and do not use them afterwards: once moved, they are empty here. Any other transport copies them.
 */
export function transfer<Bytes extends ArrayBuffer | ArrayBufferView>(bytes: Bytes): Bytes {
  const buffer: unknown = ArrayBuffer.isView(bytes) ? bytes.buffer : bytes
  const kind = Object.prototype.toString.call(buffer)
  if (kind !== '[object ArrayBuffer]' && kind !== '[object SharedArrayBuffer]')
    throw new AsirError(
      'invalid',
      `transfer takes an ArrayBuffer, a Buffer or a typed array, not ${quote(bytes)}`,
    )
  // Shared memory cannot be moved. Nor may a part of a buffer, whose rest is still its owner's.
  if (kind === '[object ArrayBuffer]' && bytes.byteLength === (buffer as ArrayBuffer).byteLength) {
    givenUp.add(buffer as ArrayBuffer)
    forgetSoon()
  }
  return bytes
}
