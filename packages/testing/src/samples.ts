import { deepStrictEqual } from 'node:assert'
import { expect } from 'vitest'
import { ProbeError, Tally } from './probe.js'

/** Stricter than `toStrictEqual`, which an own `constructor` key confuses. */
export function expectSame(actual: unknown, expected: unknown): void {
  expect(() => deepStrictEqual(actual, expected)).not.toThrow()
}

export function nested(levels: number): unknown {
  let value: unknown = 'core'
  for (let level = 0; level < levels; level++) value = level % 2 ? [value] : { value }
  return value
}

/** One of each thing in the value model, and the data most likely to be mistaken for something else. */
export function sampleValues(): Record<string, unknown> {
  return {
    'JSON values': [
      null,
      true,
      false,
      0,
      -1,
      1.5,
      1e21,
      5e-324,
      2 ** 32,
      -(2 ** 53) + 1,
      '',
      [],
      {},
      { a: [{ b: 1 }] },
    ],
    undefined: [undefined, { key: undefined }],
    'special numbers': [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, -0],
    BigInt: [0n, -1n, 2n ** 70n],
    Date: [new Date(0), new Date('2026-01-31T09:30:00.123Z'), new Date(-8.64e15)],
    RegExp: [/a\/b+/giu, /(?:)/],
    URL: new URL('https://example.com/a?b=c#d'),
    'Map and Set': [
      new Map<unknown, unknown>([
        [{ a: 1 }, [2, [3]]],
        ['b', new Set([1n, 'c'])],
      ]),
      new Map(),
      new Set(),
    ],
    bytes: [
      new Uint8Array([0, 255, 10]),
      new Uint8Array(),
      Buffer.from('é\n'),
      new Float64Array([1.5]),
      new Uint8Array([1]).buffer,
    ],
    Error: [new TypeError('typed'), new ProbeError('registered')],
    symbols: [Symbol.for('ok'), Symbol.for('')],
    'wide text': ['é读😀', '\ufeffmark', '\u2028\u0085\u00a0'],
    'lone surrogates': ['\ud800', 'a\udc00b', { '\udfff': 1 }],
    'control characters and markup': [
      '\0\x01\x1b\x7f\uffff',
      'a\r\nb\r',
      ' edge \t\n',
      '<a b="c">&amp;]]><!--',
      { 'a\n"<': 1 },
    ],
    'text that looks like something else': [
      'yes',
      'null',
      '~',
      '012',
      '1e3',
      '2026-01-31',
      ':a',
      '- a',
      '*a',
      '!!js/x',
      '<<',
    ],
    'text that looks like a frame': '\n# asir_payload_end\n# asir_payload_size: 3\nabc\n# asir_payload_end\n',
    'dangerous keys': JSON.parse(
      '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}},"toJSON":1,"":2,"<<":{"a":1}}',
    ),
    'data that looks like tags': [
      { $date: 'x' },
      { $ref: 1 },
      { $$set: {} },
      { $: 1, '$"a"': 2 },
      { $undefined: true },
    ],
    'an object without a prototype': Object.assign(Object.create(null), { a: 1 }),
    'a registered instance': new Tally([1, 2]),
    'deep nesting': nested(200),
  }
}

/** Shared references and cycles through each kind of container. */
export function tangledValue(): Record<string, unknown> {
  const shared = { when: new Date(5) }
  const root: Record<string, unknown> = { first: shared, second: shared, when: shared.when }
  return Object.assign(root, { self: root, list: [root], map: new Map([[root, root]]), set: new Set([root]) })
}

export function expectTangled(value: unknown): void {
  const root = value as {
    first: { when: Date }
    list: unknown[]
    map: Map<unknown, unknown>
    set: Set<unknown>
  } & Record<string, unknown>
  expect(root.first).toEqual({ when: new Date(5) })
  expect(root.second).toBe(root.first)
  expect(root.when).toBe(root.first.when)
  expect([root.self, root.list[0], root.map.get(root)].every((link) => link === root)).toBe(true)
  expect(root.set.has(root)).toBe(true)
}
