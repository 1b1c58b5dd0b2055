import type { Missed } from './schedule.js'
import type { Ticks } from './ticks.js'

// Under `skip`, a tick that is no later than this has not been missed.
const ON_TIME = 5000

export const jobIdOf = (name: string, tick: number): string => `cron:${name}:${new Date(tick).toISOString()}`

/** The ticks after `since`, up to `now`, that are to have a job. */
export function* dueTicks(ticks: Ticks, missed: Missed, since: number, now: number): Generator<number> {
  if (missed === 'all') {
    for (let tick = ticks.after(since); tick <= now; tick = ticks.after(tick)) yield tick
    return
  }
  const tick = ticks.last(since, now)
  if (tick === undefined) return
  if (missed === 'last' || now - tick <= Math.min(ON_TIME, (ticks.after(tick) - tick) / 2)) yield tick
}
