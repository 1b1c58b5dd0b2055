import { backoff } from '../base/backoff.js'
import { realTime } from '../base/real-time.js'
import { sleepUnref } from '../base/timers.js'

// A step that finds nothing within this many ms has returned without blocking.
const AT_ONCE = 20
const LONGEST_HOLD = 20

/** Keeps a loop around a driver's step from spinning. It does not keep the process alive. */
export class Pacer {
  readonly #waitAfter = backoff({ delay: 2, maxDelay: 250 })
  #started = 0
  #emptyReturns = 0
  /** When the loop last began to run without letting timers fire. */
  #heldSince: number | undefined

  /** Call before the step. */
  begin(): void {
    this.#started = realTime.now()
  }

  /** Call after it. It waits if the step keeps coming back empty at once, or if timers are being starved. */
  end(found: boolean, stop?: AbortSignal): Promise<void> | undefined {
    const now = realTime.now()
    this.#emptyReturns = found || now - this.#started >= AT_ONCE ? 0 : this.#emptyReturns + 1
    // A few in a row are ordinary, as when another worker is quicker.
    if (this.#emptyReturns > 3) return sleepUnref(this.#waitAfter(this.#emptyReturns - 3), stop)
    if (this.#heldSince !== undefined)
      return now - this.#heldSince > LONGEST_HOLD ? sleepUnref(0, stop) : undefined
    this.#heldSince = now
    void sleepUnref(LONGEST_HOLD / 2).then(() => {
      this.#heldSince = undefined
    })
    return undefined
  }
}
