import { AsyncLocalStorage } from 'node:async_hooks'
import { expect, test } from 'vitest'
import {
  buffer,
  client,
  currentCall,
  demux,
  fallback,
  local,
  remote,
  retry,
  route,
  service,
} from '../../src/index.js'

/** A transport that notes the limits which each call brings. */
function noting(more) {
  const limits = []
  const send = async (_, given) => void limits.push(given)
  return { limits, transport: { send, close: async () => {}, ...more } }
}

async function limitsInsideMethod(wrap, kind, options) {
  const { limits, transport } = noting(kind)
  const inner = client(remote('Email'), wrap(transport), options)
  const Api = service('Api', { signUp: () => inner.remind() })
  await client(Api, local([Api]), { timeout: 5000 }).signUp()
  return limits
}

const direct = () => noting({ oneWay: false }).transport

test.each([
  ['alone', (jobs) => jobs],
  ['under retry', (jobs) => retry(jobs)],
  ['under route', (jobs) => route({ Email: jobs, '*': direct() })],
  ['under demux', (jobs) => demux(() => jobs)],
  ['under retry and demux', (jobs) => retry(demux(() => jobs))],
  ['under fallback', (jobs) => fallback([jobs, direct()])],
])('a job made in a method inherits neither deadline nor signal, %s', async (_, wrap) => {
  for (const kind of [{ oneWay: true }, { oneWay: false, queue: {} }])
    expect(await limitsInsideMethod(wrap, kind)).toEqual([undefined])
})

test('nor does a one-way call, which keeps its own limits', async () => {
  const limits = await limitsInsideMethod(
    (same) => same,
    { oneWay: false },
    { oneWay: true, timeout: 60_000 },
  )
  expect(limits).toEqual([{ timeout: 60_000 }])
})

test('nor does one that middleware makes one-way', async () => {
  const use = async (message, next) => next({ ...(await message), oneWay: true })
  expect(await limitsInsideMethod((same) => same, { oneWay: false }, { use })).toEqual([undefined])
})

test('a two-way call beside a queue in a route still inherits both', async () => {
  const wrap = (part) => route({ Email: part, '*': noting({ oneWay: true }).transport })
  const [{ timeout, signal }] = await limitsInsideMethod(wrap, { oneWay: false })
  expect([timeout <= 5001, signal]).toEqual([true, expect.any(AbortSignal)])
})

test('a buffered call is sent in the context that made it, not in that of the flush', async () => {
  const user = new AsyncLocalStorage()
  const seen = []
  const send = async ({ arguments: [who] }) =>
    void seen.push([who, user.getStore(), currentCall().message.arguments[0]])
  const held = buffer({ send, close: async () => {} })
  const Api = service('Api', { act: (who) => client(remote('Audit'), held).note(who) })
  held.pause()
  for (const who of ['alice', 'bob']) await user.run(who, () => client(Api).act(who))
  await user.run('carol', () => held.resume())
  expect(seen).toEqual([
    ['alice', 'alice', 'alice'],
    ['bob', 'bob', 'bob'],
  ])
})
