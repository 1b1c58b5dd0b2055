import { describeError } from '../../base/asir-error.js'
import { backoff } from '../../base/backoff.js'
import { sleepUnref } from '../../base/timers.js'

/** Counts the failures in a row of one of a worker's loops. */
export interface FailureCounter {
  /** Reports the cause, unless it was already reported in this outage, and waits before the next try. */
  failed(cause: unknown, stop?: AbortSignal): Promise<void>
  recovered(): void
}

export interface Outages {
  report(cause: unknown): void
  watch(): FailureCounter
}

export interface OutageOptions {
  onError(cause: unknown): void
  backoff(failures: number): number | undefined
  readonly stop: AbortSignal
}

const MOST_CAUSES = 8
const usualWait = backoff({ delay: 50, maxDelay: 2000, jitter: 0.3 })

/** All of a worker's loops meet the same outage, again and again. This reports each of its causes once. */
export function outages({ onError, backoff: waitAfter, stop }: OutageOptions): Outages {
  const reported = new Set<string>()
  let failing = 0

  function report(cause: unknown): void {
    const text = describeError(cause)
    if (stop.aborted || reported.has(text)) return
    if (reported.size >= MOST_CAUSES) reported.clear()
    reported.add(text)
    onError(cause)
  }

  return {
    report,
    watch() {
      let failures = 0
      return {
        failed(cause, signal = stop) {
          if (++failures === 1) failing++
          report(cause)
          return sleepUnref(waitAfter(failures) ?? usualWait(failures), signal)
        },
        recovered() {
          if (failures > 0) failing--
          failures = 0
          if (failing === 0 && reported.size > 0) reported.clear()
        },
      }
    },
  }
}
