import { onAbort } from '@asir/core'
import type { Clock } from './clock.js'

interface Repeater {
  /** When its step runs next. */
  at: number
  isRunning: boolean
}

interface Host {
  readonly clock: Clock
  until(isDone: () => boolean, signal: AbortSignal): Promise<void>
  wake(): void
  resetAlarms(): void
}

/** The schedulers of a queue. They wait by its clock, so that `advance` can stop at each of their times. */
export class Repeaters {
  readonly #host: Host
  readonly #all = new Set<Repeater>()

  constructor(host: Host) {
    this.#host = host
  }

  get times(): number[] {
    return [...this.#all].map(({ at }) => at).filter(Number.isFinite)
  }

  get areIdle(): boolean {
    const now = this.#host.clock.now()
    return [...this.#all].every(({ at, isRunning }) => !isRunning && at > now)
  }

  /** Each runs its step again no later than this. */
  runBy(time: number): void {
    for (const repeater of this.#all) repeater.at = Math.min(repeater.at, time)
    if (this.#all.size > 0) this.#host.clock.setAlarm(time)
  }

  async repeat(step: () => Promise<number>, stop: AbortSignal): Promise<void> {
    const { clock } = this.#host
    const repeater = { at: 0, isRunning: false }
    this.#all.add(repeater)
    const forget = onAbort(stop, () => this.#all.delete(repeater))
    while (!stop.aborted) {
      Object.assign(repeater, { at: Number.POSITIVE_INFINITY, isRunning: true })
      const wait = await step()
      Object.assign(repeater, { at: Math.min(repeater.at, clock.now() + wait), isRunning: false })
      this.#host.resetAlarms()
      this.#host.wake()
      await this.#host.until(() => clock.now() >= repeater.at, stop)
    }
    forget()
    this.#host.resetAlarms()
    this.#host.wake()
  }
}
