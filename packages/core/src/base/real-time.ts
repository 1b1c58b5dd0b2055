import { onAbort } from './abort.js'
import { now, onlyMocks, startRepeating, startTimer, stopRepeating, stopTimer } from './system-timers.js'

// A test's fake timers drive what the user asked for: delays, timeouts and backoffs. Everything that keeps a
// connection or a worker going runs on the real ones, or it would hang while the fake clock stands still.

/** setTimeout fires at once for anything longer, about 24.8 days. */
export const LONGEST_TIMER = 2 ** 31 - 1

export function realAfter(ms: number, action: () => void, holdsProcess = true): () => void {
  const due = now() + ms
  const arm = (left: number): ReturnType<typeof setTimeout> => {
    const started = startTimer(check, Math.max(0, Math.min(Math.ceil(left), LONGEST_TIMER)))
    if (!holdsProcess) started.unref?.()
    return started
  }
  const check = (): void => {
    const left = due - now()
    if (left > 0 && !onlyMocks()) timer = arm(left)
    else action()
  }
  let timer = arm(ms)
  return () => stopTimer(timer)
}

/** Turns a function like `after` into a promise, which resolves early when the signal aborts. */
export function waitWith(start: (wake: () => void) => () => void, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const cancel = start(() => {
      forget()
      resolve()
    })
    const forget = onAbort(signal, () => {
      cancel()
      resolve()
    })
  })
}

/** Timers and a monotonic clock that a test's fake timers do not replace. Each timer gives a function that stops it. */
export interface RealTime {
  now(): number
  /** Never early, and for any length. */
  after(ms: number, action: () => void, holdsProcess?: boolean): () => void
  every(ms: number, action: () => void, holdsProcess?: boolean): () => void
  sleep(ms: number, signal?: AbortSignal): Promise<void>
}

/** The timers for a driver's own upkeep, which go on while a test's fake clock stands still. */
export const realTime: RealTime = {
  now,
  after: realAfter,
  every(ms, action, holdsProcess = true) {
    const timer = startRepeating(action, Math.min(ms, LONGEST_TIMER))
    if (!holdsProcess) timer.unref?.()
    return () => stopRepeating(timer)
  },
  sleep: (ms, signal) => waitWith((wake) => realAfter(ms, wake), signal),
}
