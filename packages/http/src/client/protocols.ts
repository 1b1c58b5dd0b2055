import {
  type BatchCaller,
  batchCaller,
  joinPayloads,
  messageCodec,
  type Packed,
  type Payload,
  type PendingCall,
  type WireOptions,
} from '@asir/core'
import { FRAMES, RECORD, STATUSES, STREAMS, TABLES } from '../content-types.js'

export type ReplyHooks = Parameters<BatchCaller['replies']>[0]

/** Reads one response's body. Either function may throw, which fails the calls that are left. */
export interface BodyReader {
  push(chunk: Uint8Array): void
  end?(): void
}

/** How calls are put in a request and answered. */
export interface Protocol {
  readonly contentType: string
  readonly batches: boolean
  pack(call: PendingCall, timeout: number | undefined, ancestorLimits?: readonly string[]): Packed
  body(greeting: string, calls: readonly Packed[], onFailure: (call: Packed, error: Error) => void): Payload
  /** Undefined when the response is not this protocol's. */
  reader(
    contentType: string,
    calls: ReadonlyMap<number, PendingCall>,
    hooks: ReplyHooks,
  ): BodyReader | undefined
}

export function batchedProtocol(options: WireOptions): Protocol {
  const caller = batchCaller(options, true)
  return {
    contentType: FRAMES + TABLES + STATUSES + STREAMS,
    batches: true,
    pack: caller.pack,
    body: (greeting, calls, onFailure) => {
      const frames = caller.frames(calls, onFailure)
      return joinPayloads(greeting ? [greeting, ...frames] : frames)
    },
    reader: (contentType, _, hooks) => (contentType.startsWith(FRAMES) ? caller.replies(hooks) : undefined),
  }
}

/** One bare message a request, for a Ruby server. */
export function recordProtocol(options: WireOptions): Protocol {
  const codec = messageCodec(options)
  return {
    contentType: RECORD,
    batches: false,
    pack(call) {
      const payload = codec.encodeMessage(call.message)
      return { id: call.id, tree: payload, size: payload.length }
    },
    body: (_, [call]) => call?.tree as Payload,
    reader(_, calls) {
      const chunks: Uint8Array[] = []
      let size = 0
      const end = (): void => {
        for (const call of calls.values())
          call.resolve(call.oneWay ? undefined : codec.decodeResult(joinPayloads(chunks)))
      }
      return {
        end,
        push(chunk) {
          chunks.push(chunk)
          size += chunk.length
          // Decoding refuses it by name.
          if (size > codec.maxPayload) end()
        },
      }
    },
  }
}
