import fc from 'fast-check'
import { expect, test } from 'vitest'
import { AsirError, FrameReader, frame, joinPayloads, toBytes, toText } from '../../src/index.js'

const SEEDED = { seed: 7, numRuns: 500 }

function read(bytes, step, options) {
  const payloads = []
  const reader = new FrameReader({ ...options, onFrame: (payload) => payloads.push(payload) })
  for (let at = 0; at < bytes.length; at += step) reader.push(bytes.subarray(at, at + step))
  return payloads
}

test("writes the slides' frame", () => {
  expect(frame('é')).toBe('# asir_payload_size: 2\né\n# asir_payload_end\n')
})

test('reads wide text a byte at a time, whether its size is in bytes or in characters', () => {
  const text = `${frame('é读😀')}# asir_payload_size: 3\né读😀\n# asir_payload_end\n${frame('')}`
  expect(read(toBytes(text), 1).map(toText)).toEqual(['é读😀', 'é读😀', ''])
})

test('reads the same frames however the bytes are split', () => {
  const same = (payloads, step) => {
    const got = read(toBytes(joinPayloads(payloads.map((payload) => frame(payload)))), step)
    expect(got.map((payload) => [...payload])).toEqual(payloads.map((payload) => [...payload]))
  }
  fc.assert(
    fc.property(fc.array(fc.uint8Array({ maxLength: 80 })), fc.integer({ min: 1, max: 99 }), same),
    SEEDED,
  )
})

test('refuses a huge declared size before its bytes arrive', () => {
  expect(() => read(toBytes('# asir_payload_size: 99999999999999999999999\n'), 9)).toThrow('maxPayload')
})

test('gives frames or a coded error for any mix of frame parts', () => {
  const part = fc.oneof(
    fc.constantFrom('# asir_payload_size: ', '\n# asir_payload_end\n', '\n', ' ', 'calls=1-3 ', '😀'),
    fc.nat(40).map(String),
    fc.string().map((text) => frame(text)),
    fc.uint8Array(),
  )
  const survives = (parts, step) => {
    try {
      read(toBytes(joinPayloads(parts)), step, { maxPayload: 32 })
    } catch (error) {
      expect(error).toBeInstanceOf(AsirError)
    }
  }
  fc.assert(fc.property(fc.array(part), fc.integer({ min: 1, max: 30 }), survives), {
    ...SEEDED,
    numRuns: 5000,
  })
})
