import { after } from '@asir/core'

/** A queue's own time. It runs with the machine's clock, or with a test's fake one, and can be moved ahead. */
export class Clock {
  readonly #onAlarm: () => void
  readonly #alarms = new Map<number, () => void>()
  #lead = 0
  #last = 0

  constructor(onAlarm: () => void) {
    this.#onAlarm = onAlarm
  }

  /** It never goes back, as the machine's clock does when a test ends its fake timers. */
  now(): number {
    this.#lead = Math.max(this.#lead, this.#last - Date.now())
    this.#last = Date.now() + this.#lead
    return this.#last
  }

  moveTo(time: number): void {
    this.#last = Math.max(this.now(), time)
  }

  /** Keeps a timer for each time, because fake timers may move without `Date`, and what is left of one is unknown. */
  setAlarm(time: number): void {
    if (this.#alarms.has(time) || time <= this.now()) return
    const ring = (): void => {
      this.#alarms.delete(time)
      this.moveTo(time)
      this.#onAlarm()
    }
    this.#alarms.set(time, after(time - this.now(), ring))
  }

  clearAlarms(): void {
    for (const cancel of this.#alarms.values()) cancel()
    this.#alarms.clear()
  }
}
