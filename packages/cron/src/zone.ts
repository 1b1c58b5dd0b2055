const DAY = 86_400_000

/** A wall time is what the zone's clocks show, counted in ms as if it were UTC. */
export interface Zone {
  /** Wall time less real time, at this moment. */
  offsetAt(moment: number): number
  /** Of a wall time that comes twice, the first. One that is skipped moves on with the clocks. */
  momentOf(wall: number): number
}

/** Throws a RangeError for a name that Intl does not know. */
export function zone(timeZone: string): Zone {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })

  function offsetAt(moment: number): number {
    const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(format.format(moment)) ?? []
    return (sign === '-' ? -60_000 : 60_000) * (60 * Number(hours) + Number(minutes))
  }

  return {
    offsetAt,
    momentOf(wall) {
      const [earlier, later] = [offsetAt(wall - DAY), offsetAt(wall + DAY)]
      return wall - ([earlier, later].find((offset) => offsetAt(wall - offset) === offset) ?? earlier)
    },
  }
}
