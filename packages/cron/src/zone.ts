const DAY = 86_400_000

/** A wall time is what the zone's clocks show, counted in ms as if it were UTC. */
export interface Zone {
  /** Wall time less real time, at this moment. */
  offsetAt(moment: number): number
  /** The first moment after `since`, up to and including `until`, at which the offset changes. */
  changeIn(since: number, until: number): number | undefined
}

// Making one takes far longer than using it, and stored schedules are read afresh at each tick.
const formats = new Map<string, Intl.DateTimeFormat>()
const MOST_FORMATS = 1000

/** Throws a RangeError for a name that Intl does not know. */
export function zone(timeZone: string): Zone {
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  if (formats.size < MOST_FORMATS) formats.set(timeZone, format)

  function offsetAt(moment: number): number {
    const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(format.format(moment)) ?? []
    return (sign === '-' ? -60_000 : 60_000) * (60 * Number(hours) + Number(minutes))
  }

  return {
    offsetAt,
    changeIn(since, until) {
      const offset = offsetAt(since)
      // No zone changes its clocks and changes them back within a day.
      for (let before = since; before < until; before += DAY) {
        let past = Math.min(before + DAY, until)
        if (offsetAt(past) === offset) continue
        while (past - before > 1) {
          const middle = Math.floor((before + past) / 2)
          if (offsetAt(middle) === offset) before = middle
          else past = middle
        }
        return Math.floor(past)
      }
      return undefined
    },
  }
}
