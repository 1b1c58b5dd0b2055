import { AsirError, type ErrorListener, frame, type Payload, toBytes, uniqueId } from '@asir/core'

/** The kernel keeps a write of up to this many bytes in one piece, whoever else is writing. */
export const ATOMIC_BYTES = process.platform === 'linux' ? 4096 : 512

const PIECE_BYTES = ATOMIC_BYTES - 128
const LABEL = /^piece=([\w-]+):(\d+)\/(\d+)$/

/** One frame if that is atomic, else numbered frames that each are. */
export function toPieces(payload: Payload): Uint8Array[] {
  const bytes = toBytes(payload)
  if (bytes.length <= PIECE_BYTES) return [toBytes(frame(bytes))]
  const id = uniqueId()
  const count = Math.ceil(bytes.length / PIECE_BYTES)
  return Array.from({ length: count }, (_, index) =>
    toBytes(
      frame(
        bytes.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES),
        `piece=${id}:${index + 1}/${count}`,
      ),
    ),
  )
}

/** Returns a function that takes each frame, and gives a payload once it is whole. */
export function pieceJoiner(
  maxPayload: number,
  onError: ErrorListener,
): (payload: Uint8Array, label: string) => Uint8Array | undefined {
  /** Least recently added to first. */
  const unfinished = new Map<string, Buffer[]>()
  const mostPieces = (8 * maxPayload) / PIECE_BYTES + 64
  let held = 0

  function forget(id: string): Buffer[] {
    const pieces = unfinished.get(id) ?? []
    unfinished.delete(id)
    held -= pieces.length
    return pieces
  }

  return (payload, label) => {
    if (label === '') return payload
    const [, id = '', index, count] = LABEL.exec(label) ?? []
    const pieces = forget(id)
    const tooLarge = (Number(count) - 1) * PIECE_BYTES > maxPayload
    if (tooLarge || Number(index) !== pieces.length + 1 || payload.length > ATOMIC_BYTES) {
      if (index !== count) return undefined
      if (tooLarge)
        onError(new AsirError('too_large', `a message is over the limit of ${maxPayload} bytes (maxPayload)`))
      else onError(new AsirError('decode', 'a large message arrived without all its pieces'))
      return undefined
    }
    pieces.push(Buffer.from(payload))
    if (index === count) return Buffer.concat(pieces)
    unfinished.set(id, pieces)
    held += pieces.length
    // Writers that died leave pieces behind.
    for (const oldest of unfinished.keys()) if (held > mostPieces) forget(oldest)
    return undefined
  }
}
