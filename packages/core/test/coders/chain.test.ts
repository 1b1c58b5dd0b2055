import { expect, test } from 'vitest'
import {
  base64,
  chain,
  client,
  coder,
  identity,
  json,
  local,
  nullCoder,
  service,
  toBytes,
} from '../../src/index.js'

test('encodes in order and decodes in reverse', () => {
  const both = chain(json(), identity(), base64())
  expect(both.encode({ a: 1 })).toBe(btoa('{"a":1}'))
  expect(both.decode(toBytes(btoa('{"a":1}')))).toEqual({ a: 1 })
})

test('a coder that writes text is handed text, though bytes travelled', () => {
  const reverse = (text) => [...text].reverse().join('')
  const reversed = chain(json(), coder({ encode: reverse, decode: reverse }), base64())
  expect(reversed.decode(reversed.encode(['é']))).toEqual(['é'])
})

test('nullCoder as the result coder waits for the call and tells nothing', async () => {
  const Secret = service('Secret', { tell: () => 'secret' })
  expect(
    await client(Secret, local([Secret], { coder: json(), resultCoder: nullCoder() })).tell(),
  ).toBeUndefined()
})

test('refuses what is not a coder, and what is not Base64', () => {
  expect(() => chain(json)).toThrow('needs a function encode')
  expect(() => base64().decode('{"a":1}')).toThrow('not Base64')
})
