import { AsirError, wrapError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import type { Coder } from '../coders/coder.js'
import { remainingDelay } from '../message/delay.js'
import type { Message, Result } from '../message/message.js'
import { optionalFields, toMessage, toResult } from '../message/shape.js'
import { type Fields, isFields } from '../values/fields.js'
import type { Envelope } from '../values/tree.js'

/** The version of the record in logs and queues. Every later release must read this one. */
const VERSION = 1
const MESSAGE: Envelope = { depth: 2 }
const RESULT: Envelope = { depth: 1 }

/** The fields of a request that concern only its delivery. They are never stored. */
export interface Transit {
  /** The ms that the caller waits after the delay. */
  readonly timeout?: unknown
  /** The message's delay as a length of time, so that the two clocks need not agree. */
  readonly wait?: unknown
  /** The limits in which the call's ancestors hold places. */
  readonly via?: unknown
  /** For a sequential coder: the medium needs a reply, although the message is one-way. */
  readonly needsReply?: unknown
}

/** One message or Result to a payload, with named fields. Every failure is an AsirError. */
export interface RecordCodec<Encoded> {
  /** A transport that never answers passes `oneWay`, to tell the receiver so. */
  encodeMessage(message: Message, oneWay?: boolean): Encoded
  decodeMessage(encoded: Encoded): Message
  encodeRequest(message: Message, oneWay: boolean | undefined, transit?: Transit): Encoded
  decodeRequest(encoded: Encoded): [Message, Transit]
  encodeResult(result: Result): Encoded
  decodeResult(encoded: Encoded): Result
}

export function unsendable(cause: unknown): AsirError {
  return wrapError(cause, 'encode', 'the method ran, but its result cannot be sent', true)
}

export function encodeFailure(cause: unknown): AsirError {
  return cause instanceof AsirError ? cause : wrapError(cause, 'encode', 'the coder failed')
}

export function decodeFailure(cause: unknown): AsirError {
  return cause instanceof AsirError
    ? cause
    : wrapError(cause, 'decode', 'the coder cannot decode the payload')
}

export function wrongCoder(wanted: string, value: unknown): AsirError {
  return new AsirError('decode', `the payload decodes to ${quote(value)}, not ${wanted}`)
}

export function recordCodec<Encoded>(coder: Coder<unknown, Encoded>): RecordCodec<Encoded> {
  const { stages } = coder

  function encode(record: Fields, envelope: Envelope): Encoded {
    try {
      return stages ? stages.write(stages.flatten(record, envelope).tree) : coder.encode(record)
    } catch (cause) {
      throw encodeFailure(cause)
    }
  }

  function decode(encoded: Encoded, envelope: Envelope): unknown {
    try {
      return stages ? stages.revive(stages.read(encoded), envelope) : coder.decode(encoded)
    } catch (cause) {
      throw decodeFailure(cause)
    }
  }

  function encodeResult({ identifier, result, exception, metadata }: Result): Encoded {
    const record: Fields = exception ? { exception } : { result }
    if (identifier) record.identifier = identifier
    if (metadata) record.metadata = metadata
    return encode(record, RESULT)
  }

  function encodeRequest(message: Message, oneWay: boolean | undefined, transit?: Transit): Encoded {
    remainingDelay(message)
    const { receiver, selector } = message
    const record: Fields = { version: VERSION, receiver, selector, arguments: message.arguments }
    optionalFields(message, record)
    if (oneWay) record.oneWay = true
    if (message.terms) record.terms = message.terms
    if (transit?.timeout !== undefined) record.timeout = transit.timeout
    if (transit?.wait !== undefined) record.wait = transit.wait
    if (transit?.via !== undefined) record.via = transit.via
    if (transit?.needsReply) record.needsReply = true
    return encode(record, MESSAGE)
  }

  function decodeRequest(encoded: Encoded): [Message, Transit] {
    const record = decode(encoded, MESSAGE)
    if (!isFields(record)) throw wrongCoder('a message', record)
    if (record.version !== undefined && record.version !== VERSION) {
      throw new AsirError(
        'decode',
        `the message has format version ${quote(record.version)}; upgrade @asir/core to read it`,
      )
    }
    const message = toMessage(record.receiver, record.selector, record.arguments ?? [], record)
    if (isFields(record.terms)) message.terms = record.terms
    return [message, record]
  }

  return {
    encodeRequest,
    decodeRequest,
    encodeMessage: (message, oneWay) => encodeRequest(message, oneWay),
    decodeMessage: (encoded) => decodeRequest(encoded)[0],
    encodeResult(result) {
      try {
        return encodeResult(result)
      } catch (cause) {
        throw unsendable(cause)
      }
    },
    decodeResult(encoded) {
      const record = decode(encoded, RESULT)
      // What `nullCoder` gives.
      if (record === undefined) return { result: undefined }
      if (!isFields(record)) throw wrongCoder('a Result', record)
      return toResult(record.result, record)
    },
  }
}
