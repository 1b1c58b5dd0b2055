import { collector, rejection } from '@asir/test-support'
import { expect, test } from 'vitest'
import { client, guard, local, method, remote, service } from '../../src/index.js'

test("an alias reaches its method under today's name, and so passes the same guards", async () => {
  const [seen, results] = [collector(), collector()]
  const Orders = service(
    'Orders',
    {
      place: (item) => item,
      erase() {},
      close: method.use(() => false).run(() => {}),
      done: results.add,
      async *list() {
        yield 1
      },
    },
    { aliases: { createOrder: 'place', destroy: 'erase', shut: 'close', finished: 'done', all: 'list' } },
  )
  const use = guard(Orders, (_, { selector }) => {
    seen.add(selector)
    return selector !== 'erase'
  })
  const old = client(remote('Orders'), local([Orders], { use }))
  expect([await old.createOrder(1), await old.create_order(2)]).toEqual([1, 2])
  for (const name of ['destroy', 'shut']) expect(await rejection(old[name]())).toMatchObject({ status: 403 })
  await old.$with({ continueWith: { service: 'Orders', method: 'finished' } }).place(3)
  expect(await results.until(1)).toMatchObject([{ result: 3 }])
  for await (const item of await old.all()) expect(item).toBe(1)
  expect(seen.items).toEqual(['place', 'place', 'erase', 'close', 'place', 'done', 'list'])
  expect(await rejection(old.other())).toMatchObject({ code: 'not_found' })
})

test.each([
  [{ aliases: { old: 'missing' } }, 'names "missing"'],
  [{ aliases: { old: 'hidden' }, expose: ['shown'] }, 'names "hidden"'],
  [{ aliases: { hidden: 'shown' }, expose: ['shown'] }, 'is still a method'],
  [{ aliases: ['shown'] }, 'aliases must be'],
])('%j is refused', (options, text) => {
  expect(() => service('Orders', { shown() {}, hidden() {} }, options)).toThrow(text)
})
