interface Alarm {
  readonly at: number
  ring: (() => void) | undefined
}

/** The moments for which a run waits. It has no timer, since they must ring in order with the run's letters. */
export class Alarms {
  /** Latest first, while sorted. */
  readonly #alarms: Alarm[] = []
  readonly #added: Alarm[] = []

  /** Infinity if there is none. */
  get next(): number {
    if (this.#added.length > 0) {
      // Of two for one moment, the older rings first.
      const all = [...this.#added.splice(0).reverse(), ...this.#alarms.splice(0)]
      for (const alarm of all.sort((a, b) => b.at - a.at)) if (alarm.ring) this.#alarms.push(alarm)
    }
    while (this.#alarms.length > 0 && !this.#alarms.at(-1)?.ring) this.#alarms.pop()
    return this.#alarms.at(-1)?.at ?? Number.POSITIVE_INFINITY
  }

  /** Gives a function that takes it back. */
  set(at: number, ring: () => void): () => void {
    const alarm: Alarm = { at, ring }
    if (Number.isFinite(at)) this.#added.push(alarm)
    return () => {
      alarm.ring = undefined
    }
  }

  ringUntil(now: number): void {
    while (this.next <= now) this.#alarms.pop()?.ring?.()
  }
}
