import fc from 'fast-check'
import { expect, test } from 'vitest'
import { IdMap } from '../../src/base/id-map.js'

test('holds what a Map would, in the order of the ids', () => {
  const steps = fc.array(fc.record({ adds: fc.nat(900), deletesEvery: fc.integer({ min: 1, max: 7 }) }))
  fc.assert(
    fc.property(steps, (script) => {
      const [ours, model] = [new IdMap(), new Map()]
      let last = 0
      for (const { adds, deletesEvery } of script) {
        for (const end = last + adds; last < end; ) {
          const entry = { id: ++last }
          ours.add(entry)
          model.set(entry.id, entry)
        }
        for (let id = 0; id <= last; id += deletesEvery) {
          ours.delete(id)
          model.delete(id)
        }
        expect([ours.size, [...ours.values()].map(({ id }) => id)]).toEqual([model.size, [...model.keys()]])
      }
    }),
    { seed: 18, numRuns: 30 },
  )
})

test('an entry replaces one of its id, and ids may be negative or beyond 32 bits', () => {
  const map = new IdMap()
  for (const id of [1, -127, 2 ** 40 + 1, 1]) map.add({ id, order: map.size })
  expect([map.size, map.get(1).order, map.get(-127).order, map.get(2 ** 40 + 1).order]).toEqual([3, 3, 1, 2])
})
