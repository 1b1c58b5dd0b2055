import { wrapError } from '../base/asir-error.js'
import { NodeBuffer, type Payload } from '../base/payload.js'
import { now } from '../base/system-timers.js'
import { oncePerTick } from '../base/ticks.js'
import { nextTurn } from '../base/timers.js'
import { threwWhileRead } from '../encoding/refusal.js'
import { frameParts } from '../framing/frame.js'
import { encapsulate, forwardable } from '../message/exception.js'
import { keepContext } from '../service/current-call.js'
import { withBlobsInline } from '../streams/inline-blobs.js'
import { keepSourceOpen, type Stream, type StreamEnd, type StreamState, stateOf } from '../streams/stream.js'
import { type Flattened, LARGE_TREE } from '../values/flatten.js'
import type { Envelope, Tree } from '../values/tree.js'
import { copyOf, encodeEnd, type StreamCodec } from './stream-codec.js'
import { LEAST_COST, WINDOW } from './stream-receiver.js'

export interface SenderPort {
  readonly codec: StreamCodec
  /** The medium takes no more for now. */
  readonly blocked: boolean
  write(parts: Payload[]): void
}

const ITEM: Envelope = { depth: 1, names: ['item'] }
const MOST_ITEMS = 256
// Items are flushed after this many ms, because a producer that computes between them may never let the tick end.
const LONGEST_GATHERING = 2
// Below this, a frame of its own costs more than the coder does.
const WORTH_SENDING_RAW = 4096

/** The sending end of one stream. It asks for an item only while it has credit. */
export class StreamSender {
  /** Resolves when nothing more will be written. */
  readonly ended: Promise<void>
  /** It has asked for an item. */
  started = false
  /** Held so that the stream is not garbage-collected, which would stop its source. */
  readonly stream: Stream
  readonly #state: StreamState
  readonly #port: SenderPort
  readonly #ids: string
  readonly #flushSoon = oncePerTick(() => this.#flush())
  /** Credit comes by the connection, and encoding an item may run a user's code. */
  readonly #inCall = keepContext()
  #trees: Tree[] = []
  #size = 0
  #cost = 0
  #since = 0
  #credit = 0
  readonly #selfPaced: boolean
  #silenced = false
  /** Why an item could not be written. It is reported even if the source ended first. */
  #failure: unknown
  #wake: (() => void) | undefined
  #onEnded!: () => void

