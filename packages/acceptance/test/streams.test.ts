import { randomBytes, randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { msgpack } from '@asir/coder-msgpack'
import { sign } from '@asir/coder-sign'
import { xml } from '@asir/coder-xml'
import { yaml } from '@asir/coder-yaml'
import { zlib } from '@asir/coder-zlib'
import { chain, client, json, local, logging, serve } from '@asir/core'
import { fetchHandler, http } from '@asir/http'
import { subprocess, thread } from '@asir/subprocess'
import { tcp } from '@asir/tcp'
import { closeAfter, collector, rejection, tempDir } from '@asir/test-support'
import { faultProxy } from '@asir/testing'
import { ws } from '@asir/ws'
import { getRequestListener } from '@hono/node-server'
import { build } from 'esbuild'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Feed } from './streams/feed.js'

const WORKER = new URL('./streams/worker.js', import.meta.url)
const NETWORKS = { tcp, http, ws }

async function collect(stream, items = []) {
  for await (const item of await stream) items.push(item)
  return items
}

async function behindFetchHandler() {
  const handler = closeAfter(fetchHandler([Feed]))
  const server = createServer(getRequestListener(handler, { overrideGlobalObjects: false }))
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return http(`http://127.0.0.1:${server.address().port}`)
}

/** The client that a production build gives a page, here run by Node. */
async function pageHttp() {
  const outdir = tempDir()
  const stdin = { contents: "export { http } from '@asir/http'", resolveDir: import.meta.dirname }
  const outExtension = { '.js': '.mjs' }
  await build({ stdin, outdir, outExtension, bundle: true, minify: true, splitting: true, format: 'esm' })
  return (await import(join(outdir, 'stdin.mjs'))).http
}

const CALLERS = { ...NETWORKS, page: async (...given) => (await pageHttp())(...given) }

async function open(name, wire = {}, options = {}) {
  const scheme = name === 'page' ? 'http' : name
  const served = closeAfter(NETWORKS[scheme](`${scheme}://127.0.0.1:0`, wire))
  const server = closeAfter(await serve(served, [Feed], { grace: 1000, onError() {}, ...options }))
  const transport = name === 'page' ? closeAfter(await CALLERS.page(server.url, wire)) : served
  return { transport, server, feed: client(Feed, transport) }
}

const over = (scheme, wire) => async () => (await open(scheme, wire)).transport
const sealed = { coder: chain(msgpack(), zlib(), sign({ secret: 'k'.repeat(32) })) }

describe.each([
  ['local', () => local([Feed], { coder: json() })],
  ['tcp', over('tcp')],
  ['tcp, signed and compressed', over('tcp', sealed)],
  ['http', over('http')],
  ['http, signed and compressed', over('http', sealed)],
  ['fetchHandler', behindFetchHandler],
  ['page', over('page')],
  ['page, signed and compressed', over('page', sealed)],
  ['ws', over('ws')],
  ['ws, in YAML', over('ws', { coder: yaml() })],
  ['subprocess', () => subprocess(WORKER)],
  ['thread', () => thread(WORKER)],
])('over %s', (name, create) => {
  const connect = async () => client(Feed, closeAfter(await create()))

  test('items of any kind arrive in order, from any async iterable', async () => {
    const feed = await connect()
    const items = [
      undefined,
      null,
      1n,
      new Date(5),
      new Map([[1, 'a']]),
      Buffer.alloc(9000, 1),
      new Uint8Array(3),
    ]
    const [same, counted, empty, web] = await Promise.all(
      [feed.each(items), feed.readable(20_000), feed.readable(0), feed.web()].map((stream) =>
        collect(stream),
      ),
    )
    expect([same, empty, Buffer.concat(web).toString()]).toEqual([items, [], 'web'])
    expect(counted).toEqual(Array.from({ length: 20_000 }, (_, index) => index))
    const [blob] = await collect(feed.each([new Blob(['inside'])]))
    expect(await blob.text()).toBe('inside')
  })

  test('an error comes after the items before it', async () => {
    const feed = await connect()
    const [thrown, unsent] = [[], []]
    expect(await rejection(collect(feed.failing(), thrown))).toBeInstanceOf(RangeError)
    expect((await rejection(collect(feed.unsendable(), unsent))).code).toBe('encode')
    expect([thrown, unsent]).toEqual([[1, 2], [1]])
  })

  test('break aborts the signal of a waiting producer, and runs its finally', async () => {
    const [feed, key] = [await connect(), randomUUID()]
    for await (const _ of await feed.quiet(key)) break
    expect(await feed.fact(key)).toBe(true)
  })

  test('no item is delivered after an abort', async () => {
    const [feed, key, stop] = [await connect(), randomUUID(), new AbortController()]
    const stream = await feed.$with({ signal: stop.signal }).count(key)
    await stream.next()
    stop.abort()
    expect((await rejection(stream.next())).code).toBe('aborted')
    expect(await feed.fact(key)).toBe('finally')
  })

  test('a stalled reader pauses its own producer and nothing else', async () => {
    const [feed, key] = [await connect(), randomUUID()]
    const [stream] = await Promise.all([feed.count(key, 65_536), feed.echo(1)])
    await stream.next()
    for (let round = 0; round < 200; round++) expect(await feed.echo(round)).toBe(round)
    // Over HTTP the system's socket buffers hold some too.
    expect(await feed.peek(`${key}:made`)).toBeLessThan(300)
    for (let index = 0; index < 400; index++) await stream.next()
    await stream.return()
    expect(await feed.fact(key)).toBe('finally')
  })

  test('streams that began together hold each other back in no way', async () => {
    const [feed, key] = [await connect(), randomUUID()]
    const [stalled, read, echoed] = await Promise.all([
      feed.later(key, 65_536),
      feed.readable(20_000),
      feed.echo(1),
    ])
    await stalled.next()
    expect([(await collect(read)).length, echoed]).toEqual([20_000, 1])
    expect(await feed.peek(`${key}:made`)).toBeLessThan(40)
    for (let index = 0; index < 100; index++) await stalled.next()
    await stalled.return()
    expect(await feed.fact(key)).toBe('finally')
  })

  test('arguments may be streams, also while the result is one', async () => {
    const feed = await connect()
    const body = Readable.from(Array.from({ length: 300 }, () => Buffer.alloc(65_536)))
    if (name.startsWith('page'))
      return expect((await rejection(feed.size({ body }))).message).toContain('use ws')
    expect(await feed.size({ body })).toBe(300 * 65_536)
    expect(await collect(feed.double(Readable.from([1, 2, 3])))).toEqual([2, 4, 6])
    const key = randomUUID()
    expect(await feed.first(Feed.count(key))).toBe(0)
    expect(await Feed.fact(key)).toBe('finally')
  })

  test("Files pass a message's limit both ways, and the web's lists are values", async () => {
    const bytes = randomBytes(17_000_000)
    const form = new FormData()
    form.append('name', 'Ada')
    form.append('photo', new File([bytes], 'a.png', { type: 'image/png', lastModified: 5 }))
    const sent = {
      form,
      none: new Blob(),
      headers: new Headers({ etag: 'v1' }),
      query: new URLSearchParams('a=1&a=2'),
    }
    const got = await (await connect()).echo(sent)
    const photo = got.form.get('photo')
    expect([photo.name, photo.type, photo.lastModified, got.none.size]).toEqual(['a.png', 'image/png', 5, 0])
    expect(bytes.equals(new Uint8Array(await photo.arrayBuffer()))).toBe(true)
    expect([got.form.get('name'), got.headers.get('etag'), String(got.query)]).toEqual([
      'Ada',
      'v1',
      'a=1&a=2',
    ])
  })
})

