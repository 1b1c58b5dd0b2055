import { parsePattern } from './pattern.js'
import type { Zone } from './zone.js'

/** The moments at which a schedule falls due. Every process finds the same ones, wherever it starts looking. */
export interface Ticks {
  after(moment: number): number
  /** The last one after `since`, up to and including `now`. */
  last(since: number, now: number): number | undefined
}

// No change of the clocks is larger.
const LONGEST_SHIFT = 86_400_000

/** `seed` fixes the times that an `H` in the pattern stands for. Throws for a pattern that is wrong or never falls due. */
export function ticks(pattern: string, { offsetAt, changeIn }: Zone, seed: string): Ticks {
  // Around a change of the clocks, cron-parser's own answer depends on where it starts, so it gets wall times.
  const expression = parsePattern(pattern, seed)
  const isHourly = expression.fields.hour.values.length === 24

  function wallAfter(wall: number): number {
    expression.reset(new Date(wall))
    return expression.next().getTime()
  }

  /** Goes from one change of the clocks to the next. It starts early, since a past change may have moved a tick on. */
  function after(moment: number): number {
    let since = moment - LONGEST_SHIFT
    let offset = offsetAt(since)
    let firstWall = Number.NEGATIVE_INFINITY
    let moved = Number.POSITIVE_INFINITY
    for (;;) {
      const wall = wallAfter(Math.max(moment + offset, firstWall - 1))
      const tick = Math.min(wall - offset, moved)
      const change = changeIn(since, tick)
      if (change === undefined) return tick
      const next = offsetAt(change)
      // For certain hours, a time that is skipped moves on with the clocks, and one that comes again does not count.
      if (!isHourly && wall < change + next) moved = tick
      firstWall = change + (isHourly ? next : Math.max(offset, next))
      since = change
      offset = next
    }
  }

  after(Date.now())
  return {
    after,
    last(since, now) {
      const first = after(since)
      if (first > now) return undefined
      if (after(first) > now) return first
      // Halving, since years of ticks may lie in between. Ticks are whole seconds.
      let [before, past] = [since, now]
      while (past - before > 1000) {
        const middle = Math.floor((before + past) / 2)
        if (after(middle) <= now) before = middle
        else past = middle
      }
      return after(before)
    },
  }
}
