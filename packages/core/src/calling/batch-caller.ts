import { type AsirError, wrapError } from '../base/asir-error.js'
import type { Payload } from '../base/payload.js'
import { batchCodec, type Packed } from '../encoding/batch-codec.js'
import { decodeRefusal } from '../encoding/refusal.js'
import { CALL, fromResultTuple, RESULT, toCallTuple } from '../encoding/tuples.js'
import { resolveWire, type WireOptions } from '../encoding/wire-options.js'
import { FrameReader } from '../framing/frame-reader.js'
import { isSignal, parseLabel, type Signal, unknownLabel } from '../framing/label.js'
import type { Lineage } from './lineage.js'
import type { PendingCall } from './pending-calls.js'

export interface ReplyHooks {
  /** The call with this id, if it is still waiting on this connection or request. */
  find(id: number): PendingCall | undefined
  /** The call did not run because of the frame that it shared. Send it again in a frame of its own. */
  resend(call: PendingCall): void
  /** The server takes no more calls here. Once `final`, those that it has not answered did not run. */
  onClosing?(final: boolean): void
  onSignal?(signal: Signal): void
}

/** The caller's half of the batched wire, for any carrier of bytes. */
export interface BatchCaller {
  /** Captures a call's message. Throws if it cannot travel. */
  pack(call: PendingCall, timeout: number | undefined, lineage?: Lineage): Packed
  /** The frames for these calls. One that cannot be written goes to `onFailure`. */
  frames(calls: readonly Packed[], onFailure: (call: Packed, error: Error) => void): Payload[]
  /** Reads what the server sends on one connection or request, and settles the calls. */
  replies(hooks: ReplyHooks): FrameReader
}

export function batchCaller(options: WireOptions): BatchCaller {
  const wire = resolveWire(options)
  const calls = batchCodec(wire.coder, CALL)
  const results = batchCodec(wire.resultCoder, RESULT)
  const unreadable = (cause: unknown): AsirError => wrapError(cause, 'decode', 'cannot read the result', true)

  function settle(ids: readonly number[], payload: Uint8Array, { find }: ReplyHooks): void {
    let items: unknown[]
    try {
      items = results.read(payload, ids.length)
    } catch (cause) {
      for (const id of ids) find(id)?.fail(unreadable(cause))
      return
    }
    for (let index = 0; index < ids.length; index++) {
      const call = find(ids[index] as number)
      try {
        call?.resolve(fromResultTuple(results.unpack(items[index])))
      } catch (cause) {
        call?.fail(unreadable(cause))
      }
    }
  }

  function refuse(ids: readonly number[], payload: Uint8Array, hooks: ReplyHooks): void {
    const error = decodeRefusal(payload, wire.resultCoder.decode)
    const blamesFrame =
      ids.length > 1 && !error.mayHaveRun && (error.code === 'decode' || error.code === 'too_large')
    for (const id of ids) {
      const call = hooks.find(id)
      if (call && blamesFrame) hooks.resend(call)
      else call?.fail(error)
    }
  }

  return {
    pack: (call, timeout, lineage) => calls.pack(call.id, toCallTuple(call.message, timeout, lineage)),
    frames(items, onFailure) {
      const out: Payload[] = []
      calls.write('calls', items, out, onFailure)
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
          else if (kind === 'closing' || kind === 'closed') hooks.onClosing?.(kind === 'closed')
          else if (isSignal(kind)) hooks.onSignal?.(kind)
          else throw unknownLabel(label)
        },
        onOversized(error, label) {
          const { kind, ids } = parseLabel(label)
          for (const id of ids) hooks.find(id)?.fail(unreadable(error))
          return kind === 'results'
        },
      }),
  }
}
