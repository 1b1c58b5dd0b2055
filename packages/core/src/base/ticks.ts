import { nodeProcess } from './node-process.js'
import { unfaked } from './system-timers.js'

const settled = Promise.resolve()
const afterMicrotasks: (action: () => void) => void =
  unfaked('nextTick', nodeProcess?.nextTick) ?? ((action) => action())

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
