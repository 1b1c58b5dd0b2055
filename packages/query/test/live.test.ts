import { EventEmitter, on } from 'node:events'
import { AsirError, client, json, local, method, StatusError, service } from '@asir/core'
import { collector, rejection } from '@asir/test-support'
import { dehydrate, focusManager, hydrate, QueryClient, QueryObserver } from '@tanstack/query-core'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { queries } from '../src/index.js'

function start(first = []) {
  const feed = new EventEmitter()
  const [opened, closed] = [collector(), collector()]
  const News = service('News', {
    follow: method.input(z.any()).run(async function* (input, { signal }) {
      const events = on(feed, 'item', { signal })
      opened.add(input)
      try {
        for (const item of first) yield item instanceof Error ? Promise.reject(item) : item
        for await (const [item] of events) yield item instanceof Error ? Promise.reject(item) : item
      } finally {
        closed.add(input)
      }
    }),
  })
  const q = queries(client(News, local([News], { coder: json(), onError() {} })))
  // A long staleTime is usual where pages are rendered on a server.
  const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: 60_000 } } })
  queryClient.mount()
  onTestFinished(() => {
    queryClient.unmount()
    queryClient.clear()
  })
  function mount(options = q.follow.liveOptions('tea')) {
    const results = collector()
    const observer = new QueryObserver(queryClient, options)
    const unmount = observer.subscribe(results.add)
    const until = async (matches) =>
      (await results.until((all) => all.length > 0 && matches(all.at(-1)))).at(-1)
    return { observer, unmount, until }
  }
  return { q, queryClient, mount, opened, closed, send: (item) => feed.emit('item', item) }
}

test('it shows the latest item, from one stream that lasts while anything shows it', async () => {
  const { mount, send, opened, closed } = start([1, 2, 3])
  const first = mount()
  expect(await first.until(({ data }) => data === 3)).toMatchObject({ status: 'success', isFetching: false })
  const second = mount()
  first.unmount()
  send(4)
  await second.until(({ data }) => data === 4)
  expect([opened.items, closed.items]).toEqual([['tea'], []])
  second.unmount()
  await closed.until(1)
  await mount().until(({ data }) => data === 3)
  expect(opened.items).toHaveLength(2)
})

test.each([
  ['is unmounted before its first item', [], ({ unmount }) => unmount()],
  ['is disabled', [1], ({ observer }) => observer.setOptions({ ...observer.options, enabled: false })],
  ['is removed', [1], (_, queryClient) => queryClient.clear()],
])('its stream ends when it %s', async (_, first, leave) => {
  const { mount, opened, closed, queryClient } = start(first)
  const view = mount()
  await opened.until(1)
  await view.until(({ data }) => data === first[0])
  leave(view, queryClient)
  expect(await closed.until(1)).toEqual(['tea'])
})

test('a prefetch takes the first item and leaves, and fails rather than trying for ever', async () => {
  const { q, queryClient, closed } = start([1, 2])
  expect(await queryClient.fetchQuery(q.follow.liveOptions('tea'))).toBe(1)
  await closed.until(1)
  const down = start([new AsirError('unavailable', 'down')])
  expect(await rejection(down.queryClient.fetchQuery(down.q.follow.liveOptions('tea')))).toMatchObject({
    code: 'unavailable',
  })
})

test('an invalidation waits for no quiet stream', async () => {
  const { q, queryClient, mount, send, opened, closed } = start()
  const view = mount()
  await opened.until(1)
  await queryClient.invalidateQueries(q.$filter())
  send(1)
  await view.until(({ data }) => data === 1)
  await queryClient.invalidateQueries()
  await Promise.all([opened.until(2), closed.until(1)])
  send(2)
  expect(await view.until(({ data }) => data === 2)).toMatchObject({ status: 'success' })
})

test('it tells of a lost connection, keeps its data, and goes on after the last item', async () => {
  const { q, mount, send, opened } = start()
  const view = mount(q.follow.liveOptions((last) => ({ after: last })))
  await opened.until(1)
  send(7)
  send(new AsirError('connection_lost', 'cut'))
  expect(await view.until(({ failureCount }) => failureCount > 0)).toMatchObject({
    data: 7,
    status: 'success',
    failureReason: { code: 'connection_lost' },
  })
  await view.until(({ failureCount }) => failureCount === 0)
  expect(await opened.until(2)).toEqual([{ after: undefined }, { after: 7 }])
})

test.each([[[]], [[1]]])(
  'a refusal after the items %o is its error, and only an invalidation tries again',
  async (items) => {
    const { q, queryClient, mount, opened } = start([...items, new StatusError(401, 'Log in')])
    expect(await mount().until(({ isError }) => isError)).toMatchObject({
      data: items[0],
      error: { status: 401 },
    })
    focusManager.setFocused(false)
    focusManager.setFocused(true)
    await queryClient.invalidateQueries(q.$filter())
    await opened.until(2)
    expect(opened.items).toHaveLength(2)
  },
)

test('it opens its stream after it was hydrated while pending', async () => {
  const [server, page] = [start(), start()]
  void server.queryClient.prefetchQuery(server.q.follow.liveOptions('tea'))
  hydrate(page.queryClient, dehydrate(server.queryClient, { shouldDehydrateQuery: () => true }))
  const view = page.mount()
  await server.opened.until(1)
  server.send(1)
  await page.opened.until(1)
  page.send(2)
  expect(await view.until(({ data }) => data === 2)).toMatchObject({ status: 'success' })
})

test('it connects again if it was mounted during a prefetch', async () => {
  const { q, queryClient, mount, send, opened } = start()
  void queryClient.prefetchQuery(q.follow.liveOptions('tea'))
  await opened.until(1)
  mount()
  send(new AsirError('connection_lost', 'cut'))
  expect(await opened.until(2)).toEqual(['tea', 'tea'])
})

test("it outlives cancelQueries, which is an optimistic edit's first step", async () => {
  const { q, queryClient, mount, send, opened } = start()
  const view = mount()
  await opened.until(1)
  await queryClient.cancelQueries(q.$filter())
  await opened.until(2)
  send(1)
  expect(await view.until(({ data }) => data === 1)).toMatchObject({ status: 'success' })
})
