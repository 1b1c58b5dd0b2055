import { AsirError, wrapError } from '../base/asir-error.js'
import type { Payload } from '../base/payload.js'
import { oncePerTick } from '../base/ticks.js'
import { frameParts } from '../framing/frame.js'
import { parseLabel } from '../framing/label.js'
import { asOwnRefusal } from '../message/status-error.js'
import { keepContext } from '../service/current-call.js'
import { type Attachment, assemble, isBlob } from '../streams/manifest.js'
import { Stream, stateOf } from '../streams/stream.js'
import { decodeEnd, longestFrame, type StreamCodec, toItemFrame } from './stream-codec.js'
import { type ReceiverPort, StreamReceiver, WINDOW } from './stream-receiver.js'
import { type SenderPort, StreamSender } from './stream-sender.js'
import { contextOf, isCounted, uploadSource } from './upload-context.js'

/** The connection or request that a multiplexer writes to. */
export interface MultiplexerPort {
  /** Return false when the peer is behind, and call `resume` once it has caught up. */
  write(parts: Payload[]): boolean
  /** Sends the label of a credit or a stop by a control request, where it cannot be written as a frame. */
  steer?(label: string): void
  /** Set where the medium has backpressure of its own: stop reading, or with false read again. */
  onFull?(full: boolean): void
  /** What this end sends needs no credit, and goes one stream after another. */
  readonly selfPaced?: boolean
}

export interface StreamCodecs {
  readonly sending: StreamCodec
  readonly receiving: StreamCodec
}

export const STREAM_FRAME_KINDS: ReadonlySet<string> = new Set([
  'items',
  'bytes',
  'buffer',
  'end',
  'credit',
  'stop',
])

