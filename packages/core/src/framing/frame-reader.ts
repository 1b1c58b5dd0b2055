import { AsirError } from '../base/asir-error.js'
import { LIMITS, quote } from '../base/options.js'
import { allocate, toBytes, tooLarge } from '../base/payload.js'
import { FRAME_FOOTER, FRAME_HEADER } from './frame.js'
import { isLaden, type LadenFrame } from './laden-frame.js'

/** The limit of a `FrameReader`, and the functions that get its frames. */
export interface FrameReaderOptions {
  maxPayload?: number
  /** The payload is a view that stays valid. The label is what stood before the size, or empty. */
  onFrame(payload: Uint8Array, label: string): void
  onLaden?(frame: LadenFrame): void
  /** Return true to read a frame although it is over `maxPayload`. */
  allows?(label: string, size: number): boolean
  /** Return true to pass over a frame that is too large. Otherwise `push` throws `too_large`. */
  onOversized?(error: AsirError, label: string): boolean
}

const HEADER = toBytes(FRAME_HEADER)
const FOOTER = toBytes(FRAME_FOOTER)
const LONGEST_HEADER = 8192
const NEWLINE = 10
const SPACE = 32
const ZERO = 48
const EMPTY = new Uint8Array()
// The size in a header comes from the peer, so only this much is allocated in advance. More is allocated as bytes
// arrive.
const TRUSTED_SIZE = 2 * 1024 * 1024
const CHUNK = 65_536

function holds(bytes: Uint8Array, at: number, expected: Uint8Array, length = expected.length): boolean {
  for (let index = 0; index < length; index++) if (bytes[at + index] !== expected[index]) return false
  return true
}

function latin1(bytes: Uint8Array, start: number, end: number): string {
  let text = ''
  for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at] as number)
  return text
}

/** Cuts a stream of bytes into frames, however the bytes are split. */
export class FrameReader {
  readonly #options: FrameReaderOptions
  readonly #maxPayload: number
  /** The start of an unfinished frame. */
  #held: Uint8Array = EMPTY
  #heldLength = 0
  /** Parsing again is pointless until this much is held. */
  #needed = 0
  #toSkip = 0
  /** How far the count of characters has come in the unfinished frame. */
  #counted = { bytes: 0, characters: 0 }

  constructor(options: FrameReaderOptions) {
    this.#options = options
    this.#maxPayload = options.maxPayload ?? LIMITS.maxPayload
  }

  /** Part of a frame has arrived, and the rest has not. */
  get midFrame(): boolean {
    return this.#heldLength > 0 || this.#toSkip > 0
  }

  /** Throws `decode` or `too_large` when the bytes are not a frame. Nothing after that can be trusted. */
  push(chunk: Uint8Array | LadenFrame): void {
    if (!isLaden(chunk)) this.#pushBytes(chunk)
    else if (!this.#skipsOversized(chunk.length, chunk.label)) this.#options.onLaden?.(chunk)
  }

  #skipsOversized(size: number, label: string): boolean {
    if (size <= this.#maxPayload || this.#options.allows?.(label, size)) return false
    const error = tooLarge(size, this.#maxPayload)
    if (!this.#options.onOversized?.(error, label)) throw error
    return true
  }

  #pushBytes(chunk: Uint8Array): void {
    let bytes = chunk
    if (this.#heldLength > 0) {
      this.#hold(chunk)
      if (this.#heldLength < this.#needed) return
      bytes = this.#held.subarray(0, this.#heldLength)
    }
    let at = 0
    for (let next = 0; next >= 0 && at < bytes.length; ) {
      next = this.#toSkip > 0 ? this.#skip(bytes, at) : this.#read(bytes, at)
      if (next >= 0) at = next
    }
    if (at === 0 && this.#heldLength > 0) return
    // Payloads are views of the old buffer, so the remainder moves to a new one.
    this.#held = EMPTY
    this.#heldLength = 0
    if (at < bytes.length) this.#hold(bytes.subarray(at))
  }

  #hold(bytes: Uint8Array): void {
    const length = this.#heldLength + bytes.length
    if (length > this.#held.length) {
      const trusted = Math.min(this.#needed, Math.max(TRUSTED_SIZE, 8 * length))
      // The last chunk may reach into the next frame. While a frame's end is unknown, the room doubles.
      const larger = allocate(trusted > length ? trusted + Math.min(trusted, CHUNK) : 2 * length)
      larger.set(this.#held.subarray(0, this.#heldLength))
      this.#held = larger
    }
    this.#held.set(bytes, this.#heldLength)
    this.#heldLength = length
  }

  #skip(bytes: Uint8Array, start: number): number {
    const skipped = Math.min(this.#toSkip, bytes.length - start)
    this.#toSkip -= skipped
    return start + skipped
  }

  #waitFor(length: number): number {
    this.#needed = length
    return -1
  }

  /** Reads the frame at `start`. Gives where it ends, or -1 if it is unfinished. */
  #read(bytes: Uint8Array, start: number): number {
    const available = bytes.length - start
    if (!holds(bytes, start, HEADER, Math.min(HEADER.length, available))) throw this.#notAFrame(bytes, start)
    let lineEnd = start + HEADER.length
    while (lineEnd < bytes.length && bytes[lineEnd] !== NEWLINE) {
      if (++lineEnd - start > LONGEST_HEADER) throw this.#notAFrame(bytes, start)
    }
    if (lineEnd >= bytes.length) return this.#waitFor(available + 1)

    let sizeStart = lineEnd
    while (bytes[sizeStart - 1] !== SPACE) sizeStart--
    let size = sizeStart < lineEnd ? 0 : Number.NaN
    for (let at = sizeStart; at < lineEnd; at++) {
      const digit = (bytes[at] as number) - ZERO
      size = digit >= 0 && digit <= 9 ? size * 10 + digit : Number.NaN
    }
    if (Number.isNaN(size)) throw this.#notAFrame(bytes, start)
    const label = latin1(bytes, start + HEADER.length, sizeStart - 1)
    const body = lineEnd + 1
    if (this.#skipsOversized(size, label)) {
      this.#toSkip = size + FOOTER.length
      return body
    }

    let end = body + size
    if (end + FOOTER.length > bytes.length) return this.#waitFor(end + FOOTER.length - start)
    if (label === '' && !holds(bytes, end, FOOTER)) {
      end = this.#endOfCharacters(bytes, body, size)
      if (end + FOOTER.length > bytes.length) return this.#waitFor(end + FOOTER.length - start)
      this.#counted = { bytes: 0, characters: 0 }
    }
    if (!holds(bytes, end, FOOTER)) {
      throw new AsirError('decode', `a frame does not end after the ${size} bytes that its header gives`)
    }
    this.#options.onFrame(bytes.subarray(body, end), label)
    return end + FOOTER.length
  }

  /** The Ruby original counts a text payload in characters. Gives the earliest place where that many can end. */
  #endOfCharacters(bytes: Uint8Array, body: number, characters: number): number {
    const counted = this.#counted
    while (counted.characters < characters && body + counted.bytes < bytes.length) {
      const lead = bytes[body + counted.bytes] as number
      counted.bytes += lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
      counted.characters++
    }
    if (counted.bytes > this.#maxPayload) throw tooLarge(counted.bytes, this.#maxPayload)
    return body + counted.bytes + (characters - counted.characters)
  }

  #notAFrame(bytes: Uint8Array, start: number): AsirError {
    const seen = latin1(bytes, start, Math.min(bytes.length, start + 60))
    return new AsirError('decode', `expected an ASIR frame header, but got ${quote(seen)}`)
  }
}
