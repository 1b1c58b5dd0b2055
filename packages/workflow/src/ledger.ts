import { digestOf, type Entry, stemOf } from './entry.js'

const slotOf = (id: string, digest = ''): string => `${stemOf(id)} ${digest}`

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
  /** Outcomes that a retry has taken out of their order. A task that is asked for again takes its own over. */
  readonly #shelf = new Map<string, Map<string, Entry>>()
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

  get hasShelved(): boolean {
    return this.#shelf.size > 0
  }

  /** The task has an outcome, in its order or on the shelf. */
  has(id: string): boolean {
    return this.outcomes.some((entry) => entry.id === id) || this.#shelf.get(slotOf(id))?.has(id) === true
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
      if (replay.reuses) this.#unshelve(slotOf(id, replay.digest), replay.reuses)
      if (replay.event) this.events.delete(replay.event)
      if (state === 'running' || state === 'waiting') this.notes.set(id, entry)
      else {
        this.notes.delete(id)
        this.outcomes.push(entry)
      }
    }
  }

  /** A retry may ask for tasks in another order, so one with the same name and arguments will do. */
  takeShelved(id: string, digest: string | undefined): Entry | undefined {
    if (!this.hasShelved) return undefined
    const slot = slotOf(id, digest)
    const entries = this.#shelf.get(slot)
    const entry = entries?.get(id) ?? entries?.values().next().value
    if (entry) this.#unshelve(slot, entry.id)
    return entry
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
    if (index >= 0) this.#shelve(index)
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
    for (const entry of this.outcomes.splice(index)) {
      if (!entry.state) continue
      const slot = slotOf(entry.id, entry.replay.digest)
      entry.replay.key ??= this.keyOf(entry.id)
      this.#shelf.set(slot, (this.#shelf.get(slot) ?? new Map()).set(entry.id, entry))
    }
  }

  #unshelve(slot: string, id: string): void {
    const entries = this.#shelf.get(slot)
    if (entries?.delete(id) && entries.size === 0) this.#shelf.delete(slot)
  }
}
