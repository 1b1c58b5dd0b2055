import { collector, rejection } from '@asir/test-support'
import { describe, expect, test, vi } from 'vitest'
import {
  breaker,
  client,
  currentCall,
  guard,
  json,
  local,
  remote,
  retry,
  StatusError,
  service,
} from '../../src/index.js'

const ran = collector()
const Orders = service('Orders', {
  whose: () => currentCall().context,
  list: () => 'list',
  cancel: (id) => ran.add(id) ?? 'cancelled',
})
const quiet = { onError() {} }

describe('context', () => {
  test('is empty unless something makes it, whatever the caller sends', async () => {
    const orders = client(Orders, local([Orders], { coder: json() }))
    expect(await orders.$with({ metadata: { context: { user: 'mallory' } } }).whose()).toEqual({})
  })

  test('is given to local as a value, or as a function that runs for each call', async () => {
    expect(await client(Orders, local([Orders], { context: { user: 'ann' } })).whose()).toEqual({
      user: 'ann',
    })
    let count = 0
    const orders = client(Orders, local([Orders], { context: async () => ({ count: ++count }) }))
    expect([await orders.whose(), await orders.whose()]).toEqual([{ count: 1 }, { count: 2 }])
  })

  test('is extended by middleware for that call alone, and keeps its getters lazy', async () => {
    const connect = vi.fn(() => 'db')
    const context = Object.freeze({
      get db() {
        return connect()
      },
    })
    const use = (message, next) => {
      if (message.metadata) currentCall().context.user = message.metadata.user
      return next()
    }
    const orders = client(Orders, local([Orders], { context, use }))
    const [first, second] = [await orders.$with({ metadata: { user: 'ann' } }).whose(), await orders.whose()]
    expect([first.user, second.user, connect.mock.calls]).toEqual(['ann', undefined, []])
    expect(second.db).toBe('db')
  })

  test('may be an instance with private fields', async () => {
    class Session {
      #user = 'ann'
      get user() {
        return this.#user
      }
    }
    expect((await client(Orders, local([Orders], { context: new Session() })).whose()).user).toBe('ann')
  })

  test('refuses a call by throwing, a one-way call too', async () => {
    const context = () => Promise.reject(new StatusError(401, 'log in'))
    const orders = client(Orders, local([Orders], { context, coder: json() }))
    for (const oneWay of [false, true]) {
      const error = await rejection(orders.$with({ oneWay }).cancel('never'))
      expect([error instanceof StatusError, error.status, error.message]).toEqual([true, 401, 'log in'])
    }
    expect(ran.items).not.toContain('never')
  })
})

describe('guard', () => {
  const as = (user, use) => client(Orders, local([Orders], { context: { user }, use, ...quiet }))
  const isAdmin = async ({ user }) => user === 'admin'

  test('covers a service, a method or several, and nothing else', async () => {
    const statuses = (orders) =>
      Promise.all(
        [orders.list(), orders.cancel(1)].map((call) =>
          call.then(
            () => 200,
            (error) => error.status,
          ),
        ),
      )
    expect(await statuses(as('ann', guard(Orders, isAdmin)))).toEqual([403, 403])
    expect(await statuses(as('ann', guard(Orders, 'cancel', isAdmin)))).toEqual([200, 403])
    expect(await statuses(as('ann', guard(Orders, ['list'], isAdmin)))).toEqual([403, 200])
    expect(await statuses(as('admin', guard(Orders, isAdmin)))).toEqual([200, 200])
    expect(await statuses(as('ann', guard(remote('Other'), isAdmin)))).toEqual([200, 200])
  })

  test('refuses when its check forgets to answer, and holds against other spellings and continuations', async () => {
    const use = guard(Orders, 'cancel', () => {})
    expect(await rejection(as('ann', use).c_ancel('spelt'))).toMatchObject({ status: 403 })
    await as('ann', use)
      .$with({ continueWith: { service: 'Orders', method: 'cancel' } })
      .list()
    expect(ran.items.filter((item) => typeof item !== 'number')).toEqual([])
  })

  test('names a mistake in its arguments or its place', async () => {
    expect(() => guard(Orders, 'cancle', isAdmin)).toThrow('"cancle", which is not a method of Orders')
    expect(() => guard(Orders, [], isAdmin)).toThrow('empty list')
    expect(() => guard(Orders, 'cancel')).toThrow('must be a function')
    await expect(client(Orders, undefined, { use: guard(Orders, isAdmin) }).list()).rejects.toThrow(
      'use option of serve',
    )
  })

  test('refusals of one-way calls are neither retried nor taken for an outage', async () => {
    const allows = vi.fn(() => false)
    const circuit = breaker(local([Orders], { use: guard(Orders, allows), ...quiet }), { threshold: 1 })
    const orders = client(Orders, retry(circuit, { idempotent: true }), { oneWay: true })
    expect(await rejection(orders.cancel('refused'))).toMatchObject({ status: 403 })
    expect([allows.mock.calls.length, circuit.state]).toEqual([1, 'closed'])
  })

  test('a one-way caller waits only so long for middleware that holds its call back', async () => {
    const gate = collector()
    const use = (_, next) => gate.until(1).then(() => next())
    await as('ann', use).$with({ oneWay: true }).cancel(77)
    expect(ran.items).not.toContain(77)
    gate.add('open')
    expect(await ran.until((items) => items.includes(77))).toContain(77)
  })
})

describe('middleware that drops its Result', () => {
  const forgetful = [
    async (_, next) => void (await next()),
    (_, next) => void next(),
    async (_, next) => (await next()).result,
  ]

  test.each(forgetful)('fails the call on either end, and says why: %#', async (use) => {
    for (const orders of [client(Orders, local([Orders], { use })), client(Orders, undefined, { use })]) {
      expect(await rejection(orders.list())).toMatchObject({
        code: 'invalid',
        mayHaveRun: true,
        message: expect.stringContaining('return next()'),
      })
    }
  })

  test('is no mistake after a one-way send or a caught failure, or without next', async () => {
    await client(Orders, undefined, { use: forgetful[0], oneWay: true }).list()
    const closed = local([Orders])
    await closed.close()
    expect(await client(Orders, closed, { use: (_, next) => next().catch(() => {}) }).list()).toBeUndefined()
    expect(await client(Orders, undefined, { use: async () => {} }).list()).toBeUndefined()
  })
})
