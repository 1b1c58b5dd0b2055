import { collector, rejection } from '@asir/test-support'
import { expect, test } from 'vitest'
import { batched, client, currentCall, json, local, method, service } from '../../src/index.js'

const HOUR = 3_600_000

function setUp(body, options, serveOptions = {}) {
  const batches = collector()
  const index = batched((items, batch) => {
    batches.add(items)
    return body(items, batch)
  }, options)
  const Search = service('Search', { index, other: () => 'other' })
  const transport = local([Search], { coder: json(), onError() {}, ...serveOptions })
  return { batches, Search, transport, search: client(Search, transport) }
}

test('calls share a batch up to max, the rest go after wait, and each gets its own result', async () => {
  const { search, batches } = setUp(async (items) => items.map((item) => -item), { max: 3, wait: 20 })
  expect(await Promise.all([1, 2, 3, 4, 5].map((item) => search.index(item)))).toEqual([-1, -2, -3, -4, -5])
  expect(batches.items).toEqual([
    [1, 2, 3],
    [4, 5],
  ])
})

test('an Error or a rejection in the list fails only its own call', async () => {
  const { search } = setUp(
    () => [new RangeError('a'), Promise.reject(new TypeError('b')), Promise.resolve('c')],
    { max: 3 },
  )
  expect(await Promise.all([1, 2, 3].map((item) => rejection(search.index(item))))).toMatchObject([
    { name: 'RangeError' },
    { name: 'TypeError' },
    { resolvedWith: 'c' },
  ])
})

test.each([
  [() => Promise.reject(new Error('down')), { message: 'down' }],
  [
    () => ['secret'],
    {
      code: 'invalid',
      mayHaveRun: true,
      message: 'Search.index is batched, and gave a list of 1 for 2 calls',
    },
  ],
  [() => {}, { resolvedWith: undefined }],
])('every call shares the outcome of %s', async (body, outcome) => {
  const { search } = setUp(body, { max: 2 })
  expect(await Promise.all([1, 2].map((item) => rejection(search.index(item))))).toMatchObject([
    outcome,
    outcome,
  ])
})

test("it runs in no call's context, sees each call's own, and keeps apart what `by` does", async () => {
  const index = batched(
    (items, { calls }) => {
      expect(currentCall).toThrow('works in a served method')
      return calls.map(({ context }) => `${context.user} with ${items}`)
    },
    { wait: 10, by: (_, { context }) => context.tenant },
  )
  const guarded = method
    .use(({ message: { metadata } }) => metadata.user !== 'stranger' && metadata)
    .input({ '~standard': { version: 1, validate: (value) => ({ value: value * 10 }) } })
  const Search = service('Search', { index: guarded.run(index) })
  const transport = local([Search], { concurrency: 1 })
  const as = (user, tenant, item) =>
    rejection(client(Search, transport, { metadata: { user, tenant } }).index(item))
  expect(
    await Promise.all([as('a', 1, 1), as('b', 2, 2), as('stranger', 1, 3), as('c', 1, 4)]),
  ).toMatchObject([
    { resolvedWith: 'a with 10,40' },
    { resolvedWith: 'b with 20' },
    { status: 403 },
    { resolvedWith: 'c with 10,40' },
  ])
})

test('a batch takes one place of the concurrency, and none while it gathers', async () => {
  const gate = collector()
  const { search, batches } = setUp(
    () => gate.until(1).then(() => {}),
    { max: 2, wait: HOUR },
    { concurrency: 1 },
  )
  const first = search.index(1)
  expect(await search.other()).toBe('other')
  const rest = [2, 3, 4].map((item) => search.index(item))
  await batches.until(1)
  expect(await rejection(search.$with({ timeout: 30 }).other())).toMatchObject({ code: 'timeout' })
  expect(batches.items).toEqual([[1, 2]])
  gate.add()
  await Promise.all([first, ...rest])
  expect(batches.items).toEqual([
    [1, 2],
    [3, 4],
  ])
})

test('a call that is aborted leaves its batch, and the batch is aborted once all that are in it have been', async () => {
  const signals = collector()
  const { search, batches } = setUp(
    (_, { signal }) => new Promise(() => signals.add(signal)),
    { max: 2, wait: HOUR },
    { grace: 0 },
  )
  const [early, a, b] = [1, 2, 3].map(() => new AbortController())
  const send = ({ signal }, item) => rejection(search.$with({ signal }).index(item))
  const left = send(early, 'early')
  await search.other()
  early.abort()
  await left
  const [first, second] = [send(a, 'a'), send(b, 'b')]
  const [signal] = await signals.until(1)
  a.abort()
  await first
  expect([batches.items, signal.aborted]).toEqual([[['a', 'b']], false])
  b.abort()
  await second
  expect(signal.aborted).toBe(true)
})

test('a method that holds the only place can call it directly, and so can a program', async () => {
  const double = batched((items) => items.map((item) => 2 * item), { wait: 5 })
  const Sums = service('Sums', { double, both: (a, b) => Promise.all([Sums.double(a), double(b)]) })
  const sums = client(Sums, local([Sums], { concurrency: 1 }))
  expect(await Promise.all([sums.double(1), sums.both(2, 3), double(4)])).toEqual([2, [4, 6], 8])
})

test.each([[{ max: 0 }], [{ wait: Number.POSITIVE_INFINITY }], [{ by: 'tenant' }]])(
  '%j is refused',
  (options) => {
    expect(() => batched(() => {}, options)).toThrow(expect.objectContaining({ code: 'invalid' }))
  },
)
