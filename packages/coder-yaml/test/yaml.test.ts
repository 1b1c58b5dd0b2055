import { testCoder } from '@asir/testing'
import { expect, test } from 'vitest'
import { yaml } from '../src/index.js'

testCoder('yaml', { coder: yaml() })

test('writes what a person can read, each string on one line', () => {
  expect(yaml().encode({ to: 'a@example.com', body: 'Dear A, \n\nhello\n', list: [1, 'no'] })).toBe(
    `to: a@example.com\nbody: "Dear A, \\n\\nhello\\n"\nlist:\n  - 1\n  - 'no'`,
  )
})

test('reads what a person writes, and says where it is wrong', () => {
  expect(yaml().decode('# a note\r\ncountry: no\r\nday: 2026-01-31\r\n')).toEqual({
    country: 'no',
    day: '2026-01-31',
  })
  expect(() => yaml().decode('a: 1\n b: 2')).toThrow('line 2')
})

test('refuses aliases, foreign tags and deep nesting', () => {
  expect(() => yaml().decode('a: &a [1, 1]\nb: [*a, *a]')).toThrow(/alias/i)
  expect(() => yaml().decode('!!js/function "x"')).toThrow('unknown')
  expect(() => yaml().decode('['.repeat(1e6))).toThrow('maxDepth')
})
