import { collector, rejection } from '@asir/test-support'
import * as v from 'valibot'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import {
  client,
  currentCall,
  dedupe,
  json,
  local,
  registerClass,
  service,
  validate,
} from '../../src/index.js'

describe.each([
  [
    'Zod',
    z.string(),
    z.object({ to: z.array(z.email()), copies: z.number().default(1) }),
    (items) => z.tuple(items),
  ],
  [
    'Valibot',
    v.string(),
    v.object({ to: v.array(v.pipe(v.string(), v.email())), copies: v.optional(v.number(), 1) }),
    v.tuple,
  ],
])('validate with %s', (_, text, options, tuple) => {
  test.each([
    ['each argument', [text, options]],
    ['all arguments', tuple([text, options])],
  ])('a schema for %s names every issue, and the method gets what it gives', async (_, schemas) => {
    const runs = []
    const Email = service('Email', { sendEmail: (...args) => runs.push(args) })
    const email = client(
      Email,
      local([Email], { coder: json(), use: validate(Email, { sendEmail: schemas }) }),
    )
    for (const send of [email.sendEmail, email.send_email]) {
      expect(await rejection(send(7, { to: ['a@example.com', 'nobody'] }))).toMatchObject({
        code: 'invalid',
        mayHaveRun: false,
        issues: [{ path: 'arguments[0]' }, { path: 'arguments[1].to[1]' }],
      })
    }
    await email.sendEmail('invoice', { to: [], admin: true })
    expect(runs).toEqual([['invoice', { to: [], copies: 1 }]])
  })
})

test('validate covers subclasses and extra arguments, and refuses a misspelt method', async () => {
  class Cart {
    add() {}
  }
  class GiftCart extends Cart {}
  service('Cart', Cart)
  registerClass(GiftCart)
  const cart = client(new GiftCart(), local([Cart], { use: validate(Cart, { add: [z.number()] }) }))
  expect(await rejection(cart.add('x', 1))).toMatchObject({
    issues: [{ path: 'arguments[0]' }, { path: 'arguments[1]' }],
  })
  expect(() => validate(Cart, { ad: [] })).toThrow('"ad"')
  expect(() => validate(Cart, { add: [{}] })).toThrow('Standard Schemas')
})

describe('dedupe', () => {
  function setUp(options) {
    let runs = 0
    const gate = collector()
    const Work = service('Work', {
      count: () => ++runs,
      slow: () => gate.until(1).then(() => ++runs),
      raise: () => Promise.reject(new Error(`run ${++runs}`)),
      untilAborted: () =>
        ++runs > 1
          ? runs
          : new Promise((_, reject) => currentCall().signal.addEventListener('abort', reject)),
    })
    const transport = local([Work], { use: dedupe(options) })
    const send = async (selector, identifier, limits) => {
      const { result, exception } = await transport.send(
        { receiver: 'Work', selector, arguments: [], identifier },
        limits,
      )
      return result ?? exception.message
    }
    return { send, gate }
  }

  test('a message runs once, also while the first is still running, and gets the first outcome', async () => {
    const { send, gate } = setUp()
    const both = Promise.all([send('slow', 'a'), send('slow', 'a')])
    gate.add()
    expect([...(await both), await send('slow', 'a')]).toEqual([1, 1, 1])
    expect([await send('raise', 'a'), await send('raise', 'a')]).toEqual(['run 2', 'run 2'])
    expect([await send('count'), await send('count')]).toEqual([3, 4])
  })

  test('a run that was aborted is not the answer', async () => {
    const { send } = setUp()
    await rejection(send('untilAborted', 'a', { timeout: 20 }))
    expect(await send('untilAborted', 'a')).toBe(2)
  })

  test('it forgets after ttl, and beyond maxEntries', async () => {
    vi.useFakeTimers({ toFake: ['performance'] })
    onTestFinished(() => vi.useRealTimers())
    const { send } = setUp({ ttl: 1000, maxEntries: 2 })
    const answers = []
    for (const identifier of 'abacbca') answers.push(await send('count', identifier))
    vi.advanceTimersByTime(1001)
    expect([...answers, await send('count', 'a')]).toEqual([1, 2, 1, 3, 2, 3, 4, 5])
  })
})
