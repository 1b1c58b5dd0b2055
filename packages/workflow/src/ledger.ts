import { digestOf, type Entry } from './entry.js'
import { Shelf } from './shelf.js'

/** What a journal's entries add up to. Stored entries and new ones pass through the same `apply`. */
export class Ledger {
  /** The entries that the code is given, in order: each task's outcome, a cancel, and the limit. */
  readonly outcomes: Entry[] = []
  /** The latest entry of each task that has begun and not ended. */
  readonly notes = new Map<string, Entry>()
  /** Those that no wait has taken, oldest first. */
  readonly events = new Map<string, Entry>()
  /** The latest entry of each undo. */
  readonly undos = new Map<string, Entry>()
  start: Entry | undefined
  /** The `cancel` or `_limit` that stops the body. */
  stop: Entry | undefined
  /** The body has failed or was cancelled. */
  end: Entry | undefined
  /** How many of the outcomes are the body's, once it has ended. */
  bodyLength = Number.POSITIVE_INFINITY
  /** Every undo has succeeded. */
  undone: Entry | undefined
  isCancelled = false
  /** The `n` of the latest entry. */
  last = 0
  readonly shelf = new Shelf()
  readonly #run: string
  readonly #attempt: string
  #retries = 0

  /** `run` is unique to the job, and `attempt` is the job's present one. */
  constructor(run: string, attempt: string) {
    this.#run = run
    this.#attempt = attempt
  }

  get round(): number {
    return this.start?.replay.round ?? 0
  }

  /** The task has an outcome, in its order or on the shelf. */
  has(id: string): boolean {
    return [...this.outcomes, ...this.shelf.all].some((entry) => entry.id === id)
  }

  keyOf(id: string): string {
    return digestOf(`${this.#run}\n${this.round}.${this.#retries}\n${id}`, 32)
  }

  apply(entry: Entry): void {
    const { id, kind, state, replay } = entry
    if (replay.n <= this.last) return
    this.last = replay.n
    if (kind === '_start') this.start = entry
    else if (kind === '_end') this.#applyEnd(entry)
    else if (kind === '_undone') this.undone = entry
    else if (kind === 'event') this.events.set(id, entry)
    else if (kind === 'undo') this.#applyUndo(entry)
    else if (kind === 'cancel' || kind === '_limit') this.#applyStop(entry)
    else {
      if (replay.root) this.shelf.remove(replay.root)
      if (replay.event) this.events.delete(replay.event)
      if (state === 'running' || state === 'waiting') this.notes.set(id, entry)
      else {
        this.notes.delete(id)
        this.outcomes.push(entry)
      }
    }
  }

  #applyStop(entry: Entry): void {
    this.isCancelled ||= entry.kind === 'cancel'
    if (this.end) return
    this.stop ??= entry
    this.outcomes.push(entry)
  }

  #applyEnd(entry: Entry): void {
    const { attempt, from = 0 } = entry.replay
    this.notes.clear()
    if (entry.undoes || attempt === this.#attempt) {
      this.end = entry
      this.bodyLength = this.outcomes.length
      return
    }
    const index = this.outcomes.findIndex(({ replay }) => replay.n >= from)
    const first = this.outcomes[index]
    // The code gave up because this wait timed out, so the retry waits again.
    if (first?.kind === 'wait' && first.replay.n === from && first.result === undefined)
      first.state = 'failed'
    if (first) this.#shelve(index)
    this.#retries++
    this.stop = undefined
    this.isCancelled = false
  }

  #applyUndo(entry: Entry): void {
    this.undos.set(entry.id, entry)
    this.notes.clear()
    if (entry.state === 'done') this.outcomes.length = this.bodyLength
    else this.#shelve(this.bodyLength)
  }

  #shelve(index: number): void {
    const entries = this.outcomes.splice(index).filter(({ state }) => state)
    for (const entry of entries) entry.replay.key ??= this.keyOf(entry.id)
    this.shelf.put(entries)
  }
}
