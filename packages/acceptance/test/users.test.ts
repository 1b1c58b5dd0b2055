// Calls of many users share batches, connections and composites. None may see another's context, or suffer for it.
import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { inspect } from 'node:util'
import { beanstalk } from '@asir/beanstalk'
import {
  AsirError,
  balance,
  breaker,
  chain,
  client,
  coder,
  currentCall,
  json,
  local,
  registerClass,
  retry,
  serve,
  service,
} from '@asir/core'
import { asyncContext } from '@asir/core/node'
import { file } from '@asir/file'
import { http, nodeHandler } from '@asir/http'
import { postgres } from '@asir/postgres'
import { resque } from '@asir/resque'
import { subprocess, thread } from '@asir/subprocess'
import { tcp } from '@asir/tcp'
import { closeAfter, collector, rejection, runCode, tempDir } from '@asir/test-support'
import { ws } from '@asir/ws'
import { zmq } from '@asir/zmq'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Feed } from './streams/feed.js'

const WORKER = new URL('./streams/worker.js', import.meta.url)
const users = new AsyncLocalStorage()

const over = (create, url) => async () => create(closeAfter(await serve(create(url), [Feed])).url)

async function collect(stream) {
  const items = []
  for await (const item of await stream) items.push(item)
  return items
}

test.each([
  ['local', () => local([Feed], { coder: json() })],
  ['tcp', over(tcp, 'tcp://127.0.0.1:0')],
  ['http', over(http, 'http://127.0.0.1:0')],
  ['ws', over(ws, 'ws://127.0.0.1:0')],
  ['subprocess', () => subprocess(WORKER)],
  ['thread', () => thread(WORKER)],
])("over %s, a call's arguments and uploads are read in its own user's context", async (_, create) => {
  const feed = client(Feed, closeAfter(await create()))
  await users.run(-1, () => feed.echo('opens the connection'))
  const cleanUps = collector()
  // One object for all users, as a query that can be run again would be.
  const rows = {
    async *[Symbol.asyncIterator]() {
      yield users.getStore()
      await setImmediate()
      yield users.getStore()
    },
  }
  async function* endless(user) {
    try {
      for (;;) yield await setImmediate(user)
    } finally {
      cleanUps.add([user, users.getStore()])
    }
  }
  const ACTS = {
    argument: async (user) => expect(await feed.echo({ toJSON: () => users.getStore() })).toBe(user),
    upload: async (user) => expect(await collect(feed.double(rows))).toEqual([2 * user, 2 * user]),
    async leftUpload(user) {
      expect(await feed.first(endless(user))).toBe(user)
      const own = (items) => items.find(([owner]) => owner === user)
      expect(own(await cleanUps.until(own))).toEqual([user, user])
    },
  }
  let lastUser = 0
  const visits = fc.array(fc.record({ act: fc.constantFrom(...Object.keys(ACTS)), turns: fc.nat(2) }), {
    minLength: 2,
    maxLength: 40,
  })
  async function visit({ act, turns }) {
    const user = ++lastUser
    for (let turn = 0; turn < turns; turn++) await setImmediate()
    await users.run(user, ACTS[act], user)
  }
  await fc.assert(
    fc.asyncProperty(visits, async (all) => void (await Promise.all(all.map(visit)))),
    { seed: 25, numRuns: 10, endOnFailure: true },
  )
})

/** Notes the user in whose context it was rebuilt. */
class Witness {
  constructor(user) {
    this.user = user
  }
}
registerClass(Witness, { encode: () => null, decode: () => new Witness(users.getStore()) })

const Desk = service('Desk', {
  async visit(user) {
    const before = users.getStore()
    // A helper that sets the tenant for the rest of a call does this.
    users.enterWith(user)
    await setImmediate()
    return { before, after: users.getStore(), witness: new Witness() }
  },
})

const served = (create, url) => async (options) =>
  create(closeAfter(await serve(create(url, options), [Desk])).url, options)

const queued = (create, url) => async (options) => {
  const transport = create(url, { ...options, reply: true })
  onTestFinished((await transport.startConduit()).stop)
  closeAfter(await serve(transport, [Desk], { concurrency: 8 }))
  return transport
}

