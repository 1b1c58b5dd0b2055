import { AsirError } from '../../base/asir-error.js'
import { quote } from '../../base/options.js'
import { tooLarge } from '../../base/payload.js'
import { FRAME_FOOTER, FRAME_HEADER } from '../../framing/frame.js'
import { BASE64_LABEL } from './log-frame.js'
import { restore, whyUnreadable } from './saved-text.js'

/** A frame, or a stretch of a log that should have been one. */
export interface LogFrame {
  /** Where it begins and ends in the log, in bytes. */
  readonly offset: number
  readonly end: number
  /** With `error`, as much of the damaged stretch as could be kept. */
  readonly payload: Uint8Array
  readonly error?: AsirError
  /** The comment lines just before it. */
  readonly comment?: string
}

/** What follows the bytes so far: more at once, perhaps more later, or nothing. */
export type Rest = 'more' | 'later' | 'nothing'

const HEADER = Buffer.from(FRAME_HEADER)
// Without its own newline, which an editor may drop at the end of the file.
const FOOTER = Buffer.from(FRAME_FOOTER.trimEnd())
const CR_FOOTER = Buffer.from(FRAME_FOOTER.trimEnd().replace('\n', '\r'))
const HEADER_LINE = /^# asir_payload_size: (?:([^#\r\n]*) )?(\d+)[ \t]*(\r?\n|\r)/
const LONGEST_HEADER = 256
const LONGEST_GAP = 1 << 20
const CR = 13
const LF = 10

/** Finds the frames in a log that may be torn, edited or converted. Unlike `FrameReader`, it goes on after damage. */
export class LogScanner {
  readonly #maxPayload: number
  readonly #mayHoldHeader: (payload: Uint8Array) => boolean
  #bytes: Buffer = Buffer.alloc(0)
  /** The place in the log of `#bytes[0]`. */
  #offset: number
  #comment: string | undefined
  /** Set after damage was reported, to skip the rest of it up to the next header. */
  #skipping = false

  constructor(offset: number, maxPayload: number, mayHoldHeader: (payload: Uint8Array) => boolean) {
    this.#offset = offset
    this.#maxPayload = maxPayload
    this.#mayHoldHeader = mayHoldHeader
  }

  /** The bytes that no frame has taken yet. */
  get held(): number {
    return this.#bytes.length
  }

  push(chunk: Uint8Array): void {
    this.#bytes = Buffer.concat([this.#bytes, chunk])
  }

  /** The next frame, or undefined when it takes more bytes to tell. */
  next(rest: Rest): LogFrame | undefined {
    const start = this.#bytes[0] === LF && this.#holds(1, HEADER) ? 1 : this.#bytes.indexOf(HEADER)
    if (start === -1) {
      if (rest === 'nothing') return this.#gap(this.#bytes.length)
      if (this.#bytes.length < LONGEST_GAP) return undefined
      return this.#gap(
        Math.max(this.#bytes.lastIndexOf(LF), this.#bytes.lastIndexOf(CR)) + 1 ||
          this.#bytes.length - HEADER.length,
      )
    }
    const damage = this.#gap(start)
    if (damage) return damage
    this.#skipping = false
    return this.#frame(rest)
  }

  #holds(at: number, expected: Buffer): boolean {
    for (let index = 0; index < expected.length; index++)
      if (this.#bytes[at + index] !== expected[index]) return false
    return true
  }

  #drop(length: number): void {
    this.#bytes = this.#bytes.subarray(length)
    this.#offset += length
  }

  #take(length: number, payload: Uint8Array, error?: AsirError): LogFrame {
    const frame = { offset: this.#offset, end: this.#offset + length, payload, error, comment: this.#comment }
    this.#comment = undefined
    this.#drop(length)
    return frame
  }

