import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LinkedList } from '../../src/base/linked-list.js'

test('a linked list holds what a Set would, in the same order', () => {
  const holds = (steps) => {
    const [list, set, nodes] = [new LinkedList(), new Set(), []]
    for (const step of steps) {
      if (step < 0) set.add(nodes.push(list.add(nodes.length)) - 1)
      else expect(list.delete(nodes[step])).toBe(set.delete(step))
      expect([[...list], list.size, list.first]).toEqual([[...set], set.size, [...set][0]])
    }
  }
  fc.assert(fc.property(fc.array(fc.integer({ min: -6, max: 8 }), { maxLength: 40, size: 'max' }), holds), {
    seed: 2026,
  })
})
