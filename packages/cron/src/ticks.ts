import { CronExpressionParser } from 'cron-parser'
import type { Zone } from './zone.js'

/** The moments at which a schedule falls due. Every process finds the same ones, wherever it starts looking. */
export interface Ticks {
  after(moment: number): number
  /** The last one after `since`, up to and including `now`. */
  last(since: number, now: number): number | undefined
}

// No change of the clocks is larger.
const LONGEST_SHIFT = 3 * 3_600_000

/** `seed` fixes the times that an `H` in the pattern stands for. Throws for a pattern that is wrong or never falls due. */
export function ticks(pattern: string, timezone: string, { offsetAt, momentOf }: Zone, seed: string): Ticks {
  const [onWall, inZone] = ['UTC', timezone].map((tz) => {
    const expression = CronExpressionParser.parse(pattern, { tz, hashSeed: seed })
    return (from: number): number => {
      expression.reset(new Date(from))
      return expression.next().getTime()
    }
  }) as [Ticks['after'], Ticks['after']]
  const isHourly = CronExpressionParser.parse(pattern, { hashSeed: seed }).fields.hour.values.length === 24

  /** Around a change of the clocks, cron-parser's own answer depends on where it starts, so it gets wall times. */
  function byWallTime(moment: number): number {
    const [offset, earlier] = [offsetAt(moment), offsetAt(moment - LONGEST_SHIFT)]
    let wall = onWall(moment + offset)
    while (momentOf(wall) <= moment) wall = onWall(wall)
    const skipped = earlier < offset ? momentOf(onWall(moment + earlier)) : moment
    return skipped > moment ? Math.min(skipped, momentOf(wall)) : momentOf(wall)
  }

  const after = isHourly ? inZone : byWallTime
  after(Date.now())
  return {
    after,
    last(since, now) {
      if (after(since) > now) return undefined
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
