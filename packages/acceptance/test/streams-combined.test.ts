import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import {
  AsirError,
  broadcast,
  client,
  currentCall,
  json,
  local,
  logging,
  remote,
  retry,
  StatusError,
  serve,
  service,
} from '@asir/core'
import { file } from '@asir/file'
import { http, setCookie } from '@asir/http'
import { tcp } from '@asir/tcp'
import { closeAfter, collector, rejection, tempDir } from '@asir/test-support'
import { Probe } from '@asir/testing/probe'
import { zmq } from '@asir/zmq'
import { expect, test } from 'vitest'
import { Feed } from './streams/feed.js'

async function collect(stream, items = []) {
  for await (const item of await stream) items.push(item)
  return items
}

async function open(create, services, options, wire) {
  const transport = closeAfter(create(`${create.name}://127.0.0.1:0`, wire))
  const server = closeAfter(await serve(transport, services, { onError() {}, ...options }))
  return { server, feed: client(services[0], transport) }
}

test('a connection has at most maxStreams open', async () => {
  const { feed } = await open(tcp, [Feed], {}, { maxStreams: 1 })
  const [first, key] = [await feed.quiet(randomUUID()), randomUUID()]
  expect((await rejection(feed.quiet(key))).code).toBe('overloaded')
  expect([await Feed.fact(key), (await first.next()).value]).toEqual([true, 'first'])
})

test('retry acts before the first item, and not after it', async () => {
  let runs = 0
  const Flaky = service('Flaky', {
    async *read() {
      if (++runs > 1) yield runs
      throw new AsirError('connection_lost', 'gone')
    },
  })
  const items = []
  const transport = retry(local([Flaky]), { idempotent: true, delay: 1 })
  expect((await rejection(collect(client(Flaky, transport).read(), items))).code).toBe('connection_lost')
  expect([items, runs]).toEqual([[2], 2])
})

test('queues, broadcast and zmq refuse streams by name', async () => {
  const sockets = closeAfter(zmq('tcp://127.0.0.1:0'))
  closeAfter(await serve(sockets, [Feed]))
  const transports = [closeAfter(file(join(tempDir(), 'jobs'))), broadcast([local([Feed])]), sockets]
  for (const feed of transports.map((transport) => client(Feed, transport))) {
    for (const call of [() => feed.each([]), () => feed.size({ body: Readable.from([]) })])
      expect((await rejection(call())).message).toContain('carry no streams')
  }
  expect(await (await client(Feed, sockets).echo(new Blob(['small']))).text()).toBe('small')
})

test('a small File goes in a job', async () => {
  const [jobs, got] = [closeAfter(file(join(tempDir(), 'jobs'))), collector()]
  await client(remote('Inbox'), jobs).take(new File(['abc'], 'a.txt'))
  closeAfter(await serve(jobs, [service('Inbox', { take: got.add })]))
  const [taken] = await got.until(1)
  expect([taken.name, await taken.text()]).toEqual(['a.txt', 'abc'])
})

test('a plain HTTP caller gets server-sent events', async () => {
  const { server } = await open(http, [Feed])
  const post = (selector, ...args) =>
    fetch(server.url, {
      method: 'POST',
      body: JSON.stringify({ receiver: 'Feed', selector, arguments: args }),
    })
  const response = await post('each', ['a\nb', { n: 1 }])
  expect(response.headers.get('content-type')).toBe('text/event-stream')
  expect(await response.text()).toContain('data: "a\\nb"\n\ndata: {"n":1}\n\nevent: end\n')
  expect(await (await post('failing')).text()).toMatch(/data: 2\n\nevent: error\ndata: .*RangeError/)
  const key = randomUUID()
  await (await post('quiet', key)).body.cancel()
  expect(await Feed.fact(key)).toBe(true)
})

test('streams that were left early leave nothing behind', async () => {
  const { feed } = await open(tcp, [Feed])
  async function heapAfter(count) {
    for (let round = 0; round < count; round++) for await (const _ of await feed.count('left')) break
    await feed.echo(1)
    return Probe.heap()
  }
  const before = await heapAfter(200)
  expect((await heapAfter(1000)) - before).toBeLessThan(2_000_000)
})

test('a Readable that nobody will read is destroyed, and its error ends no process', async () => {
  const [made, started] = [collector(), collector()]
  function missing() {
    const body = createReadStream(join(tempDir(), 'missing'))
    made.add(new Promise((resolve) => body.on('close', resolve)))
    return body
  }
  const Files = service('Files', {
    missing,
    nested: () => ({ body: missing() }),
    async late() {
      const aborted = once(currentCall().signal, 'abort')
      started.add()
      await aborted
      return missing()
    },
  })
  const [errors, stop] = [collector(), new AbortController()]
  const { feed: files } = await open(tcp, [Files], { onError: errors.add })
  await files.$with({ oneWay: true }).missing()
  expect((await errors.until(1))[0].message).toContain('nobody would read')
  expect((await rejection(files.nested())).code).toBe('encode')
  const late = rejection(files.$with({ signal: stop.signal }).late())
  await started.until(1)
  stop.abort()
  const use = async (_, next) => made.items.at(-1).then(() => next())
  await made.until(3)
  const { feed } = await open(tcp, [Feed])
  expect((await rejection(feed.$with({ use }).size({ body: missing() }))).message).toContain('ENOENT')
  await Promise.all([late, ...made.items])
})

test.each([{}, { coder: json() }])(
  'in process, retry does not send a stream that was read: %#',
  async (options) => {
    const Sink = service('Sink', {
      async take(items) {
        for await (const _ of items) throw new Error('flaky')
      },
    })
    const sink = client(
      Sink,
      retry(local([Sink], options), { when: (error) => error.message === 'flaky', delay: 1 }),
    )
    expect((await rejection(sink.take(Feed.each([1, 2])))).message).toContain(
      'earlier call or attempt has read',
    )
  },
)

test('under local with a coder, an upload ends with its call, and a bad item may have run', async () => {
  const [read, stop] = [collector(), new AbortController()]
  const Sink = service('Sink', {
    take: (items) => collect(items, { push: () => stop.abort() }).catch(read.add),
  })
  const transport = local([Sink, Feed], { coder: json() })
  await rejection(client(Sink, transport, { signal: stop.signal }).take(Feed.count('upload')))
  expect((await read.until(1))[0].code).toBe('aborted')
  expect(await rejection(collect(client(Feed, transport).unsendable()))).toMatchObject({
    code: 'encode',
    mayHaveRun: true,
  })
})

test('over HTTP, a generator sets a cookie or a status before its first item, and break is no failure', async () => {
  const lines = collector()
  const Pages = service('Pages', {
    async *read(exists) {
      const { context, signal } = currentCall()
      await setImmediate()
      if (!exists) throw new StatusError(404, 'no such page')
      setCookie(context.response, 'seen', 'yes')
      yield 1
      await once(signal, 'abort')
    },
  })
  const options = {
    context: (_, response) => ({ response }),
    setsHeaders: [Pages],
    use: logging({ log: lines.add }),
  }
  const { server, feed: pages } = await open(http, [Pages], options)
  for await (const item of await pages.read(true)) if (item === 1) break
  expect((await lines.until(3))[2]).toContain('stream was stopped')
  const post = (exists) =>
    fetch(server.url, {
      method: 'POST',
      body: JSON.stringify({ receiver: 'Pages', selector: 'read', arguments: [exists] }),
    })
  const [found, missing] = [await post(true), await post(false)]
  expect([found.headers.get('set-cookie'), missing.status]).toEqual([
    expect.stringContaining('seen=yes'),
    404,
  ])
  await found.body.cancel()
})
