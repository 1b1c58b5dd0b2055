import { LONGEST_TIMER, realAfter, realTime, waitWith } from './real-time.js'
import { timersAreFaked, unfaked } from './system-timers.js'

export { LONGEST_TIMER }

/** Like setTimeout, but never early and for any length. Returns a function that cancels it. Fake timers drive it. */
export function after(ms: number, action: () => void): () => void {
  if (!timersAreFaked()) return realAfter(ms, action)
  // A fake timer is taken at its word, since the clock beside it may be real.
  const stop = clearTimeout
  let timer: ReturnType<typeof setTimeout>
  const arm = (left: number): void => {
    timer = setTimeout(
      left > LONGEST_TIMER ? () => arm(left - LONGEST_TIMER) : action,
      Math.max(0, Math.min(Math.ceil(left), LONGEST_TIMER)),
    )
  }
  arm(ms)
  return () => stop(timer)
}

/** Resolves after `ms`, or as soon as the signal aborts. Never rejects. Fake timers drive it. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  return waitWith((wake) => after(ms, wake), signal)
}

/** Waits for `work`, but no longer than `ms`. Tells whether it ended in time, well or badly. */
export function endsWithin(ms: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const cancel = realTime.after(ms, () => resolve(false))
    const ended = (): void => {
      cancel()
      resolve(true)
    }
    work.then(ended, ended)
  })
}

const settled = Promise.resolve()
const afterMicrotasks: (action: () => void) => void =
  unfaked('nextTick', globalThis.process?.nextTick) ?? ((action) => action())

/**
 * Returns a function that has `action` run once at the end of this tick, however often it is called.
 * On Node that is after every promise callback, so that a batch takes all that is ready, yet waits for no timer.
 */
export function oncePerTick(action: () => void): () => void {
  let scheduled = false
  const run = (): void => {
    scheduled = false
    action()
  }
  const defer = (): void => afterMicrotasks(run)
  return () => {
    if (scheduled) return
    scheduled = true
    settled.then(defer)
  }
}

/** A wait in real time that lets the process end. */
export function rest(ms: number, signal?: AbortSignal): Promise<void> {
  return waitWith((wake) => realTime.after(ms, wake, false), signal)
}

/** Keeps the process alive until the returned function is called, so that no driver has to. */
export function holdProcess(): () => void {
  return realTime.every(LONGEST_TIMER, () => {})
}