/** The streams and Blobs on one connection, in both directions. Each is known by its call's id and its own number. */
export class Multiplexer implements SenderPort {
  readonly codec: StreamCodec
  blocked = false
  readonly incoming = new Map<number, StreamReceiver[]>()
  readonly outgoing = new Map<number, StreamSender[]>()
  readonly #receiving: StreamCodec
  readonly #port: MultiplexerPort
  /** Those that are read as fast as they come. */
  readonly #eager = new WeakSet<StreamReceiver>()
  /** For each call in `incoming`, since decoding a stream's error may run a user's code. */
  readonly #contexts = new Map<number, ReturnType<typeof keepContext>>()
  readonly #onOpen = new WeakMap<StreamReceiver, (bytes: number) => void>()
  #full = 0
  // Deferred, so that calls which wait for the same connection are written first.
  readonly #resumeSoon = oncePerTick(() => {
    for (const senders of this.outgoing.values()) for (const sender of senders) sender.resume()
  })

  constructor(codecs: StreamCodecs, port: MultiplexerPort) {
    this.codec = codecs.sending
    this.#receiving = codecs.receiving
    this.#port = port
  }

  write(parts: Payload[]): void {
    if (!this.#port.write(parts)) this.blocked = true
  }

  resume(): void {
    this.blocked = false
    this.#resumeSoon()
  }

  /** Sends a call's attachments, each from its first credit unless `atOnce`. Resolves when all have ended. */
  async send(id: number, attached: readonly object[], atOnce: boolean): Promise<void> {
    const { selfPaced = false } = this.#port
    const inCall = contextOf(attached)
    const senders = attached.map((value, index) => {
      const stream =
        stateOf(value) && !isCounted(attached) ? (value as Stream) : new Stream(uploadSource(attached, value))
      return inCall(() => new StreamSender(stream, `${id},${index}`, this, selfPaced || isBlob(value)))
    })
    this.outgoing.set(id, senders)
    // The other end needs every Blob before it can read any stream.
    const isStream = (sender: StreamSender): number => Number(!isBlob(attached[senders.indexOf(sender)]))
    for (const sender of attached.every(isBlob)
      ? senders
      : senders.toSorted((a, b) => isStream(a) - isStream(b))) {
      if ((atOnce || selfPaced) && this.outgoing.get(id) === senders) sender.grant(WINDOW)
      await sender.ended
    }
    if (this.outgoing.get(id) === senders) this.outgoing.delete(id)
  }

  /** Opens a receiver for each attachment. `onClosed` runs after the last has closed. */
  receive(
    id: number,
    manifest: readonly Attachment[],
    hooks: Pick<ReceiverPort, 'onStart' | 'onWait'> & {
      asks: boolean
      onClosed?(): void
      /** A stream's reader has come to a frame whose items take so many bytes. A throw fails that stream. */
      onOpen?(index: number, bytes: number): void
    },
  ): StreamReceiver[] {
    let open = manifest.length
    const receivers = manifest.map(({ size }, index) => {
      const grant = (cost: number): void => this.#sendControl(`credit=${id},${index},${cost}`)
      const receiver = new StreamReceiver({
        onStart() {
          hooks.onStart?.()
          if (hooks.asks) grant(WINDOW)
        },
        onWait: hooks.onWait,
        grant: (cost) => size === undefined && grant(cost),
        onFull: (full) => this.#setFull(full),
        onClosed: (early) => {
          if (early) this.#sendControl(`stop=${id},${index}`)
          if (--open > 0) return
          this.incoming.delete(id)
          this.#contexts.delete(id)
          hooks.onClosed?.()
        },
      })
      const { onOpen } = hooks
      if (onOpen && size === undefined) this.#onOpen.set(receiver, (bytes) => onOpen(index, bytes))
      return receiver
    })
    this.incoming.set(id, receivers)
    this.#contexts.set(id, keepContext())
    return receivers
  }

  /** Gives the values for the receivers that `receive` opened, once every Blob among them is whole. */
  async gather(receivers: readonly StreamReceiver[], manifest: readonly Attachment[]): Promise<unknown[]> {
    const values = receivers.map((receiver, index) => {
      const attachment = manifest[index] as Attachment
      if (attachment.size === undefined) return new Stream(receiver)
      this.#eager.add(receiver)
      return assemble(receiver, attachment).catch((cause) => {
        throw wrapError(cause, 'encode', 'a Blob did not arrive')
      })
    })
    return Promise.all(values)
  }

  onFrame(kind: string, [id = -1, index = -1, cost = 0]: readonly number[], payload?: Uint8Array): void {
    if (kind === 'credit') this.outgoing.get(id)?.[index]?.grant(cost)
    else if (kind === 'stop') this.outgoing.get(id)?.[index]?.stop()
    else if (payload) this.#deliver(kind, id, index, cost, payload)
  }

  /** A frame was too large to read. */
  onOversized([id = -1, index = -1]: readonly number[], error: AsirError): void {
    this.incoming
      .get(id)
      ?.[index]?.end(
        { error: asOwnRefusal(wrapError(error, 'too_large', 'cannot read the stream', true)) },
        true,
      )
  }

  /** Readers get `error` after the items that have come. With `tell`, their senders hear of it. */
  endIncoming(id: number, error: unknown, tell: boolean): void {
    for (const receiver of this.incoming.get(id) ?? []) receiver.end({ error }, tell)
  }

  /** With `keepUnstarted`, a source that was never asked for an item is left as it is, so that it can be sent again. */
  endOutgoing(id: number, cause: unknown, keepUnstarted = false): void {
    const senders = this.outgoing.get(id) ?? []
    this.outgoing.delete(id)
    for (const sender of senders) {
      if (keepUnstarted && !sender.started) sender.abandon()
      else sender.stop(cause)
    }
  }

  #deliver(kind: string, id: number, index: number, cost: number, payload: Uint8Array): void {
    const receiver = this.incoming.get(id)?.[index]
    if (kind === 'end') receiver?.end(this.#contexts.get(id)?.(() => decodeEnd(this.#receiving, payload)))
    // Its call may have failed here without the sender's knowing.
    else if (!receiver) this.#sendControl(`stop=${id},${index}`)
    // Text can take three bytes for each that its sender counted.
    else if (receiver.held <= 4 * WINDOW || this.#port.onFull || this.#eager.has(receiver))
      receiver.push(toItemFrame(this.#receiving, kind, cost, payload, this.#onOpen.get(receiver)))
    else receiver.end({ error: pastCredit() }, true)
  }

  #sendControl(label: string): void {
    if (this.#port.steer) this.#port.steer(label)
    else this.write(frameParts('', label))
  }

  #setFull(full: boolean): void {
    this.#full += full ? 1 : -1
    if (this.#full === Number(full)) this.#port.onFull?.(full)
  }
}

/** Whether a frame that is over `maxPayload` is read all the same, as a piece of a stream that is open. */
export function takesPiece(multiplexer: Multiplexer | undefined, label: string, size: number): boolean {
  const { kind, ids } = parseLabel(label)
  return multiplexer?.incoming.has(ids[0] as number) === true && size <= longestFrame(kind)
}

function pastCredit(): AsirError {
  return new AsirError('overloaded', 'the sender of a stream went past its credit', { mayHaveRun: true })
}
