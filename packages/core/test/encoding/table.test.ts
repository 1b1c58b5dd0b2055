import fc from 'fast-check'
import { expect, test } from 'vitest'
import { json } from '../../src/coders/json.js'
import { batchCodec } from '../../src/encoding/batch-codec.js'
import { fromTable, isTable, toTable } from '../../src/encoding/table.js'
import { RESULT } from '../../src/encoding/tuples.js'
import { FrameReader } from '../../src/framing/frame-reader.js'

const rows = (count, more = {}) =>
  Array.from({ length: count }, (_, id) => ({ id: id - 3, name: `name ${id}`, address: 'street', ...more }))
const nested = (levels) => (levels === 0 ? 0 : { within: nested(levels - 1) })

/** Sends each value as a Result of one frame, and gives what is written and what each becomes. */
function throughFrame(values, reader = json()) {
  const writer = batchCodec(json(), RESULT, { tables: true })
  const parts = []
  const packed = values.map((value, id) => writer.pack(id, [value]))
  writer.write('results', packed, parts, (_, error) => expect.fail(error.message))
  const payloads = []
  const frames = new FrameReader({ onFrame: (payload) => payloads.push(Buffer.from(payload)) })
  for (const part of parts) frames.push(Buffer.from(part))
  expect(payloads).toHaveLength(1)
  const { items, unpack } = batchCodec(reader, RESULT).read(payloads[0], values.length)
  return { text: String(payloads[0]), results: items.map((item) => () => unpack(item)[0]) }
}

test('any JSON comes back the same, in the same order, and is never longer', () => {
  const repeated = fc.tuple(fc.array(fc.jsonValue(), { maxLength: 4 }), fc.nat(40))
  let tables = 0
  fc.assert(
    fc.property(repeated, ([values, times]) => {
      const text = JSON.stringify(Array.from({ length: times }, (_, count) => ({ count, values })))
      const written = JSON.stringify(toTable(JSON.parse(text)))
      const read = JSON.parse(written)
      if (isTable(read)) tables++
      expect(JSON.stringify(isTable(read) ? fromTable(read).tree : read)).toBe(text)
      expect(written.length).toBeLessThanOrEqual(text.length)
    }),
    { seed: 18, numRuns: 300 },
  )
  expect(tables).toBeGreaterThan(100)
})

test.each([
  ['plain rows', () => rows(50)],
  [
    'rows with what JSON lacks',
    () => rows(50).map((row) => ({ ...row, at: new Date(row.id), big: -1n, none: undefined })),
  ],
  ['keys that look like tags', () => rows(50, { $date: 'text', shapes: -1, cells: -2 })],
  [
    'keys that every object inherits',
    () => rows(50, JSON.parse('{"__proto__":1,"constructor":2,"toString":3}')),
  ],
  ['a long list of numbers beside them', () => [rows(50), Array.from({ length: 99 }, (_, index) => -index)]],
  [
    'a dictionary beside them',
    () => [rows(50), Object.fromEntries(rows(99).map(({ name }) => [name, new Date(0)]))],
  ],
  ['a deep value beside them', () => [rows(50), nested(200)]],
  ['more than a frame usually holds', () => rows(5000)],
])('%s travel as a table', (_, make) => {
  const { text, results } = throughFrame([make()])
  expect(text).toMatch(/^\{"shapes":/)
  expect(results[0]()).toEqual(make())
})

test('a row that occurs twice arrives as one object', () => {
  const list = rows(50)
  const got = throughFrame([[...list, list[7]]]).results[0]()
  expect(got[50]).toBe(got[7])
})

test('a lower maxDepth fails the one value in a table that passes it', () => {
  const { text, results } = throughFrame([rows(50), nested(5)], json({ maxDepth: 4 }))
  expect(text).toMatch(/^\{"shapes":/)
  expect(results[0]()).toEqual(rows(50))
  expect(results[1]).toThrow('maxDepth')
})

test('`__proto__` in a stranger’s table stays a field', () => {
  const { tree } = fromTable({ shapes: [['__proto__'], ['isAdmin']], cells: [-3, -5, true] })
  expect([tree.isAdmin, Object.keys(tree)]).toEqual([undefined, ['__proto__']])
})

test.each([
  ['too few cells', [], [-6, 1]],
  ['too many cells', [], [-4, 1, 2]],
  ['a list that is longer than memory', [], [-2e15]],
  ['an unknown shape', [['a']], [-5, 1]],
  ['a mark that is no whole number', [['a']], [-3.5, 1]],
  ['a key that is no text', [[1]], [-3, 1]],
  ['lists without end', [], [...Array(100_000).fill(-4), 1]],
])('a table with %s is refused', (_, shapes, cells) => {
  expect(() => fromTable({ shapes, cells })).toThrow('malformed table')
})