describe.each(Object.keys(CALLERS))('on a %s connection', (scheme) => {
  test.each([
    ['cut', (proxy) => proxy.cut()],
    ['silent', (proxy) => proxy.silence()],
  ])('a stream that is %s throws', async (_, harm) => {
    const proxy = closeAfter(await faultProxy((await open(scheme)).server.url))
    const transport = closeAfter(await CALLERS[scheme](proxy.address, { silenceTimeout: 1000, onError() {} }))
    const stream = await client(Feed, transport).quiet(randomUUID())
    await stream.next()
    await harm(proxy)
    expect((await rejection(stream.next())).code).toBe('connection_lost')
  })

  test.each(['server', 'transport'])('closing the %s ends a stream with an error', async (end) => {
    const [opened, key] = [await open(scheme), randomUUID()]
    const stream = await opened.feed.quiet(key)
    await stream.next()
    const [error] = await Promise.all([rejection(stream.next()), opened[end].close()])
    expect([error.code, await Feed.fact(key)]).toEqual(['closed', true])
  })

  test('forwardable masks an error in mid-stream, and logging sees the end', async () => {
    const lines = collector()
    const { feed } = await open(scheme, {}, { forwardable: [], use: logging({ log: lines.add }) })
    const { code, message } = await rejection(collect(feed.failing()))
    expect([code, message.includes('SELECT')]).toEqual(['unforwardable', false])
    expect((await lines.until(3))[2]).toContain('stream failed after 2 items: "SELECT pin"')
  })

  test('Blobs over their limit are refused by its name', async () => {
    const { feed } = await open(scheme, { maxBlobBytes: 10 })
    const { code, message } = await rejection(feed.echo(new Blob([new Uint8Array(3_000_000)])))
    expect([code, message, await feed.echo(1)]).toEqual([
      'too_large',
      expect.stringContaining('maxBlobBytes'),
      1,
    ])
  })
})

test.each(Object.keys(NETWORKS))(
  'over %s, a stream outlives its timeout, and an upload the frame timeout',
  async (scheme) => {
    const { feed } = await open(scheme, { coder: xml(), frameTimeout: 500 })
    const signal = AbortSignal.timeout(2500)
    async function* late() {
      yield 1
      if (!signal.aborted) await once(signal, 'abort')
      yield 2
    }
    expect(await collect(feed.$with({ timeout: 1000 }).double(late()))).toEqual([2, 4])
  },
)

test.each(['tcp', 'ws'])('a %s server that keeps writing notices a silent reader', async (scheme) => {
  const [wire, key] = [{ silenceTimeout: 500, onError() {} }, randomUUID()]
  const proxy = closeAfter(await faultProxy((await open(scheme, wire)).server.url))
  const stream = await client(Feed, closeAfter(NETWORKS[scheme](proxy.address, wire))).ticks(key)
  await stream.next()
  proxy.silence()
  expect(await Feed.fact(key)).toBe('connection_lost')
})
