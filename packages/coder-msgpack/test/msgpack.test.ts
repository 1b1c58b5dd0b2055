import { json } from '@asir/core'
import { testCoder } from '@asir/testing'
import { Packr, unpack } from 'msgpackr'
import { expect, test } from 'vitest'
import { msgpack } from '../src/index.js'

testCoder('msgpack', { coder: msgpack() })

test('writes standard MessagePack, with bytes as they are', () => {
  expect([...msgpack().encode({ a: [1, true] })]).toEqual([0x81, 0xa1, 97, 0x92, 1, 0xc3])
  expect(msgpack().encode(new Uint8Array(10_000)).length).toBeLessThan(10_020)
})

test('a payload stays as it was while later ones are written', () => {
  const coder = msgpack()
  const payloads = Array.from({ length: 2000 }, (_, index) => coder.encode(`value ${index}`))
  expect(payloads.map((payload) => unpack(payload))).toEqual(payloads.map((_, index) => `value ${index}`))
})

test('refuses extensions, deep nesting, a huge declared length and another format', () => {
  const cycle = []
  cycle.push(cycle)
  expect(() => msgpack().decode(new Packr({ structuredClone: true }).pack(cycle))).toThrow('extension')
  expect(() => msgpack().decode(Buffer.alloc(1e6, 0x91))).toThrow('maxDepth')
  expect(() => msgpack().decode(Buffer.from('ddffffffff', 'hex'))).toThrow('not one whole')
  expect(() => msgpack().decode(json().encode([1]))).toThrow('msgpack() cannot decode')
})