  #damaged(length: number, reason: string): LogFrame {
    return this.#take(length, this.#bytes.subarray(0, length), new AsirError('decode', reason))
  }

  /** Between frames there may be blank lines, comments and byte-order marks. */
  #gap(length: number): LogFrame | undefined {
    const text =
      this.#skipping || (length === 1 && this.#bytes[0] === LF)
        ? ''
        : this.#bytes.toString('utf8', 0, length).trim()
    const lines = text === '' ? [] : text.split(/\s*[\r\n]\s*/)
    const stray = lines.find(
      (line) => !line.startsWith('#') || (line.length > 2 && FRAME_HEADER.startsWith(line)),
    )
    if (stray === undefined) {
      if (text !== '') this.#comment = lines.join('\n')
      this.#drop(length)
      return undefined
    }
    this.#skipping = true
    this.#drop(this.#bytes[0] === LF || this.#bytes[0] === CR ? 1 : 0)
    return this.#damaged(
      Math.min(length, this.#nextHeader(0)),
      `expected a frame header, but got ${quote(stray)}`,
    )
  }

  #nextHeader(from: number): number {
    const at = this.#bytes.indexOf(HEADER, from)
    return at === -1 ? this.#bytes.length : at
  }

  /**
   * The next whole header line. JSON may hold a header's words, but never its line end. One that ends in CR counts only
   * after another that does, since a binary payload may hold it.
   */
  #nextHeaderLine(from: number, until: number, afterCr: boolean): number | undefined {
    const bytes = this.#bytes.subarray(0, until)
    for (let at = bytes.indexOf(HEADER, from); at !== -1; at = bytes.indexOf(HEADER, at + 1)) {
      const lineEnd = HEADER_LINE.exec(this.#bytes.toString('latin1', at, at + LONGEST_HEADER))?.[3]
      if (lineEnd && (afterCr || lineEnd !== '\r')) return at
    }
    return undefined
  }

  #frame(rest: Rest): LogFrame | undefined {
    const bytes = this.#bytes
    const start = bytes.toString('latin1', 0, LONGEST_HEADER)
    // A CR at the very end may be half of a CRLF.
    const whole = /^[^\r\n]*(?:\r?\n|\r(?!$))/.exec(start)?.[0]
    if (whole === undefined && bytes.length < LONGEST_HEADER && rest !== 'nothing') return undefined
    const line = whole ?? start
    const [, label, digits, lineEnd = ''] = HEADER_LINE.exec(line) ?? []
    if (digits === undefined) {
      this.#skipping = true
      const reason = `cannot read the header ${quote(line)}: it is cut short or has no size`
      return this.#damaged(this.#nextHeader(1), reason)
    }
    const isCr = lineEnd === '\r'
    const body = line.length
    const size = Number(digits)
    // Room for Base64, or for a CR before each LF.
    const longest = 2 * this.#maxPayload + LONGEST_HEADER
    const unwrap = (stored: Buffer): Uint8Array =>
      label === BASE64_LABEL ? Buffer.from(stored.toString('latin1'), 'base64') : stored

    const declaredFooter = body + size + (lineEnd === '\r\n' && bytes[body + size] === CR ? 1 : 0)
    if (size < longest && declaredFooter + FOOTER.length >= bytes.length && rest === 'more') return undefined
    if (!isCr && this.#holds(declaredFooter, FOOTER)) {
      const payload = unwrap(bytes.subarray(body, body + size))
      // A torn frame's size can reach the footer of a later frame by chance.
      const isWhole =
        this.#nextHeaderLine(body, body + size, false) === undefined || this.#mayHoldHeader(payload)
      if (isWhole) return this.#take(declaredFooter + FOOTER.length, payload)
    }

    const footer = bytes.indexOf(isCr ? CR_FOOTER : FOOTER, body - 1)
    const following = this.#nextHeaderLine(body, footer === -1 ? bytes.length : footer, isCr)
    if (following !== undefined || (footer === -1 && rest === 'nothing')) {
      return this.#damaged(
        following ?? bytes.length,
        'the frame has no end, as when its writer crashed or the disk was full',
      )
    }
    if (footer === -1) {
      if (bytes.length < longest) return undefined
      this.#skipping = true
      return this.#take(
        bytes.length - LONGEST_HEADER,
        new Uint8Array(),
        tooLarge(Math.max(size, bytes.length), this.#maxPayload),
      )
    }
    const stored = bytes.subarray(body, Math.max(body, footer))
    const payload = restore(stored, size, lineEnd)
    if (payload) return this.#take(footer + FOOTER.length, unwrap(payload))
    return this.#damaged(footer + FOOTER.length, whyUnreadable(stored))
  }
}
