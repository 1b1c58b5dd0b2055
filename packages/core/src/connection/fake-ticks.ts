import { startRepeating, stopRepeating } from '../base/system-timers.js'

// Jest alone fakes `nextTick` and `queueMicrotask` by default. undici and ioredis wait on both.
const underJest = globalThis.process?.env?.JEST_WORKER_ID !== undefined

let holders = 0
let timer: ReturnType<typeof setInterval> | undefined

function runTicks(): void {
  const { clock } = setTimeout as { clock?: { runMicrotasks?(): void } }
  clock?.runMicrotasks?.()
}

/** Under Jest, runs the faked ticks until the returned function is called, so that a connection does not hang. */
export function keepTicking(): (() => void) | undefined {
  if (!underJest) return undefined
  if (holders++ === 0) {
    timer = startRepeating(runTicks, 1)
    timer.unref?.()
  }
  let held = true
  return () => {
    if (held && --holders === 0) stopRepeating(timer)
    held = false
  }
}