  /** Once started, one that is `selfPaced` needs no credit, and only the medium holds it back. */
  constructor(stream: Stream, ids: string, port: SenderPort, selfPaced: boolean) {
    this.stream = stream
    this.#state = stateOf(stream)
    this.#ids = ids
    this.#port = port
    this.#selfPaced = selfPaced
    this.ended = new Promise((resolve) => {
      this.#onEnded = resolve
    })
    void this.#state.ended
      .then((end) => this.#finish(end))
      .catch(() => {})
      .then(this.#onEnded)
  }

  /** Ends this sender without reading or stopping its source. */
  abandon(): void {
    this.#silenced = true
    keepSourceOpen(this.stream)
    this.#onEnded()
  }

  grant(cost: number): void {
    this.#credit += cost
    if (this.started) this.resume()
    else this.#inCall(() => this.#pump()).catch((error) => this.#state.fail(error))
  }

  resume(): void {
    this.#wake?.()
  }

  /** The other end takes no more. Without a `cause`, its reader has left. */
  stop(cause?: unknown): void {
    this.#silenced = true
    if (cause === undefined) this.#state.stop().catch(() => {})
    else this.#state.fail(cause)
  }

  async #pump(): Promise<void> {
    this.started = true
    const { maxPayload } = this.#port.codec
    const longest = Math.ceil(Math.min(maxPayload / 2, WINDOW))
    for (;;) {
      if (this.#credit <= 0 || this.#port.blocked) await this.#room()
      const { done, value } = await this.#state.next()
      if (done || this.#state.end) return
      if (!(value instanceof Uint8Array) || value.length <= maxPayload / 2) {
        const adding = this.#add(value)
        if (adding) await adding
        continue
      }
      for (let at = 0; at < value.length && !this.#state.end; at += longest) {
        this.#add(value.subarray(at, at + longest))
        await this.#room()
      }
    }
  }

  async #room(): Promise<void> {
    this.#flush()
    if (this.#selfPaced && this.#credit <= 0) {
      // A producer that never waits, on a medium that never blocks, would keep everything else from running.
      await nextTurn()
      this.#credit = WINDOW
    }
    while ((this.#credit <= 0 || this.#port.blocked) && !this.#state.end)
      await new Promise<void>((resolve) => {
        this.#wake = resolve
      })
  }

  #add(item: unknown): Promise<void> | undefined {
    const { stages, bare, maxPayload } = this.#port.codec
    if (bare && item instanceof Uint8Array && item.length >= WORTH_SENDING_RAW) {
      this.#flush()
      this.#credit -= item.length
      // The producer may use its buffer again before the socket has read it.
      this.#write(NodeBuffer?.isBuffer(item) ? 'buffer' : 'bytes', item.length, copyOf(item))
      return undefined
    }
    try {
      this.#gather(stages.flatten([item], ITEM))
      return undefined
    } catch (refusal) {
      const gather = (copy: unknown): void => this.#gather(stages.flatten([copy], ITEM))
      try {
        return withBlobsInline(item, gather, refusal, maxPayload)
      } catch (cause) {
        throw unsendable(cause)
      }
    }
  }

  #gather({ tree, size }: Flattened): void {
    if (this.#size + size > LARGE_TREE) this.#flush()
    const cost = Math.max(size, LEAST_COST)
    const count = this.#trees.push((tree as Tree[])[0] as Tree)
    this.#size += size
    this.#cost += cost
    this.#credit -= cost
    if (count === 1) {
      this.#since = now()
      this.#flushSoon()
    }
    if (count >= MOST_ITEMS || size >= LARGE_TREE || now() - this.#since > LONGEST_GATHERING) this.#flush()
  }

  #flush(): void {
    if (this.#trees.length === 0) return
    const [trees, cost] = [this.#trees, this.#cost]
    this.#trees = []
    this.#size = 0
    this.#cost = 0
    this.#writeItems(trees, cost)
  }

  /** Halves a frame that cannot be written, so that the items before the one at fault still arrive. */
  #writeItems(trees: Tree[], cost: number): boolean {
    try {
      const payload = this.#port.codec.stages.write(trees)
      const more = Math.max(0, payload.length - cost)
      this.#credit -= more
      this.#write('items', cost + more, payload)
      return true
    } catch (cause) {
      const [half, share] = [trees.length >> 1, Math.floor(cost / 2)]
      if (half > 0)
        return (
          this.#writeItems(trees.slice(0, half), share) && this.#writeItems(trees.slice(half), cost - share)
        )
      this.#failure = unsendable(cause)
      this.#state.fail(this.#failure)
      return false
    }
  }

  #write(kind: string, cost: number, payload: Payload): void {
    if (!this.#silenced) this.#port.write(frameParts(payload, `${kind}=${this.#ids},${cost}`))
  }

  #finish({ how, error }: StreamEnd): void {
    this.resume()
    if (this.#silenced) return
    this.#flush()
    const told = (thrown: unknown): ReturnType<typeof forwardable> => forwardable(encapsulate(thrown), false)
    const own = how === 'done' ? undefined : (this.#state.exception ?? told(error ?? cutShort()))
    this.#write('end', 0, encodeEnd(this.#port.codec, this.#failure ? told(this.#failure) : own))
  }
}

// What a getter threw has not been checked against `forwardable`, so its text is left out.
const unsendable = (cause: unknown): Error =>
  threwWhileRead(cause)
    ? wrapError('it threw while it was read', 'encode', 'an item of the stream cannot be sent', true)
    : wrapError(cause, 'encode', 'an item of the stream cannot be sent', true)

const cutShort = (): Error =>
  wrapError('it was stopped by another reader', 'closed', 'the stream did not end', true)
