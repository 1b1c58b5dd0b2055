import fc from 'fast-check'
import { Tally } from '../probe.js'

const anyUnit = fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit))
const syntax = fc.constantFrom(...'$"\'\\<>&:#-?*![]{},|%@` \t\r\n0e.')

const text = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: anyUnit }),
  fc.string({ unit: syntax }),
  fc.constantFrom('__proto__', 'constructor', '$ref', '$date', '$shared', 'null', 'true', '1'),
)

/** Any value of the value model, without shared references. */
export const anyValue: fc.Arbitrary<unknown> = fc.letrec<{ value: unknown }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      text,
      fc.double(),
      fc.maxSafeInteger(),
      fc.bigInt(),
      fc.constantFrom(null, undefined, true, false),
      fc.date({ noInvalidDate: true }),
      fc.uint8Array(),
      text.map((name) => Symbol.for(name)),
      text.map((message) => new RangeError(message)),
    ),
    fc.array(tie('value'), { maxLength: 5 }),
    fc.array(fc.tuple(text, tie('value')), { maxLength: 5 }).map((entries) => Object.fromEntries(entries)),
    fc.array(fc.tuple(text, tie('value')), { maxLength: 3 }).map((entries) => new Map(entries)),
    fc.array(text, { maxLength: 3 }).map((items) => new Set(items)),
    fc.array(fc.double(), { maxLength: 3 }).map((items) => new Tally(items)),
  ),
})).value

/** Up to four changes to a payload: each replaces some bytes at a place with others. */
export const damage: fc.Arbitrary<(bytes: Uint8Array) => Uint8Array> = fc
  .array(fc.tuple(fc.nat(), fc.nat(8), fc.uint8Array({ maxLength: 3 })), { minLength: 1, maxLength: 4 })
  .map((edits) => (bytes) => {
    const damaged = [...bytes]
    for (const [place, removed, added] of edits)
      damaged.splice(place % (damaged.length + 1), removed, ...added)
    return new Uint8Array(damaged)
  })
