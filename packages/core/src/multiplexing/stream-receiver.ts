import type { Source, Step } from '../streams/stream.js'

/** How far a sender may be ahead of its reader, in bytes. */
export const WINDOW = 1024 * 1024
/** An item counts as at least this many bytes, which bounds their number too. */
export const LEAST_COST = 1024
/** A stream that nobody has begun to read after this many ms is released. */
export const UNREAD_TIME = 30_000
export const UNREAD = `it was released, because nobody had begun to read it after ${UNREAD_TIME} ms`
/** The default of `maxBlobBytes`. */
export const MAX_BLOB_BYTES = 256 * 1024 * 1024

/** A frame of items, which is decoded only when the reader comes to it. */
export interface ItemFrame {
  /** The credit that its sender used for it. */
  readonly cost: number
  readonly size: number
  open(): readonly unknown[]
  revive(item: unknown): unknown
}

export interface ReceiverPort {
  /** The first read. */
  onStart?(): void
  /** The reader has taken frames, and the sender may send this much more. */
  grant(cost: number): void
  /** The reader has begun to wait, or with false has stopped. */
  onWait?(waiting: boolean): void
  onFull?(full: boolean): void
  /** Nothing more is taken. With `early`, the sender does not know that yet. */
  onClosed(early: boolean): void
}

/** The receiving end of one stream. */
export class StreamReceiver implements Source {
  /** The bytes that wait for the reader. */
  held = 0
  closed = false
  readonly #port: ReceiverPort
  #frames: ItemFrame[] = []
  #frame: ItemFrame | undefined
  #items: readonly unknown[] = []
  #at = 0
  #owed = 0
  #full = false
  #started = false
  #failure: { error: unknown } | undefined
  #wake: (() => void) | undefined

  constructor(port: ReceiverPort) {
    this.#port = port
  }

  push(frame: ItemFrame): void {
    if (this.closed) return
    this.#frames.push(frame)
    this.#hold(Math.max(frame.size, LEAST_COST))
    this.#wake?.()
  }

  /** The reader gets this end after the items that have already come. */
  end(failure?: { error: unknown }, early = false): void {
    if (this.closed) return
    this.closed = true
    this.#failure = failure
    this.#hold(0)
    this.#port.onClosed(early)
    this.#wake?.()
  }

  stop(): void {
    this.#frames = []
    this.#items = []
    this.end(undefined, true)
  }

  next(): Step | Promise<Step> {
    if (!this.#started) this.#port.onStart?.()
    this.#started = true
    try {
      while (this.#at >= this.#items.length && this.#frames.length > 0) this.#open()
      if (this.#at < this.#items.length)
        return { done: false, value: this.#frame?.revive(this.#items[this.#at++]) }
    } catch (error) {
      this.stop()
      throw error
    }
    if (this.#failure) throw this.#failure.error
    return this.closed ? { done: true, value: undefined } : this.#wait()
  }

  async #wait(): Promise<Step> {
    this.#port.onWait?.(true)
    await new Promise<void>((resolve) => {
      this.#wake = resolve
    })
    this.#wake = undefined
    this.#port.onWait?.(false)
    return this.next()
  }

  #open(): void {
    const frame = this.#frames.shift() as ItemFrame
    this.#frame = frame
    this.#items = frame.open()
    this.#at = 0
    this.#hold(-Math.max(frame.size, LEAST_COST))
    this.#owed += frame.cost
    if (this.#owed < WINDOW / 4 || this.closed) return
    this.#port.grant(this.#owed)
    this.#owed = 0
  }

  #hold(bytes: number): void {
    this.held += bytes
    const full = !this.closed && this.held > (this.#full ? WINDOW / 2 : WINDOW)
    if (full === this.#full) return
    this.#full = full
    this.#port.onFull?.(full)
  }
}
