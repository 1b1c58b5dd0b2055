import { client, clients, json, local, method, registerClass, serve, service } from '@asir/core'
import { http } from '@asir/http'
import { closeAfter, collector, rejection } from '@asir/test-support'
import {
  dehydrate,
  hashKey,
  hydrate,
  MutationObserver,
  QueryClient,
  QueryObserver,
  skipToken,
} from '@tanstack/query-core'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { http as pageHttp } from '../../http/src/browser.js'
import { hydration, queries } from '../src/index.js'

class Money {
  constructor(cents) {
    this.cents = cents
  }
}
registerClass(Money)

const Issues = service('Issues', {
  echo: (...args) => args,
  nothing() {},
  list: method
    .input(z.object({ project: z.string(), cursor: z.number().default(0) }))
    .run(({ cursor }) => ({ cursor, at: new Date(cursor) })),
  wait: method.input(z.any()).run(({ onStart }, { signal }) => new Promise(() => onStart(signal))),
})
const Users = service('Users', { echo: (value) => value })
const app = { Issues, Users }
const q = queries(clients(local(app, { coder: json() })))
const paging = { getNextPageParam: ({ cursor }) => cursor + 1 }

describe('keys', () => {
  const hash = (...args) => hashKey(q.Issues.echo.queryKey(...args))

  test('tell apart every two values that travel differently', () => {
    const cycle = { name: 'a' }
    cycle.self = cycle
    const values = [
      [
        new Date(1),
        new Date(2),
        new Date(1).toJSON(),
        1n,
        2n,
        1,
        '1',
        Number.NaN,
        null,
        [undefined],
        [null],
        {},
        [],
      ],
      [
        new Map(),
        new Map([[1, 2]]),
        new Map([[1, 3]]),
        new Map([[1n, 2]]),
        new Set(),
        new Set([1]),
        [[1, 2]],
      ],
      [/a/, /b/, new Uint8Array([1]), new Uint8Array([2]), new Money(1), new Money(2), { cents: 1 }, cycle],
      [
        { $map: [] },
        { $$map: [] },
        { $: json().encode(1n) },
        JSON.parse('{"__proto__":1}'),
        new URL('http://127.0.0.1'),
      ],
    ].flat()
    expect(new Set(values.map((value) => hash({ value }))).size).toBe(values.length)
  })

  test('are the same for arguments that are, however they were written', () => {
    const shared = { at: new Date(1) }
    expect(hash({ a: shared, b: shared, c: undefined }, undefined)).toBe(
      hash({ b: { at: new Date(1) }, a: { at: new Date(1) } }),
    )
  })

  test("are the same from one service's client, and differ by prefix and by instance", () => {
    class Cart {
      constructor(id) {
        this.id = id
      }
      total() {}
    }
    service('Cart', Cart)
    expect(queries(client(Issues)).echo.queryKey(1)).toEqual(
      q.$with({ timeout: 1 }).Issues.$with({ timeout: 1 }).echo.queryKey(1),
    )
    expect(queries({ renamed: client(Issues) }).renamed.echo.queryKey(1)).toEqual(q.Issues.echo.queryKey(1))
    expect(queries(client(Issues), { prefix: 'other' }).echo.queryKey(1)).not.toEqual(
      q.Issues.echo.queryKey(1),
    )
    expect(queries(client(new Cart(1))).total.queryKey()).not.toEqual(
      queries(client(new Cart(2))).total.queryKey(),
    )
  })

  test('are matched by the filter of all, of a service, of a method and of some arguments', async () => {
    const queryClient = new QueryClient()
    queryClient.setQueryData(['own'], 1)
    for (const project of ['a', 'b']) {
      await queryClient.fetchQuery(q.Issues.list.queryOptions({ project, cursor: 1 }))
      await queryClient.fetchInfiniteQuery(q.Issues.list.infiniteQueryOptions({ project }, paging))
    }
    await Promise.all([q.Issues, q.Users].map(({ echo }) => queryClient.fetchQuery(echo.queryOptions(1))))
    const filters = [
      q.$filter(),
      q.Issues.$filter(),
      q.Issues.list.$filter(),
      q.Issues.list.$filter({ project: 'a' }),
    ]
    expect(filters.map((filter) => queryClient.getQueriesData(filter).length)).toEqual([6, 5, 4, 2])
  })
})

