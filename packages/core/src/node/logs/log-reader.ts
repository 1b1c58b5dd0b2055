import { open } from 'node:fs/promises'
import { AsirError, wrapError } from '../../base/asir-error.js'
import { type BasicMessageCodec, messageCodec } from '../../encoding/message-codec.js'
import type { WireOptions } from '../../encoding/wire-options.js'
import type { Message } from '../../message/message.js'
import { type LogFrame, LogScanner, type Rest } from './log-scanner.js'
import { wrongEncoding } from './saved-text.js'

/** A frame of a log, with the message that it holds or the reason why it cannot be read. */
export interface LogEntry extends LogFrame {
  /** Absent when there is an `error`, which then names the log and the offset. */
  readonly message?: Message
}

/** Reads an open log a frame at a time. */
export interface LogCursor {
  /** The next frame, or undefined at the end. When following, a later call finds what was added since. */
  next(): Promise<LogFrame | undefined>
}

/** The options of `logCursor`. */
export interface LogCursorOptions {
  /** Where to start. Default 0. */
  offset?: number
  /** The log may still grow, so an unfinished last frame is not damage. */
  follow?: boolean
}

/** An open file, or something that reads like one. */
interface Readable {
  read(buffer: Buffer, offset: number, length: number, position: number): Promise<{ bytesRead: number }>
}

const CHUNK = 65_536

/** The encoding of a log that an editor saved as UTF-16, from its first two bytes. */
export function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first === 0x23 && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second === 0x23) ? 'utf-16be' : undefined
}

/** Makes a cursor that reads a log's entries in order. */
export function logCursor(
  file: Readable,
  codec: BasicMessageCodec,
  options: LogCursorOptions = {},
): LogCursor {
  let position = options.offset ?? 0
  let rest: Rest = 'more'
  let utf16: InstanceType<typeof TextDecoder> | undefined
  // Only a Ruby writer leaves a header inside a payload as it is.
  const mayHoldHeader = (payload: Uint8Array): boolean => codec.sequential && !decode(codec, payload).error
  const scanner = new LogScanner(position, codec.maxPayload, mayHoldHeader)

  async function read(): Promise<boolean> {
    // Reading as much as is held keeps the copying of a long frame linear.
    const length = Math.max(CHUNK, scanner.held)
    const buffer = Buffer.allocUnsafe(length)
    const { bytesRead } = await file.read(buffer, 0, length, position)
    const chunk = buffer.subarray(0, bytesRead)
    const encoding = position === 0 && utf16Encoding(chunk)
    if (encoding && options.follow)
      throw new AsirError('decode', 'the log is in UTF-16; save it as UTF-8, or replay it')
    if (encoding) utf16 = new TextDecoder(encoding)
    position += bytesRead
    if (bytesRead > 0) scanner.push(utf16 ? Buffer.from(utf16.decode(chunk, { stream: true })) : chunk)
    return bytesRead > 0
  }

  /**
   * Checks the encoding again. If the size in the header was corrected after an editor saved the log, the scanner finds
   * nothing wrong.
   */
  function checked(frame: LogFrame): LogFrame {
    const reason = frame.error ? undefined : wrongEncoding(frame.payload)
    return reason && decode(codec, frame.payload).error
      ? { ...frame, error: new AsirError('decode', reason) }
      : frame
  }

  return {
    async next() {
      for (let atEnd = false; ; ) {
        const frame = scanner.next(rest)
        if (frame || atEnd) return frame && checked(frame)
        atEnd = !(await read())
        rest = !atEnd ? 'more' : options.follow ? 'later' : 'nothing'
      }
    },
  }
}

function decode(codec: BasicMessageCodec, payload: Uint8Array): { message?: Message; error?: unknown } {
  try {
    return { message: codec.decodeMessage(payload) }
  } catch (error) {
    return { error }
  }
}

/** Streams a log's messages in flat memory. A bad frame is an entry with an `error`, and reading goes on. */
export async function* readLog(path: string, options: WireOptions = {}): AsyncGenerator<LogEntry> {
  const codec = messageCodec(options)
  const unreadable = (cause: unknown): never => {
    throw wrapError(cause, 'unavailable', `Cannot read the log ${path}`)
  }
  const file = await open(path).catch(unreadable)
  try {
    const cursor = logCursor(file, codec)
    for (let frame = await cursor.next(); frame; frame = await cursor.next()) {
      const { message, error } = frame.error
        ? { message: undefined, error: frame.error }
        : decode(codec, frame.payload)
      const { offset, end, payload, comment } = frame
      const located = error
        ? Object.assign(wrapError(error, 'decode', `${path} at offset ${offset}`), { offset })
        : undefined
      yield { offset, end, payload, comment, message, error: located }
    }
  } catch (cause) {
    unreadable(cause)
  } finally {
    await file.close()
  }
}
