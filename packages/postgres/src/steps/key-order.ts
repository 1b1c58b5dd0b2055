import type { Tracking } from '@asir/core'
import { jobRules, type NewJob } from '@asir/core/driver'

/** The calls of one key that have yet to be sent. Only the last one's arguments are. */
interface Pending {
  job: NewJob
  readonly stored: Promise<unknown>
  settle(outcome: unknown): void
}

/**
 * Stores debounced calls, one of each key at a time. A call that finds its key locked is tried again later, and would
 * then replace the arguments of a call that came after it.
 */
export class KeyOrder {
  /** Resolves once the server has answered what was last sent. It rejects if the connection has broken. */
  answered: Promise<unknown> = Promise.resolve()
  readonly #store: (jobs: readonly NewJob[]) => Promise<unknown[]>
  readonly #pending = new Map<string, Pending>()
  readonly #sent = new Set<string>()
  #isGathering = false

  constructor(store: (jobs: readonly NewJob[]) => Promise<unknown[]>) {
    this.#store = store
  }

  /** Gives the id of the job that has the call. */
  add(job: NewJob): Promise<unknown> {
    const key = jobRules.debounceKeyOf((job.tracking as Tracking).id) as string
    const known = this.#pending.get(key)
    if (known) {
      known.job = job
      return known.stored
    }
    let settle: Pending['settle'] = () => {}
    const stored: Promise<unknown> = new Promise((resolve, reject) => {
      settle = (outcome) => (outcome instanceof Error ? reject(outcome) : resolve(outcome))
    }).then((id) => id ?? pending.job.tracking?.id)
    // If the connection breaks first, nobody awaits it.
    stored.catch(() => {})
    const pending = { job, stored, settle }
    this.#pending.set(key, pending)
    this.#sendSoon()
    return stored
  }

  #sendSoon(): void {
    if (this.#isGathering) return
    this.#isGathering = true
    this.answered = this.answered.then(
      () => this.#send(),
      () => this.#send(),
    )
    this.answered.catch(() => {})
  }

  async #send(): Promise<void> {
    this.#isGathering = false
    const free = [...this.#pending].filter(([key]) => !this.#sent.has(key))
    if (free.length === 0) return
    const answer = this.#store(free.map(([, { job }]) => job))
    for (const [index, [key, { settle, stored }]] of free.entries()) {
      this.#pending.delete(key)
      this.#sent.add(key)
      answer.then((outcomes) => settle(outcomes[index]), settle)
      const next = (): void => {
        this.#sent.delete(key)
        if (this.#pending.has(key)) this.#sendSoon()
      }
      stored.then(next, next)
    }
    await answer
  }
}
