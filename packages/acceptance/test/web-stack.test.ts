// The handlers inside what people put around them.
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { AsirError, client, currentCall, fallback, local, remote, serve, service } from '@asir/core'
import { fetchHandler, http, nodeHandler, setCookie } from '@asir/http'
import { tcp } from '@asir/tcp'
import {
  closeAfter,
  collector,
  findNginx,
  freePort,
  rejection,
  runCode,
  start,
  tempDir,
} from '@asir/test-support'
import { ws, wsHandler } from '@asir/ws'
import compression from 'compression'
import { build } from 'esbuild'
import express from 'express'
import morgan from 'morgan'
import { describe, expect, onTestFinished, test } from 'vitest'

// These versions wrap `writeHead` with on-headers 1.0.
test.each([
  ['morgan 1.10.0', () => morgan('tiny', { stream: { write() {} } })],
  ['compression 1.8.0', () => compression({ threshold: 0 })],
])('nodeHandler answers behind %s', async (_, middleware) => {
  const Shop = service('Shop', { buy: () => 'bought' })
  const server = express()
    .use(middleware(), closeAfter(nodeHandler([Shop])))
    .listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}`
  expect(await client(Shop, closeAfter(http(url))).buy()).toBe('bought')
  const plain = await fetch(url, { method: 'POST', body: '{"receiver":"Shop","selector":"buy"}' })
  expect([plain.headers.get('content-type'), await plain.json()]).toEqual([
    'application/json',
    { result: 'bought' },
  ])
})

async function bundled(contents, options) {
  const outfile = join(tempDir(), 'main.mjs')
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    outfile,
    bundle: true,
    format: 'esm',
    ...options,
  })
  return outfile
}

test.each([false, true])(
  "a bundled server's refusal arrives as an AsirError (minified: %s)",
  async (minify) => {
    const main = await bundled(
      `import { serve, service } from '@asir/core'
    import { tcp } from '@asir/tcp'
    console.log((await serve(tcp('tcp://127.0.0.1:0'), [service('Shop', { buy() {} })])).url)`,
      { platform: 'node', minify },
    )
    const shop = client(remote('Shop'), closeAfter(tcp(await start(process.execPath, [main]).line())))
    expect(await rejection(shop.sell())).toBeInstanceOf(AsirError)
  },
)

test("fetchHandler answers calls and streams where Node's functions only throw, as in Next.js's edge runtime", async () => {
  const main = await bundled(
    `import { service } from '@asir/core'
    import { fetchHandler } from '@asir/http'
    export const handler = fetchHandler([service('Feed', { one: async () => 1, async *each() { yield 2 } })])`,
    { conditions: ['workerd', 'browser'], define: { 'globalThis.process': 'globalThis.edgeProcess' } },
  )
  const program = `
    import { client, remote } from '@asir/core'
    import { http } from '@asir/http'
    const unsupported = () => { throw new Error('A Node.js API is used') }
    globalThis.edgeProcess = { env: {}, nextTick: unsupported, getBuiltinModule: unsupported }
    const { handler } = await import(${JSON.stringify(main)})
    const { getRequestListener } = await import('@hono/node-server')
    const server = (await import('node:http')).createServer(getRequestListener(handler, { overrideGlobalObjects: false }))
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    const feed = client(remote('Feed'), http('http://127.0.0.1:' + server.address().port))
    console.log(await feed.one())
    for await (const item of await feed.each()) console.log(item)
    process.exit()`
  expect(await runCode(program)).toEqual({ code: 0, stdout: '1\n2\n', stderr: '' })
})

const Who = service('Who', { headers: () => ({ ...currentCall().peer.headers }) })

async function listening(server) {
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `127.0.0.1:${server.address().port}`
}

describe.each([
  ['http', http],
  ['ws', ws],
])('%s', (scheme, create) => {
  async function headersSeen(headers, options) {
    const { url } = closeAfter(await serve(create(`${scheme}://127.0.0.1:0`), [Who], options))
    return client(Who, closeAfter(create(url, { headers }))).headers()
  }

  test.each([
    ['a Headers', new Headers({ 'X-Key': '7' })],
    ['a Map', new Map([['X-Key', '7']])],
    ['pairs', [['X-Key', '7']]],
    ['a number', { 'X-Key': 7, other: null }],
    ['a list', { 'X-Key': ['7'] }],
    ['a promise', Promise.resolve(new Headers({ 'X-Key': '7' }))],
  ])('sends headers that are given as %s', async (_, headers) => {
    for (const given of [headers, () => headers])
      expect(await headersSeen(given)).toMatchObject({ 'x-key': '7' })
  })

  test("passes an incoming request's headers on, without those of its own body and connection", async () => {
    const incoming = {
      ':path': '/page',
      host: 'shop.test',
      origin: 'https://shop.test',
      connection: 'keep-alive',
      'content-length': '5',
      'transfer-encoding': 'chunked',
      cookie: 'session=1',
    }
    const options = { hosts: ['127.0.0.1'], onError() {} }
    expect(await headersSeen(incoming, options)).toMatchObject({ cookie: 'session=1' })
    expect(
      await rejection(headersSeen({ ...incoming, origin: 'https://other.test' }, options)),
    ).toMatchObject({ code: 'invalid' })
    expect(await headersSeen({ host: 'meant.test' })).toMatchObject({ host: 'meant.test' })
  })

  test('takes the subdomains of an origin with a wildcard, and no other', async () => {
    const options = { origins: ['https://*.shop.test'], onError() {} }
    expect(await headersSeen({ origin: 'https://eu.shop.test' }, options)).toBeDefined()
    for (const origin of ['https://myshop.test', 'http://eu.shop.test', 'https://eu.shop.test:8443'])
      expect(await rejection(headersSeen({ origin }, options))).toMatchObject({ code: 'invalid' })
    expect(await rejection(headersSeen({}, { origins: ['https://eu.*.test'] }))).toMatchObject({
      code: 'invalid',
    })
  })

  test('gives the status of a refusal from in front of the server, and no fallback runs the call', async () => {
    const host = await listening(createServer((_, response) => response.writeHead(401).end()))
    const who = client(Who, closeAfter(fallback([create(`${scheme}://${host}`), local([Who])])))
    expect(await rejection(who.headers())).toMatchObject({ status: 401, mayHaveRun: false })
  })

  test('takes a relative URL on a server, and refuses only a call to it', async () => {
    const who = client(Who, create('/api'))
    expect(await rejection(who.headers())).toMatchObject({
      code: 'invalid',
      message: expect.stringContaining('relative'),
    })
  })
})

