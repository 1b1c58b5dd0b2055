import { timersAreFaked } from './system-timers.js'

// Date.now() counts whole ms, so the two clocks always seem to differ a little. More than this is a step.
const STEP = 20

let offset = 0

/** A moment of `performance.now()` as the wall clock has it now. It changes only when that clock is stepped. */
export function toWallClock(moment: number): number {
  const current = Date.now() - performance.now()
  if (!(Math.abs(current - offset) < STEP)) offset = current
  return Math.round(moment + offset)
}

/** Whether `wall` is no longer the same moment as `moment`. */
export function hasStepped(wall: number, moment: number): boolean {
  // Some fakes move the wall clock and not the other, and then it is time that has passed.
  return !timersAreFaked() && Math.abs(wall - Date.now() - (moment - performance.now())) >= STEP
}

export { userClock } from './system-timers.js'
