import { AsirError } from '../base/asir-error.js'
import { exceedsHeap } from '../base/heap.js'
import { LIMITS } from '../base/options.js'

/** About the bytes of the promises, signal and timer that a call has once its handler has it. */
export const HANDLER_BYTES = 2048
// Shares of the heap.
const CALLS = 0.3
const WITH_RESERVE = 0.4
const DELAYED_CALLS = 0.25

export const outOfMemory = (): AsirError =>
  new AsirError(
    'overloaded',
    'the calls that the server holds take too much of its heap (--max-old-space-size)',
  )

/** The memory of the calls that a server holds over all its connections, whether they run or wait for anything. */
export class HeldCalls {
  #bytes = 0
  #delayedBytes = 0

  /**
   * A call that is alone always has room, since its own size was checked as it was decoded. A reserve is kept for
   * `modest` callers, so that a greedy one does not shut them out.
   */
  hasRoomFor(bytes: number, modest = false): boolean {
    return this.#bytes === 0 || !exceedsHeap(this.#bytes + bytes, modest ? WITH_RESERVE : CALLS)
  }

  get hasRoomForDelayed(): boolean {
    return this.#delayedBytes < LIMITS.maxHeldBytes && !exceedsHeap(this.#delayedBytes, DELAYED_CALLS)
  }

  /** Negative bytes are taken off. */
  add(bytes: number): void {
    this.#bytes += bytes
  }

  /** Counts toward the lower limit on delayed calls. */
  addDelayed(bytes: number): void {
    this.#delayedBytes += bytes
  }
}