test.each([
  ['local', (options) => local([Desk], options)],
  ['tcp', served(tcp, 'tcp://127.0.0.1:0')],
  ['http', served(http, 'http://127.0.0.1:0')],
  ['ws', served(ws, 'ws://127.0.0.1:0')],
  ['zmq', served(zmq, 'tcp://127.0.0.1:0')],
  ['resque', queued(resque, 'redis://127.0.0.1:0')],
  ['postgres', queued(postgres, 'postgres://postgres@127.0.0.1:0/postgres')],
  ['beanstalk', queued(beanstalk, 'beanstalk://127.0.0.1:0')],
  [
    'file',
    async (options) => {
      const transport = file(join(tempDir(), 'jobs.log'), options)
      closeAfter(await serve(transport, [Desk], { concurrency: 8 }))
      return transport
    },
  ],
])(
  "over %s, no method, decoder or coder runs in another user's context",
  { timeout: 120_000 },
  async (name, create) => {
    const strangers = []
    function watch(payload) {
      const named = [...String(Buffer.from(payload)).matchAll(/user-\d+/g)].map(([user]) => user)
      const user = users.getStore()
      if (user && named.some((other) => other !== user)) strangers.push([user, named])
      return payload
    }
    const desk = client(
      Desk,
      closeAfter(await create({ coder: chain(json(), coder({ encode: watch, decode: watch })) })),
    )
    const call = name === 'file' ? async (user) => (await desk.$job().visit(user)).result() : desk.visit
    let lastUser = 0
    async function visit(turns) {
      const user = `user-${++lastUser}`
      for (let turn = 0; turn < turns; turn++) await setImmediate()
      const { before, after, witness } = await users.run(user, call, user)
      expect([before ?? user, after, witness.user]).toEqual([user, user, user])
    }
    const visits = fc.array(fc.nat(2), { minLength: 2, maxLength: 40 })
    await fc.assert(
      fc.asyncProperty(visits, async (all) => void (await Promise.all(all.map(visit)))),
      { seed: 25, numRuns: 6, endOnFailure: true },
    )
    expect(strangers).toEqual([])
  },
)

test("an upload's items are encoded, and its call is run, in the context of its own user and request", async () => {
  const Files = service('Files', { put: async (items) => [users.getStore(), await collect(items)] })
  const handler = closeAfter(nodeHandler([Files]))
  const server = createServer((request, response) =>
    users.run(request.headers.user, handler, request, response),
  )
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const headers = () => ({ user: users.getStore() })
  const overHttp = client(Files, closeAfter(http(`http://127.0.0.1:${server.address().port}`, { headers })))
  const overTcp = client(
    Files,
    closeAfter(tcp(closeAfter(await serve(tcp('tcp://127.0.0.1:0'), [Files])).url)),
  )
  async function* items() {
    yield { toJSON: () => users.getStore() }
  }
  for (const user of ['alice', 'bob']) {
    expect(await users.run(user, overHttp.put, items())).toEqual([user, [user]])
    expect(await users.run(user, overTcp.put, items())).toEqual([undefined, [user]])
  }
})

test("a signal's listener runs in its own call's context, whoever's timer ends the call", async () => {
  const heard = collector()
  const Slow = service('Slow', {
    wait: (user) =>
      new Promise((resolve) =>
        currentCall().signal.addEventListener('abort', () => resolve(heard.add([user, users.getStore()]))),
      ),
  })
  const { wait } = client(Slow, closeAfter(local([Slow])), { timeout: 20 })
  await Promise.all(['alice', 'bob'].map((user) => rejection(users.run(user, wait, user))))
  expect((await heard.until(2)).sort()).toEqual([
    ['alice', 'alice'],
    ['bob', 'bob'],
  ])
})

test("a connection is opened in no user's context, even if core was loaded in one", async () => {
  const program = `
    import { AsyncLocalStorage } from 'node:async_hooks'
    import { createRequire } from 'node:module'
    const users = new AsyncLocalStorage()
    const require = createRequire(${JSON.stringify(import.meta.url)})
    await users.run('alice', async () => {
      const [{ client, serve, service }, { ws }] = [require('@asir/core'), require('@asir/ws')]
      const Echo = service('Echo', { echo() {} })
      const { url } = await serve(ws('ws://127.0.0.1:0'), [Echo])
      await client(Echo, ws(url, { headers: () => void console.log(users.getStore()) })).echo()
    })
    process.exit()`
  expect(await runCode(program)).toMatchObject({ code: 0, stdout: 'undefined\n' })
})