test("a query passes the method's own arguments, stores nothing as null, and waits under skipToken", async () => {
  const queryClient = new QueryClient()
  expect(await queryClient.fetchQuery(q.Issues.echo.queryOptions(1n, new Date(2)))).toEqual([1n, new Date(2)])
  expect(queryClient.getQueryData(q.Issues.echo.queryKey(1n, new Date(2)))).toEqual([1n, new Date(2)])
  expect(await queryClient.fetchQuery(q.Issues.nothing.queryOptions())).toBeNull()
  for (const options of [
    q.Issues.echo.queryOptions(skipToken),
    q.Issues.list.infiniteQueryOptions(skipToken, paging),
    q.Issues.echo.liveOptions(skipToken),
  ])
    expect(new QueryObserver(queryClient, options).getCurrentResult().isEnabled).toBe(false)
})

test("an infinite query fills in the cursor, from the input's own", async () => {
  const cursors = async (input) => {
    const { pages } = await new QueryClient().fetchInfiniteQuery({
      ...q.Issues.list.infiniteQueryOptions(input, paging),
      pages: 3,
    })
    return pages.map(({ cursor }) => cursor)
  }
  expect([await cursors({ project: 'a' }), await cursors({ project: 'a', cursor: 5 })]).toEqual([
    [0, 1, 2],
    [5, 6, 7],
  ])
})

test('a mutation sends its variables and nothing else', async () => {
  const results = []
  const mutate = (options, variables) => new MutationObserver(new QueryClient(), options).mutate(variables)
  const { mutationOptions } = q.Issues.echo
  await mutate(mutationOptions({ onSuccess: (data) => results.push(data) }), [1, 2])
  results.push(await mutate(mutationOptions()), await mutate(mutationOptions({ spread: true }), [1, 2]))
  expect(results).toEqual([[[1, 2]], [], [1, 2]])
})

test.each([
  ['Node', http],
  ['a page', pageHttp],
])('the queries of one render share a request, from %s', async (_, create) => {
  let requests = 0
  const { url } = closeAfter(await serve(http('http://127.0.0.1:0'), app, { context: () => void requests++ }))
  const { Issues, Users } = queries(clients(closeAfter(create(url))))
  const queryClient = new QueryClient()
  const all = [Issues.echo.queryOptions(1), Issues.echo.queryOptions(2), Users.echo.queryOptions(3)]
  expect([await Promise.all(all.map((options) => queryClient.fetchQuery(options))), requests]).toEqual([
    [[1], [2], 3],
    1,
  ])
})

test.each([false, true])(
  'with abortOnUnmount %s, a query that nothing shows is aborted or not',
  async (abortOnUnmount) => {
    const signals = collector()
    const options = queries(client(Issues), { abortOnUnmount }).wait.queryOptions({
      toJSON: () => 'key',
      onStart: signals.add,
    })
    const unmount = new QueryObserver(new QueryClient(), options).subscribe(() => {})
    const [signal] = await signals.until(1)
    unmount()
    expect(signal.aborted).toBe(abortOnUnmount)
  },
)

test('prefetched data hydrates whole, through JSON', async () => {
  const [server, page] = [1, 2].map(() => new QueryClient({ defaultOptions: hydration }))
  const value = { at: new Date(1), sums: new Map([[1n, new Money(5)]]), text: '</script>' }
  const list = q.Issues.list.infiniteQueryOptions({ project: 'a' }, paging)
  await Promise.all([
    server.prefetchQuery(q.Users.echo.queryOptions(value)),
    server.prefetchInfiniteQuery(list),
  ])
  hydrate(page, JSON.parse(JSON.stringify(dehydrate(server))))
  expect(page.getQueryData(q.Users.echo.queryKey(value))).toStrictEqual(value)
  expect(page.getQueryData(list.queryKey)).toEqual({
    pages: [{ cursor: 0, at: new Date(0) }],
    pageParams: [undefined],
  })
  expect(page.getQueriesData(q.Users.echo.$filter({ at: new Date(1) }))).toHaveLength(1)
})

test('a service in place of its client is refused', async () => {
  expect(await rejection((async () => queries(Issues).echo)())).toMatchObject({
    message: expect.stringContaining('pass client('),
  })
})
