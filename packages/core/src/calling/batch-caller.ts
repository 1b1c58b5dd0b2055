import { AsirError, wrapError } from '../base/asir-error.js'
import { type Payload, toText } from '../base/payload.js'
import { type Batch, batchCodec, type Packed } from '../encoding/batch-codec.js'
import { decodeRefusal } from '../encoding/refusal.js'
import type { Cargo } from '../encoding/transferred-bytes.js'
import { CALL, fromResultTuple, RESULT, toCallTuple } from '../encoding/tuples.js'
import { resolveWire, type WireOptions } from '../encoding/wire-options.js'
import { FrameReader } from '../framing/frame-reader.js'
import { isSignal, parseLabel, type Signal, unknownLabel } from '../framing/label.js'
import type { LadenFrame } from '../framing/laden-frame.js'
import type { Result } from '../message/message.js'
import { STREAM_FRAME_KINDS, takesPiece } from '../multiplexing/multiplexer.js'
import { keepUploadContext } from '../multiplexing/upload-context.js'
import { isBlob } from '../streams/manifest.js'
import { alreadyRead, noStreams } from '../streams/refusals.js'
import { isSpent } from '../streams/source.js'
import type { AncestorLimits } from './ancestor-limits.js'
import type { CallerFlows } from './caller-multiplexer.js'
import { inContextOf, type PendingCall } from './pending-calls.js'

export interface ReplyHooks {
  /** The call with this id, if it is still waiting on this connection or request. */
  find(id: number): PendingCall | undefined
  /** The call did not run because of the frame that it shared. Send it again in a frame of its own. */
  resend(call: PendingCall): void
  /** The server takes no more calls here. Once `final`, those that it has not answered did not run, and `refusal` may say why. */
  onClosing?(final: boolean, refusal?: AsirError): void
  onSignal?(signal: Signal): void
  /** Present where the connection carries streams. It is called only when a frame needs them. */
  flows?(): CallerFlows
  /** The call is about to get this Result, which has no attachments. */
  onResult?(id: number, result: Result): void
  /** The server did not run the call, because its Result is a stream and it shares a request. */
  onAlone?(call: PendingCall): void
  /** The name by which another request can give credit to this one's streams. */
  onHandle?(handle: string): void
}

/** The caller's half of the batched wire, for any carrier of bytes. */
export interface BatchCaller {
  /** Captures a call's message. Throws if it cannot travel. */
  pack(call: PendingCall, timeout: number | undefined, ancestorLimits?: AncestorLimits): Packed
  /** The frames for these calls. One that cannot be written goes to `onFailure`. `tables` says that the server reads them. */
  frames(
    calls: readonly Packed[],
    onFailure: (call: Packed, error: Error) => void,
    tables?: boolean,
  ): Payload[]
  /** Reads what the server sends on one connection or request, and settles the calls. */
  replies(hooks: ReplyHooks): FrameReader
}

// The first release refuses a tag that it does not know in these words.
const UNKNOWN_TAG = /"\$(attached|pairs)" is not a tag/

const onlyCall = (ids: readonly number[], hooks: ReplyHooks): PendingCall | undefined =>
  ids.length === 1 ? hooks.find(ids[0] as number) : undefined

/** Unpacking it runs no code of a user's, so it need not pay for a change of context. */
const isPrimitiveResult = (item: unknown): boolean =>
  Array.isArray(item) && item.length < 2 && typeof item[0] !== 'object'

/** Refuses streams that cannot be sent, and keeps what is needed to read the others later. */
export function prepareUploads(call: PendingCall, attached: readonly object[]): void {
  for (const stream of attached.filter((value) => !isBlob(value))) {
    if (call.oneWay) throw noStreams('an argument is a stream')
    if (isSpent(stream)) throw alreadyRead()
  }
  keepUploadContext(attached, call.message)
}

