import { AsirError, describeError } from '../base/asir-error.js'
import { LIMITS } from '../base/options.js'
import { allocate, NodeBuffer, type Payload, tooLarge } from '../base/payload.js'
import type { Coder, CoderStages } from '../coders/coder.js'
import { decodeFailure, wrongCoder } from '../encoding/record-codec.js'
import { asCallersError } from '../message/callers-errors.js'
import { encapsulate, toThrown } from '../message/exception.js'
import type { EncapsulatedException } from '../message/message.js'
import { isException } from '../message/shape.js'
import { asOwnRefusal } from '../message/status-error.js'
import type { ItemFrame } from './stream-receiver.js'

/** The coder for the streams that go one way. */
export interface StreamCodec {
  readonly coder: Coder<unknown, Payload>
  readonly stages: CoderStages
  /** Nothing signs, compresses or hides its payloads, so bytes may travel as they are. */
  readonly bare: boolean
  readonly maxPayload: number
  /** Reads frames of up to `LONGEST_PIECE` too. Default: that of `stages`. */
  readonly readPiece?: CoderStages['read']
  /** Set where it decodes what callers send, which is not trusted. Gives a value's memory, or throws if that is too much. */
  readonly measure?: (value: unknown, sent: number) => number
}

/** Room for a megabyte of a Blob after Base64, or for small items that were gathered in one frame. */
export const LONGEST_PIECE = 2 * 1024 * 1024

/**
 * A sender cuts and gathers a stream by its own `maxPayload`, and cannot know a lower one here. So a receiver takes
 * every frame that a sender with the default makes, and applies its own limit to each item that is not bytes.
 */
export function longestFrame(kind: string): number {
  if (kind === 'items') return LONGEST_PIECE
  return kind === 'bytes' || kind === 'buffer' ? LIMITS.maxPayload / 2 : 0
}

/** The payload of an `end` frame. It goes through the coder, so that a signature covers it. */
export function encodeEnd({ coder }: StreamCodec, exception: EncapsulatedException | undefined): Payload {
  try {
    return coder.encode([exception ?? null])
  } catch (cause) {
    const text = `the stream failed, and its error cannot be sent: ${describeError(cause)}`
    const { name, message, fields } = encapsulate(new AsirError('encode', text, { mayHaveRun: true }))
    return coder.encode([{ name, message, fields, classes: [name] }])
  }
}

export function decodeEnd({ coder, measure }: StreamCodec, payload: Payload): { error: unknown } | undefined {
  try {
    const [exception] = coder.decode(payload) as unknown[]
    if (exception === null) return undefined
    if (!isException(exception)) return { error: wrongCoder("a stream's end", exception) }
    measure?.(exception, payload.length)
    return { error: measure ? asCallersError(toThrown(exception)) : toThrown(exception) }
  } catch (cause) {
    return { error: unreadable(cause) }
  }
}

function unreadable(cause: unknown): AsirError {
  const { code, message } = decodeFailure(cause)
  const error = new AsirError(code, `cannot read the stream: ${message}`, { cause, mayHaveRun: true })
  // A limit reveals nothing of the server, and its caller must learn which it has passed.
  return code === 'too_large' || code === 'overloaded' ? asOwnRefusal(error) : error
}

export function copyOf(bytes: Uint8Array): Uint8Array {
  const copy = allocate(bytes.length)
  copy.set(bytes)
  return copy
}

/** `kind` is `items`, or `bytes` or `buffer` for one item that no coder has touched. `onOpen` hears what the decoded items take. */
export function toItemFrame(
  codec: StreamCodec,
  kind: string,
  cost: number,
  view: Uint8Array,
  onOpen?: (bytes: number) => void,
): ItemFrame {
  // A small view would keep a whole network buffer alive. One that was put together has up to as much again to spare.
  const payload = view.length * 2.5 < view.buffer.byteLength ? new Uint8Array(view) : view
  const { buffer, byteOffset, length: size } = payload
  const guard =
    <Input, Output>(step: (input: Input) => Output) =>
    (input?: Input): Output => {
      try {
        return step(input as Input)
      } catch (cause) {
        throw unreadable(cause)
      }
    }
  /** The bytes of the frame that each item took, on average. */
  let share = size
  const revive = (tree: unknown): unknown => {
    const item = codec.stages.revive(tree)
    if (item instanceof Uint8Array) return item
    if (share > codec.maxPayload) throw tooLarge(share, codec.maxPayload)
    codec.measure?.(item, share)
    return item
  }
  const open = (): unknown[] => {
    if (kind === 'items') {
      const items = (codec.readPiece ?? codec.stages.read)(payload)
      if (!Array.isArray(items)) throw wrongCoder('a list', items)
      onOpen?.(codec.measure?.(items, size) ?? size)
      share = Math.ceil(size / items.length)
      return items
    }
    if (!codec.bare) throw new AsirError('decode', 'bytes came that had not been through the coder')
    return [
      kind === 'buffer' && NodeBuffer
        ? NodeBuffer.from(buffer, byteOffset, size)
        : new Uint8Array(buffer, byteOffset, size),
    ]
  }
  return {
    cost,
    size,
    open: guard(open),
    revive: kind === 'items' ? guard(revive) : (item) => item,
  }
}
