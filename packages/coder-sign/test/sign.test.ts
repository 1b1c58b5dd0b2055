import { chain, coder, json, toText } from '@asir/core'
import { testCoder } from '@asir/testing'
import { expect, test, vi } from 'vitest'
import { sign } from '../src/index.js'

testCoder('sign', { takes: 'payloads', coder: sign({ secret: 'secret' }) })

const refusal = expect.objectContaining({ code: 'signature', mayHaveRun: false })

test('writes HMAC-SHA256, as in the second case of RFC 4231', () => {
  expect(sign({ secret: 'Jefe' }).encode('what do ya want for nothing?')).toBe(
    'hmac-sha256:5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843\nwhat do ya want for nothing?',
  )
})

test('the inner coder sees nothing of a payload with any byte changed', () => {
  const decode = vi.fn()
  const signed = chain(coder({ encode: json().encode, decode }), sign({ secret: 's' }))
  const bytes = Buffer.from(signed.encode({ a: 1 }))
  for (const at of bytes.keys()) {
    expect(() => signed.decode(bytes.map((byte, index) => (index === at ? byte ^ 1 : byte)))).toThrow(refusal)
  }
  expect(decode).not.toHaveBeenCalled()
})

test('the first secret signs, and any verifies', () => {
  const rotating = sign({ secret: ['new', 'old'] })
  expect(toText(rotating.decode(sign({ secret: 'old' }).encode('a')))).toBe('a')
  expect(() => sign({ secret: 'old' }).decode(rotating.encode('a'))).toThrow(refusal)
})

test('the receiver chooses the algorithm', () => {
  expect(() =>
    sign({ secret: 's', algorithm: 'sha512' }).decode(sign({ secret: 's' }).encode('a'.repeat(99))),
  ).toThrow(refusal)
  expect(() => sign({ secret: 's', algorithm: 'md5' })).toThrow('algorithm must be')
})

test.each([
  undefined,
  {},
  { secret: '' },
  { secret: [] },
  { secret: ['a', undefined] },
  { secret: new Uint8Array() },
])('refuses a missing or empty secret: %j', (options) =>
  expect(() => sign(options)).toThrow('needs a secret'),
)