/** With `streams`, a packed call may have attachments, which its carrier must upload. */
export function batchCaller(options: WireOptions, streams = false, cargo?: Cargo): BatchCaller {
  const wire = resolveWire(options)
  const calls = batchCodec(wire.coder, { ...CALL, attaches: streams }, { cargo, maxPayload: wire.maxPayload })
  const tabledCalls = batchCodec(wire.coder, CALL, { tables: true })
  const results = batchCodec(wire.resultCoder, RESULT)
  const unreadable = (cause: unknown): AsirError => wrapError(cause, 'decode', 'cannot read the result', true)

  function settleOne(call: PendingCall, item: unknown, { unpack }: Batch, hooks: ReplyHooks): void {
    try {
      const manifest = results.takeManifest(item)
      if (manifest !== undefined && hooks.flows) {
        void hooks.flows().receive(call, manifest, (attached) => fromResultTuple(unpack(item, attached)))
        return
      }
      const result = fromResultTuple(unpack(item))
      hooks.onResult?.(call.id, result)
      call.resolve(result)
    } catch (cause) {
      call.fail(unreadable(cause))
    }
  }

  function settle(ids: readonly number[], payload: Uint8Array | LadenFrame, hooks: ReplyHooks): void {
    const { find } = hooks
    let batch: Batch
    try {
      batch = inContextOf(onlyCall(ids, hooks), () => results.read(payload, ids.length))
    } catch (cause) {
      for (const id of ids) find(id)?.fail(unreadable(cause))
      return
    }
    for (let index = 0; index < ids.length; index++) {
      const call = find(ids[index] as number)
      const item = batch.items[index]
      if (!call) continue
      if (isPrimitiveResult(item)) settleOne(call, item, batch, hooks)
      else inContextOf(call, () => settleOne(call, item, batch, hooks))
    }
  }

  const readRefusal = (payload: Uint8Array, call?: PendingCall): AsirError =>
    inContextOf(call, () => decodeRefusal(payload, wire.resultCoder.decode))

  function refuse(ids: readonly number[], payload: Uint8Array, hooks: ReplyHooks): void {
    let error = readRefusal(payload, onlyCall(ids, hooks))
    if (UNKNOWN_TAG.test(error.message))
      error = new AsirError(
        'invalid',
        'the server takes no streams, Blobs or other web values; upgrade its @asir/core',
      )
    const blamesFrame =
      ids.length > 1 && !error.mayHaveRun && (error.code === 'decode' || error.code === 'too_large')
    for (const id of ids) {
      const call = hooks.find(id)
      if (call && blamesFrame) hooks.resend(call)
      else call?.fail(error)
    }
  }

  return {
    pack(call, timeout, ancestorLimits) {
      const packed = calls.pack(call.id, toCallTuple(call.message, timeout, ancestorLimits))
      if (packed.attached) prepareUploads(call, packed.attached)
      return packed
    },
    frames(items, onFailure, tables) {
      const out: Payload[] = []
      const codec = tables ? tabledCalls : calls
      codec.write('calls', items, out, onFailure)
      return out
    },
    replies: (hooks) =>
      new FrameReader({
        maxPayload: wire.maxPayload,
        onFrame(payload, label) {
          const { kind, ids } = parseLabel(label)
          if (kind === 'results') settle(ids, payload, hooks)
          else if (kind === 'taken') for (const id of ids) hooks.find(id)?.resolve()
          else if (kind === 'refused') refuse(ids, payload, hooks)
          else if (kind === 'closing' || kind === 'closed')
            hooks.onClosing?.(kind === 'closed', payload.length > 0 ? readRefusal(payload) : undefined)
          else if (isSignal(kind)) hooks.onSignal?.(kind)
          else if (hooks.flows && STREAM_FRAME_KINDS.has(kind))
            hooks.flows().flows.onFrame(kind, ids, payload)
          else if (kind === 'alone') for (const call of ids.map(hooks.find)) call && hooks.onAlone?.(call)
          else if (kind === 'handle') hooks.onHandle?.(toText(payload))
          else throw unknownLabel(label)
        },
        onLaden: (frame) => settle(parseLabel(frame.label).ids, frame, hooks),
        allows: (label, size) => takesPiece(hooks.flows?.().flows, label, size),
        onOversized(error, label) {
          const { kind, ids } = parseLabel(label)
          const isStreamFrame = hooks.flows !== undefined && STREAM_FRAME_KINDS.has(kind)
          if (isStreamFrame) hooks.flows?.().flows.onOversized(ids, error)
          else for (const id of ids) hooks.find(id)?.fail(unreadable(error))
          return isStreamFrame || kind === 'results'
        },
      }),
  }
}
