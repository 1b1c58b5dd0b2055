import { Slots } from '../../base/slots.js'
import type { Job } from './job-types.js'

/** A worker's places for jobs. A job that only waits may lend its own, and must take one again before it goes on. */
export class WorkerSlots extends Slots {
  /** Each with its wait for a slot, once it has asked for one. */
  readonly #lenders = new Map<Job, Promise<void> | undefined>()
  readonly #onFreed: () => void

  constructor(count: number, onFreed: () => void) {
    super(count)
    this.#onFreed = onFreed
  }

  lend(job: Job): void {
    if (this.#lenders.has(job)) return
    this.#lenders.set(job, undefined)
    this.#free()
  }

  /** Undefined if the job has its slot. */
  takeBack(job: Job): Promise<void> | undefined {
    if (!this.#lenders.has(job)) return undefined
    // The job may have ended meanwhile.
    const taken =
      this.#lenders.get(job) ?? this.take().then(() => void (this.#lenders.delete(job) || this.#free()))
    this.#lenders.set(job, taken)
    return taken
  }

  end(job: Job): void {
    if (this.#lenders.size === 0 || !this.#lenders.delete(job)) this.release()
  }

  #free(): void {
    this.release()
    this.#onFreed()
  }
}
