import { expect, test } from 'vitest'
import { nextRun } from '../src/index.js'
import { checkSchedule } from '../src/schedule.js'

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000]

/** What the zone's clocks show, as if it were UTC. */
function clockOf(timeZone) {
  const format = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' })
  return (moment) => Date.parse(`${format.format(moment).replace(' ', 'T')}Z`)
}

/** Each change of the clocks, to the hour, with one zone that has it. */
function changes() {
  const found = new Map()
  for (const zone of Intl.supportedValuesOf('timeZone')) {
    const clock = clockOf(zone)
    for (let week = Date.UTC(2026, 0), wall = clock(week); week < Date.UTC(2028, 0); week += 7 * DAY) {
      const offset = wall - week
      wall = clock(week + 7 * DAY)
      if (wall - week - 7 * DAY === offset) continue
      let at = week
      for (const step of [DAY, HOUR]) while (clock(at + step) - at - step === offset) at += step
      found.set(`${at} ${offset} ${wall}`, [zone, at])
    }
  }
  return [...found.values()]
}

const PATTERNS = {
  '0 * * * *': (_, minute) => minute === 0,
  '15,45 * * * *': (_, minute) => minute === 15 || minute === 45,
  '20,40 2 * * *': (hour, minute) => hour === 2 && (minute === 20 || minute === 40),
  '0 0 * * *': (hour, minute) => hour === 0 && minute === 0,
  '30 0-3,23 * * *': (hour, minute) => (hour <= 3 || hour === 23) && minute === 30,
}

/** The manual's rules, minute by minute. */
function oracle(walls, start, pattern) {
  const matches = (wall) => PATTERNS[pattern](Math.floor(wall / HOUR) % 24, (wall / MINUTE) % 60)
  const isHourly = pattern.split(' ')[1] === '*'
  const ticks = new Set<number>()
  let latest = walls[0] - MINUTE
  for (const [index, wall] of walls.entries()) {
    const moment = start + index * MINUTE
    if (matches(wall) && (isHourly || wall > latest)) ticks.add(moment)
    for (let skipped = latest + MINUTE; !isHourly && skipped < wall; skipped += MINUTE)
      if (matches(skipped)) ticks.add(moment + skipped - latest - MINUTE)
    latest = Math.max(latest, wall)
  }
  return [...ticks].sort((a, b) => a - b)
}

function compare(timezone, change, span) {
  const [clock, start, end] = [clockOf(timezone), change - span, change + span]
  const walls = Array.from({ length: (2 * span) / MINUTE + 1 }, (_, index) => clock(start + index * MINUTE))
  for (const pattern of Object.keys(PATTERNS)) {
    const { after } = checkSchedule('test', { pattern, timezone, service: {}, method: 'run' }).ticks
    const ticks = oracle(walls, start, pattern)
    const froms = [start, ...ticks, ...[-10, 10, 40, 70, 100].map((minutes) => change + minutes * MINUTE)]
    const upToEnd = (tick) => (tick <= end ? tick : undefined)
    expect(
      froms.map((from) => upToEnd(after(from))),
      `${pattern} in ${timezone} around ${new Date(change).toISOString()}`,
    ).toEqual(froms.map((from) => upToEnd(ticks.find((tick) => tick > from))))
  }
}

test('ticks are right across every change of the clocks in 2026 and 2027', { timeout: 180_000 }, () => {
  const all = changes()
  expect(all.length).toBeGreaterThan(50)
  for (const [zone, change] of all) compare(zone, change, 4 * HOUR)
})

test('ticks are right across a day that was skipped', () => {
  compare('Pacific/Apia', Date.parse('2011-12-30T10:00Z'), 30 * HOUR)
})

test('a tick that is several changes away is right', () => {
  const timing = { pattern: '0 * 29 2 *', timezone: 'Australia/Lord_Howe' }
  expect(nextRun('a', timing, new Date('2026-06-01'))).toEqual(new Date('2028-02-28T13:00Z'))
})

test.each([
  ['0 9 * * FRI-SUN', '0 9 * * 5,6,0'],
  ['0 9 * * 1-0/2', '0 9 * * 1,3,5,0'],
  ['0 9 * * sun-sun,0,7', '0 9 * * 0'],
  ['0 9 1,1,L * sat-sun,6', '0 9 1,L * 6,0'],
  ['0,*/30 H 1-3,2-4 * jan,1 *', '0,30 H 1-4 * 1 *'],
  ['@midnight', '0 0 * * *'],
])('%s falls due like %s', (typed, plain) => {
  function ticks(pattern) {
    let at = new Date('2027-01-01')
    return Array.from({ length: 20 }, () => (at = nextRun('a', { pattern }, at)))
  }
  expect(ticks(typed)).toEqual(ticks(plain))
})

test.each(['0 9 * * 1#2,3#1', '0,,0 9 * * *', '0,0,60 9 * * *'])('%s is refused', (pattern) => {
  expect(() => nextRun('a', { pattern })).toThrow('has a wrong pattern')
})
