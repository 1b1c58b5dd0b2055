import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Roster } from '../../src/base/roster.js'

test('a roster holds what a Set would, in the same order', () => {
  const holds = (steps) => {
    const [roster, set, entries] = [new Roster(), new Set(), []]
    for (const step of steps) {
      if (step < 0) set.add(entries.push(roster.add(entries.length)) - 1)
      else expect(roster.delete(entries[step])).toBe(set.delete(step))
      expect([[...roster], roster.size, roster.first]).toEqual([[...set], set.size, [...set][0]])
    }
  }
  fc.assert(fc.property(fc.array(fc.integer({ min: -6, max: 8 }), { maxLength: 40, size: 'max' }), holds), {
    seed: 2026,
  })
})
