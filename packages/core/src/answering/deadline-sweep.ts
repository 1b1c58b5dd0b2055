import { realTime } from '../base/real-time.js'

// Looking for calls that have timed out takes a pass over all of them, so it is done at most this often, in ms.
const LEAST_BETWEEN_SWEEPS = 50

/**
 * One timer for the deadlines of many calls. A caller sends a notice when it times out, but not every medium delivers
 * that, so the server checks deadlines too.
 */
export class DeadlineSweep {
  readonly #sweep: () => void
  #cancel: (() => void) | undefined
  #due = Number.POSITIVE_INFINITY

  constructor(sweep: () => void) {
    this.#sweep = sweep
  }

  /** Sweeps no later than `due`, by `performance.now()`. */
  by(due: number): void {
    if (due >= this.#due) return
    this.stop()
    this.#due = due
    const run = (): void => {
      this.stop()
      this.#sweep()
    }
    this.#cancel = realTime.after(Math.max(LEAST_BETWEEN_SWEEPS, due - performance.now()), run, false)
  }

  stop(): void {
    this.#cancel?.()
    this.#due = Number.POSITIVE_INFINITY
  }
}
