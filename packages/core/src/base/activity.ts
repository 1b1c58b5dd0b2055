/** Counts work in progress, so that closing can wait for it. */
export class Activity {
  #count = 0
  #waiters: (() => void)[] = []

  get size(): number {
    return this.#count
  }

  begin(): void {
    this.#count++
  }

  end(): void {
    if (--this.#count > 0 || this.#waiters.length === 0) return
    for (const wake of this.#waiters.splice(0)) wake()
  }

  /** Counts `work` until it settles, and returns it. */
  track<Value>(work: Promise<Value>): Promise<Value> {
    this.begin()
    const end = (): void => this.end()
    work.then(end, end)
    return work
  }

  idle(): Promise<void> {
    return this.#count === 0 ? Promise.resolve() : new Promise((resolve) => this.#waiters.push(resolve))
  }
}
