import { HeldCalls } from '../../answering/held-calls.js'
import { Fifo } from '../../base/fifo.js'

// A worker runs at most 1,024 jobs, so those under this many bytes cannot fill a heap together.
const SMALL_JOB = 16 * 1024

/** Lets a worker's large jobs run only as its heap has room for their values. */
export class JobMemory {
  readonly #held = new HeldCalls()
  readonly #waiting = new Fifo<readonly [size: number, start: () => void]>()

  /** Undefined if the job may start now. Otherwise it resolves when it may. `release` must follow either. */
  take(size: number): Promise<void> | undefined {
    if (size < SMALL_JOB) return undefined
    if (this.#waiting.size > 0 || !this.#held.hasRoomFor(size))
      return new Promise((start) => this.#waiting.push([size, start]))
    this.#held.add(size)
    return undefined
  }

  release(size: number): void {
    if (size < SMALL_JOB) return
    this.#held.add(-size)
    for (
      let next = this.#waiting.peek();
      next && this.#held.hasRoomFor(next[0]);
      next = this.#waiting.peek()
    ) {
      this.#waiting.shift()
      this.#held.add(next[0])
      next[1]()
    }
  }
}