test('a call inside a call under asyncContext has its own context after an await, in a stream too', async () => {
  const who = () => currentCall().context.user
  const Inner = service('Inner', {
    who: () => setImmediate().then(who),
    async *each() {
      yield await setImmediate().then(who)
    },
  })
  const asGuest = client(Inner, local([Inner], { context: { user: 'guest' } }))
  const Outer = service('Outer', {
    async ask() {
      return [await asGuest.who(), await collect(asGuest.each()), who()]
    },
  })
  const outer = client(Outer, local([Outer], { use: asyncContext(), context: { user: 'admin' } }))
  expect(await outer.ask()).toEqual(['guest', ['guest'], 'admin'])
})

test("answers that are written together are each written in their own request's context", async () => {
  const everyone = collector()
  const Meeting = service('Meeting', {
    join: () => void everyone.add() || everyone.until(3).then(() => 'met'),
  })
  const handler = closeAfter(nodeHandler([Meeting]))
  const writes = collector()
  const server = createServer((request, response) => {
    const { end } = response
    response.end = (...args) => writes.add([request.url, users.getStore()]) ?? end.apply(response, args)
    users.run(request.url, handler, request, response)
  })
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const body = '{"receiver":"Meeting","selector":"join"}'
  for (const user of ['/a', '/b', '/c'])
    connect(server.address().port, '127.0.0.1')
      .on('error', () => {})
      .write(`POST ${user} HTTP/1.1\r\nhost: here\r\ncontent-length: ${body.length}\r\n\r\n${body}`)
  expect((await writes.until(3)).sort()).toEqual(['/a', '/b', '/c'].map((user) => [user, user]))
})

describe('a gateway whose callers share one way to a backend', () => {
  const Backend = service('Backend', {
    hang: () => new Promise(() => {}),
    who: () => currentCall().context.name,
  })
  const backend = (name) => local([Backend], { context: { name }, grace: 0, onError() {} })

  /** `hurry` resolves once a call to the backend has ended because the gateway's caller timed out. */
  function gateway(transport, options) {
    const inner = client(Backend, closeAfter(transport), options)
    const failures = collector()
    const Gateway = service('Gateway', { hang: () => inner.hang().catch(failures.add) })
    const outer = client(Gateway, closeAfter(local([Gateway])))
    async function hurry(timeout = 20) {
      const ended = failures.until(failures.items.length + 1)
      await Promise.all([rejection(outer.$with({ timeout }).hang()), ended])
    }
    return { inner, hurry }
  }

  test.each([
    ['alone', (transport) => breaker(transport, { threshold: 1 })],
    ['that counts every failure', (transport) => breaker(transport, { threshold: 1, when: () => true })],
    ['around retry', (transport) => breaker(retry(transport, { idempotent: true }), { threshold: 1 })],
    ['inside retry', (transport) => retry(breaker(transport, { threshold: 1 }), { attempts: 1 })],
  ])("one caller's short timeouts do not open a breaker %s", async (_, wrap) => {
    const { inner, hurry } = gateway(wrap(backend('a')))
    for (let round = 0; round < 3; round++) await hurry()
    expect(await inner.who()).toBe('a')
  })

  test("the gateway's own timeout does open it", async () => {
    const transport = breaker(backend('a'), { threshold: 1 })
    await gateway(transport, { timeout: 20 }).hurry(20_000)
    expect(transport.state).toBe('open')
  })

  test("one caller's short timeout does not take a member out of balance", async () => {
    const { inner, hurry } = gateway(balance([backend('a'), backend('b')]))
    await hurry()
    expect([await inner.who(), await inner.who()]).toEqual(['b', 'a'])
  })

  test.each([new Error('the card of alice'), new AsirError('unavailable', 'the card of alice')])(
    'an open breaker tells later callers nothing of the failure that opened it: %s',
    async (thrown) => {
      const Shop = service(`Shop of ${thrown.name}`, { pay: () => Promise.reject(thrown) })
      const shop = client(Shop, breaker(local([Shop]), { threshold: 1, when: () => true }))
      expect((await rejection(shop.pay())).message).toBe(thrown.message)
      const refused = await rejection(shop.pay())
      expect(refused.code).toBe('unavailable')
      expect(inspect(refused)).not.toContain('alice')
    },
  )
})
