import { realTime } from '@asir/core'
import type { DurableCall } from '@asir/core/driver'

const LONGEST = 2000
const LONGEST_SLEEP = 1000
const SHORTEST = 5
const MOST_RUNS = 1000

let lingering = 0

/**
 * A run that only waits stays in memory for about as long as waking it would cost, without its worker's slot. So a
 * fan-out does not replay for each child.
 */
export class Lingering {
  readonly #durable: DurableCall
  readonly #suspend: () => void
  #takeBack: (() => Promise<void>) | undefined
  #taking: Promise<void> | undefined
  #stopTimer: (() => void) | undefined
  #isDue = false

  constructor(durable: DurableCall, suspend: () => void) {
    this.#durable = durable
    this.#suspend = suspend
  }

  /** Goes on with a wait that has begun. `alarm` is the ms until the run's next. */
  start(children: number, entries: number, alarm: number): void {
    const forReplay = Math.min((children > 0 ? 50 + 5 * children : 0) + entries / 10, LONGEST)
    const time = alarm <= LONGEST_SLEEP ? Math.max(forReplay, alarm + 50) : forReplay
    const isOver = this.#stopTimer ? this.#isDue : time < SHORTEST || lingering >= MOST_RUNS
    if (isOver || this.#durable.closing?.aborted) this.#suspend()
    else if (!this.#stopTimer) {
      lingering++
      this.#takeBack ??= this.#durable.lendSlot()
      this.#stopTimer = realTime.after(time, () => {
        this.#isDue = true
        this.#suspend()
      })
    }
  }

  stop(): void {
    if (this.#stopTimer) lingering--
    this.#stopTimer?.()
    this.#stopTimer = undefined
    this.#isDue = false
  }

  /** Undefined if the run has its slot. */
  takeSlot(): Promise<void> | undefined {
    this.#taking ??= this.#takeBack?.().then(() => {
      this.#takeBack = this.#taking = undefined
    })
    return this.#taking
  }
}
