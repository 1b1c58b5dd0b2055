import fc from 'fast-check'
import { expect, test } from 'vitest'
import { nextRun } from '../src/index.js'
import { checkSchedule } from '../src/schedule.js'

const MINUTE = 60_000
const ticksOf = (pattern, timezone) =>
  checkSchedule('test', { pattern, timezone, service: {}, method: 'run' }).ticks

// The ticks within five hours of each change of the clocks, in minutes from it.
test.each([
  ['30 2 * * *', 'Europe/Paris', '2026-03-29T01:00Z', [30]],
  ['30 2 * * *', 'Europe/Paris', '2026-10-25T01:00Z', [-30]],
  ['30 2 * * *', 'America/New_York', '2026-03-08T07:00Z', [30]],
  ['30 1 * * *', 'America/New_York', '2026-11-01T06:00Z', [-30]],
  ['*/20 2,3 * * *', 'Europe/Paris', '2026-03-29T01:00Z', [0, 20, 40]],
  ['*/20 2,3 * * *', 'Europe/Paris', '2026-10-25T01:00Z', [-60, -40, -20, 60, 80, 100]],
  ['30 * * * *', 'Europe/Paris', '2026-10-25T01:00Z', [-270, -210, -150, -90, -30, 30, 90, 150, 210, 270]],
  ['15 2 * * *', 'Australia/Lord_Howe', '2026-10-03T15:30Z', [15]],
  ['45 1 * * *', 'Australia/Lord_Howe', '2026-04-04T15:00Z', [-15]],
  ['30 0 * * *', 'America/Santiago', '2026-09-06T04:00Z', [30]],
  ['30 23 * * *', 'America/Santiago', '2026-04-05T03:00Z', [-30]],
])('%s in %s has the same ticks around %s, from wherever one looks', (pattern, timezone, change, minutes) => {
  const [{ after }, at] = [ticksOf(pattern, timezone), Date.parse(change)]
  for (let from = -300; from < 260; from += 5) {
    const found = (after(at + from * MINUTE) - at) / MINUTE
    const wanted = minutes.find((minute) => minute > from)
    if (wanted === undefined) expect(found).toBeGreaterThan(1200)
    else expect([from, found]).toEqual([from, wanted])
  }
})

test('a daily schedule falls due once on each day of a year', () => {
  const { after } = ticksOf('30 2 * * *', 'Europe/Paris')
  const days = []
  for (let tick = after(Date.UTC(2026, 0)); tick < Date.UTC(2027, 0); tick = after(tick))
    days.push(new Date(tick).toLocaleDateString('en', { timeZone: 'Europe/Paris' }))
  expect([days.length, new Set(days).size]).toEqual([365, 365])
})

test('the last tick of a span is the one after which no other is due', () => {
  const patterns = fc.constantFrom('* * * * * *', '*/7 * * * *', '30 2 * * *', '0 0 29 2 *', '0 9 * * 1-5')
  const [start, span] = [fc.integer({ min: Date.UTC(2026, 0), max: Date.UTC(2027, 0) }), fc.nat(2 ** 31 - 1)]
  const holds = (pattern, since, length) => {
    const { after, last } = ticksOf(pattern, 'Europe/Paris')
    const tick = last(since, since + length)
    if (tick !== undefined)
      expect([tick > since, tick <= since + length, after(tick - 1)]).toEqual([true, true, tick])
    expect(after(tick ?? since)).toBeGreaterThan(since + length)
  }
  fc.assert(fc.property(patterns, start, span, holds), { seed: 2026, numRuns: 60 })
})

test("nextRun is in UTC by default, and an H stands for a time that follows from the schedule's name", () => {
  const from = new Date('2026-06-01T00:00Z')
  expect(nextRun('a', { pattern: '0 3 * * *' }, from)).toEqual(new Date('2026-06-01T03:00Z'))
  const hashed = ['a', 'a', 'b'].map((name) => Number(nextRun(name, { pattern: 'H H * * *' }, from)))
  expect(new Set(hashed).size).toBe(2)
})