test('fetchHandler says so when the body has been read before it', async () => {
  const request = new Request('http://localhost/', { method: 'POST', body: '{}' })
  await request.json()
  expect(await (await closeAfter(fetchHandler([Who]))(request)).text()).toContain('read before fetchHandler')
})

test('nodeHandler names a body parser that has read an upload as text', async () => {
  const app = express().use(express.text({ type: () => true }), closeAfter(nodeHandler([Who])))
  const who = client(Who, closeAfter(http(`http://${await listening(createServer(app))}`)))
  expect(await who.headers('\ufffd')).toBeDefined()
  expect((await rejection(who.headers(new Blob([new Uint8Array(5000).fill(255)])))).message).toContain(
    'body parser',
  )
})

test('setCookie writes no cookie that a browser would drop', () => {
  const lines = []
  const response = { headersSent: false, appendHeader: (_, line) => lines.push(line) }
  setCookie(response, 'a', 'v', { partitioned: true })
  setCookie(response, '__Host-a', 'v')
  expect(lines).toEqual([expect.stringContaining('; Secure'), expect.stringContaining('; Secure')])
  for (const [name, value, options] of [
    ['__Secure-a', 'v', { secure: false }],
    ['__Host-a', 'v', { path: '/shop' }],
    ['a', 'v'.repeat(5000)],
  ])
    expect(() => setCookie(response, name, value, options)).toThrow('cannot set the cookie')
})

test("the manual's nginx set-up carries calls, streams, uploads and WebSockets from the site's own page", async () => {
  const heard = collector()
  const Feed = service('Feed', {
    async *read(count) {
      yield 'first'
      await heard.until(count)
      yield 'last'
    },
    async size(chunks) {
      let size = 0
      for await (const chunk of chunks) size += chunk.length
      return size
    },
  })
  const upstream = await listening(
    createServer(closeAfter(nodeHandler([Feed]))).on(
      'upgrade',
      closeAfter(wsHandler([Feed], { path: '/live' })),
    ),
  )
  const [dir, port] = [tempDir(), await freePort()]
  const [, site] = /```nginx\n(.*?)```/s.exec(
    readFileSync(new URL('../../../docs/production.md', import.meta.url), 'utf8'),
  )
  const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${dir}/${name};`,
  )
  writeFileSync(
    join(dir, 'nginx.conf'),
    `daemon off; master_process off; pid ${dir}/pid; error_log stderr notice; events {}
    http { access_log off; ${folders.join(' ')}
    ${site.replace('127.0.0.1:8080', upstream).replace('listen 80', `listen 127.0.0.1:${port}`)} }`,
  )
  await start(findNginx(), ['-p', dir, '-e', 'stderr', '-c', 'nginx.conf']).line(/getrlimit|nginx\/\d/)
  const headers = { origin: `http://127.0.0.1:${port}` }
  for (const transport of [
    http(`http://127.0.0.1:${port}/api`, { headers }),
    ws(`ws://127.0.0.1:${port}/live`, { headers }),
  ]) {
    const feed = client(Feed, closeAfter(transport))
    for await (const item of await feed.read(heard.items.length + 1)) heard.add(item)
    expect(await feed.size(new Blob([new Uint8Array(3_000_000)]).stream())).toBe(3_000_000)
  }
  expect(heard.items).toEqual(['first', 'last', 'first', 'last'])
})
