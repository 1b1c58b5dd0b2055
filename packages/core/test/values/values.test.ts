import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { AsirError, json, registerClass } from '../../src/index.js'

const { encode, decode } = json()
const roundTrip = (value) => decode(encode(value))

test('plain data stays plain JSON', () => {
  expect(encode({ a: [1, 'b', null] })).toBe('{"a":[1,"b",null]}')
})

test('a class with private fields travels through its encode and decode', () => {
  class Money {
    #cents
    constructor(cents) {
      this.#cents = cents
    }
    get cents() {
      return this.#cents
    }
  }
  registerClass(Money, { encode: (money) => money.cents, decode: (cents) => new Money(cents) })
  const price = new Money(5n)
  const [first, second] = roundTrip([price, price])
  expect([first.cents, first === second]).toEqual([5n, true])
})

test('only registered classes are rebuilt', () => {
  expect(() => decode('{"$instance":{"class":"Function","state":{}}}')).toThrow('call registerClass')
  expect(() => registerClass(class Table extends Map {})).toThrow('needs both encode and decode')
  registerClass(class First {}, { name: 'Taken' })
  expect(() => registerClass(class Second {}, { name: 'Taken' })).toThrow('already registered')
})

test('an unregistered error arrives as its nearest known class, with its own name', () => {
  class Declined extends RangeError {
    name = 'Declined'
  }
  const error = roundTrip(new AggregateError([new Declined('card')], 'all failed')).errors[0]
  expect([error instanceof RangeError, error.name, error.message]).toEqual([true, 'Declined', 'card'])
  expect(roundTrip(new AsirError('timeout', 'late'))).toBeInstanceOf(AsirError)
})

test('an error can be its own cause', () => {
  const error = new Error('loop')
  error.cause = error
  const copy = roundTrip(error)
  expect(copy.cause).toBe(copy)
})

test("another realm's values travel", () => {
  expect(roundTrip(runInNewContext('({ at: new Date(1), list: [new Map([[1, 2]])] })'))).toEqual({
    at: new Date(1),
    list: [new Map([[1, 2]])],
  })
})

test.each([
  [Promise.resolve(), 'await it first'],
  [new ReadableStream(), 'read it into bytes'],
  [new WeakMap(), 'an instance of WeakMap'],
])('what cannot travel comes with its fix: %#', (value, fix) => {
  expect(() => encode({ value })).toThrow(fix)
})

test('maxDepth is exact, both ways', () => {
  const shallow = json({ maxDepth: 2 })
  expect(shallow.decode(shallow.encode([[1]]))).toEqual([[1]])
  expect(() => shallow.encode([[[1]]])).toThrow('maxDepth')
  expect(() => shallow.decode('[[[1]]]')).toThrow('maxDepth')
})
