import { timersAreFaked } from './system-timers.js'

// Date.now() counts whole ms, so the two clocks always differ a little. A larger change means that the wall clock was
// set.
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
  // Some fake timers move only the wall clock. That stands for time passing, and not for a clock that was set.
  return !timersAreFaked() && Math.abs(wall - Date.now() - (moment - performance.now())) >= STEP
}

export { userClock } from './system-timers.js'
