import { AsirError, type Coder, chain, json, type Payload, toBytes } from '@asir/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ProbeError } from '../probe.js'
import { expectSame, expectTangled, nested, sampleValues, tangledValue } from '../samples.js'
import { anyValue, damage } from './arbitraries.js'

/** A coder of the whole value model, like `json()`, or one that wraps text and bytes, like `base64()`. */
export type CoderSubject =
  { takes?: 'values'; coder: Coder<unknown, Payload> } | { takes: 'payloads'; coder: Coder<Payload, Payload> }

const SEEDED = { seed: 20120718, numRuns: 300 }

/** Declares the tests that every coder must pass. */
export function testCoder(name: string, subject: CoderSubject): void {
  describe(`${name} conforms`, () => {
    for (const [title, check] of Object.entries(coderChecks(subject))) test(title, check)
  })
}

export function coderChecks(subject: CoderSubject): Record<string, () => void> {
  if (subject.takes !== 'payloads') return valueChecks(subject.coder)
  const coder = chain(subject.coder)
  return {
    ...valueChecks(chain(json(), subject.coder)),
    'returns any text or bytes exactly'() {
      const roundTrips = (payload: Payload): void => {
        expect([...toBytes(coder.decode(toBytes(coder.encode(payload))))]).toEqual([...toBytes(payload)])
      }
      fc.assert(fc.property(fc.oneof(fc.uint8Array(), fc.string({ unit: 'binary' })), roundTrips), SEEDED)
    },
  }
}

function failureOf(action: () => unknown): unknown {
  try {
    action()
  } catch (error) {
    return error
  }
  return undefined
}

function valueChecks(given: Coder<unknown, Payload>): Record<string, () => void> {
  const coder = chain(given)
  // Through bytes, as on a wire, where a lone surrogate would not survive unescaped.
  const roundTrip = (value: unknown): unknown => coder.decode(toBytes(coder.encode(value)))
  const samples = Object.entries(sampleValues()).map(([kind, value]) => [
    `carries ${kind}`,
    () => expectSame(roundTrip(value), value),
  ])
  return {
    ...Object.fromEntries(samples),
    'carries generated values'() {
      fc.assert(
        fc.property(anyValue, (value) => expectSame(roundTrip(value), value)),
        SEEDED,
      )
    },
    'keeps shared references and cycles'() {
      expectTangled(roundTrip(tangledValue()))
    },
    "keeps an error's class, fields, cause and stack"() {
      const error = new ProbeError('outer', { cause: new TypeError('inner') })
      const copy = roundTrip(error) as ProbeError
      expect(copy).toBeInstanceOf(ProbeError)
      expect(copy).toMatchObject({ name: 'ProbeError', status: 402, stack: error.stack })
      expect(copy.cause).toBeInstanceOf(TypeError)
    },
    'sends an object with toJSON as that'() {
      expect(roundTrip({ price: { toJSON: () => '1.50' } })).toEqual({ price: '1.50' })
    },
    'refuses what cannot travel, with its path'() {
      for (const value of [() => {}, Symbol('unique'), new (class Unknown {})(), (async function* () {})()]) {
        const failure = failureOf(() => coder.encode({ list: [0, { onDone: value }] }))
        expect(failure).toMatchObject({ code: 'encode', message: expect.stringContaining('list[1].onDone') })
      }
    },
    'refuses nesting far past the limit, by name'() {
      expect(failureOf(() => coder.encode(nested(100_000)))).toMatchObject({
        code: 'too_large',
        message: expect.stringContaining('maxDepth'),
      })
    },
    'gives a value or a coded error for damaged input, and changes no prototype'() {
      const { 'deep nesting': _, ...values } = sampleValues()
      const payloads = [...Object.values(values), tangledValue()].map((value) => toBytes(coder.encode(value)))
      const survives = (payload: Uint8Array, harm: (bytes: Uint8Array) => Uint8Array): void => {
        const failure = failureOf(() => coder.decode(harm(payload)))
        if (failure !== undefined) expect(failure).toBeInstanceOf(AsirError)
      }
      fc.assert(fc.property(fc.constantFrom(...payloads), damage, survives), { ...SEEDED, numRuns: 2000 })
      expect([Object.keys(Object.prototype), Object.keys(Array.prototype)]).toEqual([[], []])
    },
  }
}
