import { onAbort, realTime } from '@asir/core'

/** Ends waits when something may have happened. */
export class Wakeup {
  /** Counts the calls of `wakeAll`, so that one between two waits is not missed. */
  wakeups = 0
  readonly #waiters = new Set<() => void>()

  readonly wakeAll = (): void => {
    this.wakeups++
    for (const wake of this.#waiters) wake()
  }

  /** Resolves at the next `wakeAll`, after `ms`, or when `signal` aborts. It does not keep the process alive. */
  wait(ms: number, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      let forget = (): void => {}
      const wake = (): void => {
        this.#waiters.delete(wake)
        stopTimer()
        forget()
        resolve()
      }
      const stopTimer = realTime.after(ms, wake, false)
      this.#waiters.add(wake)
      forget = onAbort(signal, wake)
    })
  }
}

const POLL = { listening: 1000, polling: 200 }
const FIRST_POLLS = [2, 4, 8, 32, 128]

/** The longest time between two polls. */
export const pollTime = (poll: number | undefined, isListening: boolean): number =>
  poll ?? (isListening ? POLL.listening : POLL.polling)

/** The first few polls come soon, because one notification may stand for several commits. */
export const nextPoll = (emptyPolls: number, longest: number): number =>
  Math.min(FIRST_POLLS[Math.max(emptyPolls - 1, 0)] ?? longest, longest)
