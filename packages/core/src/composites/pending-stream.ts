import { AsirError } from '../base/asir-error.js'
import { toThrown } from '../message/exception.js'
import type { Result } from '../message/message.js'
import { type Step, Stream } from '../streams/stream.js'

/** A stream that its caller holds while attempts are still being made for its first item. */
export class PendingStream {
  /** The caller has stopped reading. */
  isLeft = false
  #current: Stream | undefined
  #first: Step | undefined
  #chosen = false
  #onChosen!: (outcome: Promise<Result | undefined>) => void
  #onRead!: () => void
  readonly #outcome = new Promise<Result | undefined>((resolve) => {
    this.#onChosen = resolve
  })
  readonly #read = new Promise<void>((resolve) => {
    this.#onRead = resolve
  })

  constructor() {
    this.#outcome.catch(() => {})
  }

  /** Makes the stream for the caller. */
  take(): Stream {
    return new Stream({
      next: () => (this.#chosen ? (this.#current as Stream).next() : this.#firstStep()),
      stop: () => {
        this.isLeft = true
        this.#onRead()
        return this.#current?.return()
      },
    })
  }

  /** Resolves when an attempt's stream has given its first item or has ended, and rejects if it fails first. */
  async begin(stream: unknown): Promise<void> {
    this.#current = stream as Stream
    if (this.isLeft) await this.#current.return()
    // Waits for the caller's first read, so that a stream which nobody reads is released as any other is.
    await this.#read
    this.#first = await this.#current.next()
  }

  follow(outcome: Promise<Result | undefined>): void {
    this.#onChosen(outcome)
  }

  async #firstStep(): Promise<Step> {
    this.#onRead()
    const result = await this.#outcome
    if (result?.exception) throw toThrown(result.exception)
    if (!this.#first)
      throw new AsirError('invalid', 'a later attempt did not answer with a stream', { mayHaveRun: true })
    this.#chosen = true
    return this.#first
  }
}
