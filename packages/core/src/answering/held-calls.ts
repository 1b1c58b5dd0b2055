import { AsirError } from '../base/asir-error.js'
import { exceedsHeap } from '../base/heap.js'
import { LIMITS } from '../base/options.js'

// The promises, signal and timer that a call has beside its values, in bytes.
const OVERHEAD = 2048
const SMALL_CALL = 16 * 1024
// Shares of the heap. Small calls have room beyond that of large ones, so that one greedy caller does not shut others out.
const LARGE_CALLS = 0.3
const ALL_CALLS = 0.4
const DELAYED_CALLS = 0.25

/** The memory of the calls that a server holds over all its connections, whether they run or wait for anything. */
export class HeldCalls {
  #bytes = 0
  #delayedBytes = 0

  /** A call that is alone always has room, since its own size was checked as it was decoded. */
  hasRoomFor(size: number): boolean {
    return this.#bytes === 0 || !exceedsHeap(this.#bytes + size, size > SMALL_CALL ? LARGE_CALLS : ALL_CALLS)
  }

  get hasRoomForDelayed(): boolean {
    return this.#delayedBytes < LIMITS.maxHeldBytes && !exceedsHeap(this.#delayedBytes, DELAYED_CALLS)
  }

  /** Throws `overloaded` unless there is room. */
  check(size: number): void {
    if (this.hasRoomFor(size)) return
    const text = 'the calls that the server holds take too much of its heap (--max-old-space-size)'
    throw new AsirError('overloaded', text)
  }

  /** With a `count` of -1 it takes the call off again, as does the next. */
  add(size: number, count: 1 | -1): void {
    this.#bytes += count * (size + OVERHEAD)
  }

  addDelayed(size: number, count: 1 | -1): void {
    this.#delayedBytes += count * (size + OVERHEAD)
  }
}
