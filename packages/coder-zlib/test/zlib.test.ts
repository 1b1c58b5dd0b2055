import { deflateSync } from 'node:zlib'
import { testCoder } from '@asir/testing'
import { expect, test } from 'vitest'
import { zlib } from '../src/index.js'

testCoder('zlib', { takes: 'payloads', coder: zlib() })

test('the level decides the size', () => {
  const text = 'invoice '.repeat(1000)
  expect(zlib({ level: 0 }).encode(text).length).toBeGreaterThan(8000)
  expect(zlib({ level: 9 }).encode(text).length).toBeLessThan(100)
  expect(() => zlib({ level: 10 })).toThrow('level must be')
})

test('limits the inflated size on both ends', () => {
  const small = zlib({ maxPayload: 1000 })
  expect(small.decode(small.encode(new Uint8Array(1000)))).toHaveLength(1000)
  expect(() => small.encode(new Uint8Array(1001))).toThrow('maxPayload')
  expect(() => small.decode(deflateSync(new Uint8Array(1001)))).toThrow('maxPayload')
})
