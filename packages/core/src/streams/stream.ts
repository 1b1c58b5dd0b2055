import type { EncapsulatedException } from '../message/message.js'

export type Step = IteratorResult<unknown, unknown>

/** How a stream ended. */
export interface StreamEnd {
  /** `stopped` means that its reader left early, as with `break`. */
  readonly how: 'done' | 'stopped' | 'failed'
  readonly items: number
  readonly error?: unknown
}

/** Where a stream's items come from. It is asked for one at a time. */
export interface Source {
  next(sent?: unknown): Step | Promise<Step>
  /** Runs at most once, possibly while a `next` is pending. `reason` is absent when the reader left. */
  stop(reason?: unknown): unknown
}

interface Reader {
  readonly sent: unknown
  resolve(step: Step): void
  reject(error: unknown): void
}

const STATE = Symbol.for('asir.stream')

/**
 * The state of a stream. It does not hold its `Stream`, so that the garbage collector can show when a reader has
 * dropped that.
 */
export class StreamState {
  readonly ended: Promise<StreamEnd>
  end: StreamEnd | undefined
  /** Settles once the source has cleaned up after an early end. */
  released: Promise<unknown> | undefined
  /** Set by a server: resolves once the producer has made its first item, or has ended. */
  started: Promise<unknown> | undefined
  /** Set by a server: what the reader may learn of the source's error, as a record and as a thing to throw. */
  screen: ((error: unknown) => [EncapsulatedException, unknown]) | undefined
  /** Set by a server: what the reader may learn of an item. */
  screenItem?: (item: unknown) => unknown
  exception: EncapsulatedException | undefined
  readonly #source: Source
  readonly #readers: Reader[] = []
  #onEnd!: (end: StreamEnd) => void
  #thrown: unknown
  #items = 0

  constructor(source: Source) {
    this.#source = source
    this.ended = new Promise((resolve) => {
      this.#onEnd = resolve
    })
  }

  next(sent?: unknown): Promise<Step> {
    return new Promise((resolve, reject) => {
      if (this.#readers.push({ sent, resolve, reject }) === 1) this.#pull()
    })
  }

  /** The reader has left. */
  async stop(reason?: unknown): Promise<void> {
    if (this.end) return
    // A generator cleans up only after its pending step, which may never end.
    const mayHang = this.#readers.length > 0 || this.#items === 0
    this.#cut('stopped', reason)
    if (!mayHang) await this.released
  }

  /** Ends it now. No item is delivered after this, and every read throws `error`. */
  fail(error: unknown): void {
    if (this.end) return
    this.#thrown = error
    this.#cut('failed', error)
  }

  #cut(how: 'stopped' | 'failed', reason: unknown): void {
    this.#finish(how, how === 'failed' ? reason : undefined)
    this.released = (async () => this.#source.stop(reason))()
    this.released.catch(() => {})
  }

  #finish(how: StreamEnd['how'], error?: unknown): void {
    this.end = { how, items: this.#items, error }
    this.#onEnd(this.end)
    this.#pull()
  }

  #pull(): void {
    if (this.end) {
      for (const { resolve, reject } of this.#readers.splice(0))
        if (this.end.how === 'failed') reject(this.#thrown)
        else resolve({ done: true, value: undefined })
      return
    }
    try {
      const step = this.#source.next(this.#readers[0]?.sent)
      if ('then' in step) step.then(this.#onStep, this.#onError)
      else this.#onStep(step)
    } catch (error) {
      this.#onError(error)
    }
  }

  readonly #onStep = (step: Step): void => {
    if (this.end) return
    try {
      const screened =
        this.screenItem && !step.done ? { done: false, value: this.screenItem(step.value) } : step
      this.#readers.shift()?.resolve(screened as Step)
    } catch (error) {
      this.fail(error)
      return
    }
    if (step.done) this.#finish('done')
    else if (++this.#items && this.#readers.length > 0) this.#pull()
  }

  readonly #onError = (error: unknown): void => {
    if (this.end) return
    ;[this.exception, this.#thrown] = this.screen?.(error) ?? [undefined, error]
    this.#finish('failed', error)
  }
}

// workerd may have none.
const dropped =
  globalThis.FinalizationRegistry &&
  new FinalizationRegistry<StreamState>((state) => state.stop().catch(() => {}))

function watch(stream: Stream, state: StreamState): void {
  dropped?.register(stream, state, state)
  // An ended state may hold an error whose stack holds the stream, and the registry would keep both for good.
  void state.ended.then(() => dropped?.unregister(state))
}

/** What the reader of a stream holds. It can be read once. */
export class Stream implements AsyncIterableIterator<unknown> {
  readonly #state: StreamState

  constructor(source: Source) {
    this.#state = new StreamState(source)
    watch(this, this.#state)
  }

  get [STATE](): StreamState {
    return this.#state
  }

  next(sent?: unknown): Promise<Step> {
    return this.#state.next(sent)
  }

  async return(value?: unknown): Promise<Step> {
    await this.#state.stop()
    return { done: true, value }
  }

  async throw(error: unknown): Promise<never> {
    await this.#state.stop()
    throw error
  }

  [Symbol.asyncIterator](): this {
    return this
  }
}

/** Keeps the source running even if this stream is garbage-collected. */
export function keepSourceOpen(stream: Stream): void {
  dropped?.unregister(stateOf(stream))
}

export function stateOf(value: Stream): StreamState
export function stateOf(value: unknown): StreamState | undefined
export function stateOf(value: unknown): StreamState | undefined {
  return typeof value === 'object' ? (value as Stream | null)?.[STATE] : undefined
}
