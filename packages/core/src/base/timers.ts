import { onAbort } from './abort.js'

/** setTimeout fires at once for anything longer, about 24.8 days. */
export const LONGEST_TIMER = 2 ** 31 - 1

/** Like setTimeout, but never early and for any length. Returns a function that cancels it. */
export function after(ms: number, action: () => void): () => void {
  const due = performance.now() + ms
  const check = (): void => {
    const left = due - performance.now()
    if (left > 0) timer = setTimeout(check, Math.min(Math.ceil(left), LONGEST_TIMER))
    else action()
  }
  let timer = setTimeout(check, Math.max(0, Math.min(Math.ceil(ms), LONGEST_TIMER)))
  return () => clearTimeout(timer)
}

/** Resolves after `ms`, or as soon as the signal aborts. Never rejects. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const cancel = after(ms, () => {
      forget()
      resolve()
    })
    const forget = onAbort(signal, () => {
      cancel()
      resolve()
    })
  })
}

/** Waits for `work`, but no longer than `ms`. Tells whether it ended in time, well or badly. */
export function endsWithin(ms: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const cancel = after(ms, () => resolve(false))
    const ended = (): void => {
      cancel()
      resolve(true)
    }
    work.then(ended, ended)
  })
}

const settled = Promise.resolve()
const afterMicrotasks: (action: () => void) => void = globalThis.process?.nextTick ?? ((action) => action())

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

/** Like `sleep`, but it lets the process end, and is cut to the longest timer. */
export function rest(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    let forget = (): void => {}
    const end = (): void => {
      clearTimeout(timer)
      forget()
      resolve()
    }
    const timer = setTimeout(end, Math.min(Math.ceil(ms), LONGEST_TIMER))
    timer.unref?.()
    forget = onAbort(signal, end)
  })
}

/** Keeps the process alive until the returned function is called, so that no driver has to. */
export function holdProcess(): () => void {
  const timer = setInterval(() => {}, LONGEST_TIMER)
  return () => clearInterval(timer)
}
