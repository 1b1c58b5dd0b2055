import { wrapError } from '../base/asir-error.js'
import type { Payload } from '../base/payload.js'
import { encapsulate, forwardable } from '../message/exception.js'
import type { Message, Result } from '../message/message.js'
import { exceptionIn } from '../message/rejection.js'
import { withBlobsInline } from '../streams/inline-blobs.js'
import type { Delivery, ErrorListener, Handler } from '../transport/transport.js'
import { footprint } from '../values/footprint.js'
import { type RecordCodec, recordCodec, unsendable } from './record-codec.js'
import { decodeRefusal, encodeRefusal, isRefusal, threwWhileRead } from './refusal.js'
import { resolveWire, type WireOptions } from './wire-options.js'

/** All the encoding for a transport that carries one message a payload. Every failure is an AsirError. */
export interface MessageCodec extends RecordCodec<Payload> {
  readonly maxPayload: number
  /** The coder's peers handle one message at a time, and know nothing beyond messages and Results. */
  readonly sequential: boolean
  /** Never throws: a Result that cannot travel becomes a refusal that says why. */
  encodeResult(result: Result, onError?: ErrorListener): Payload
  /** As `encodeResult`, but it first reads the Blobs that the Result holds. */
  encodeReply(result: Result, onError?: ErrorListener): Payload | Promise<Payload>
  /** Runs `encode`, first reading the Blobs that the message holds. The message is captured before this returns. */
  withBlobs(message: Message, encode: (message: Message) => Payload): Payload | Promise<Payload>
  /** The reply to a message that got no Result. `decodeResult` throws it in the caller. */
  encodeRefusal(cause: unknown): Payload
  /** Runs a decoded message and gives its reply, or undefined for a one-way message. Never rejects. */
  run(
    message: Message,
    handler: Handler,
    onError: ErrorListener,
    delivery?: Delivery,
  ): Promise<Payload | undefined>
  /** `run` for a payload. One that cannot be decoded is reported, and its reply is a refusal. */
  answer(
    payload: Payload,
    handler: Handler,
    onError: ErrorListener,
    delivery?: Delivery,
  ): Promise<Payload | undefined>
}

type Extra = 'encodeReply' | 'withBlobs' | 'encodeRequest' | 'decodeRequest'

/** What a function asks of a user's own `MessageCodec`, which may have been written before these members existed. */
export type BasicMessageCodec = Omit<MessageCodec, Extra> & Partial<Pick<MessageCodec, Extra>>

/** Makes the encoding for a transport that carries one message in each payload. */
export function messageCodec(options: WireOptions = {}): MessageCodec {
  const wire = resolveWire(options)
  const { encodeMessage, decodeMessage, encodeRequest, decodeRequest } = recordCodec(wire.coder)
  const results = recordCodec(wire.resultCoder)
  const sequential = wire.coder.sequential === true

  const unsent = (cause: unknown): Payload => codec.encodeRefusal(unsendable(cause))

  const codec: MessageCodec = {
    maxPayload: wire.maxPayload,
    sequential,
    encodeMessage,
    decodeMessage,
    encodeRequest,
    decodeRequest,
    encodeResult(result, onError) {
      try {
        return results.encodeResult(result)
      } catch (cause) {
        if (threwWhileRead(cause)) onError?.(cause)
        return codec.encodeRefusal(cause)
      }
    },
    encodeReply(result, onError) {
      try {
        return results.encodeResult(result)
      } catch (refusal) {
        try {
          const encode = (copy: unknown): Payload => results.encodeResult({ ...result, result: copy })
          return withBlobsInline(result.result, encode, refusal, wire.maxPayload).catch(unsent)
        } catch (cause) {
          if (threwWhileRead(cause)) onError?.(cause)
          return cause === refusal ? codec.encodeRefusal(cause) : unsent(cause)
        }
      }
    },
    withBlobs(message, encode) {
      try {
        return encode(message)
      } catch (refusal) {
        const { receiver, arguments: args, metadata } = message
        const values = { receiver, arguments: args, metadata }
        return withBlobsInline(values, (copy) => encode({ ...message, ...copy }), refusal, wire.maxPayload)
      }
    },
    decodeResult(payload): Result {
      if (isRefusal(payload)) throw decodeRefusal(payload, wire.resultCoder.decode)
      try {
        return results.decodeResult(payload)
      } catch (cause) {
        throw wrapError(cause, 'decode', 'cannot read the result', true)
      }
    },
    encodeRefusal(cause) {
      try {
        if (sequential)
          return results.encodeResult({
            exception: exceptionIn(cause) ?? forwardable(encapsulate(cause), false),
          })
      } catch {
        // The coder cannot encode the exception, so the plain refusal below is sent instead.
      }
      return encodeRefusal(cause, wire.resultCoder)
    },
    async run(message, handler, onError, delivery) {
      try {
        const result = await handler(
          message,
          message.oneWay ? { peer: delivery?.peer, context: delivery?.context } : delivery,
        )
        return message.oneWay ? undefined : await codec.encodeReply(result, onError)
      } catch (cause) {
        if (!message.oneWay) return codec.encodeRefusal(cause)
        onError(cause, message)
        return undefined
      }
    },
    async answer(payload, handler, onError, delivery) {
      let message: Message
      try {
        message = decodeMessage(payload)
        footprint(message, payload.length)
      } catch (cause) {
        onError(cause)
        return codec.encodeRefusal(cause)
      }
      return codec.run(message, handler, onError, delivery)
    },
  }
  return codec
}
