import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import http2 from 'node:http2'
import net from 'node:net'
import { join } from 'node:path'
import { setTimeout as work } from 'node:timers/promises'
import { balance, client, currentCall, retry, serve, service } from '@asir/core'
import { closeAfter, collector, findNginx, freePort, start, tempDir } from '@asir/test-support'
import { getGlobalDispatcher, ProxyAgent, setGlobalDispatcher } from 'undici'
import { expect, onTestFinished, test } from 'vitest'
import { http, nodeHandler } from '../src/index.js'

const Api = service('Api', { echo: (value) => value, slow: (ms) => work(ms, 'done') })
const listening = async (services = [Api], options = {}) =>
  closeAfter(await serve(http('http://127.0.0.1:0/asir', options), services))

async function nginx(upstream, settings) {
  const [dir, port] = [tempDir(), await freePort()]
  const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${dir}/${name};`,
  )
  writeFileSync(
    join(dir, 'nginx.conf'),
    `daemon off; master_process off; pid ${dir}/pid; error_log stderr notice; events {}
    http { access_log off; ${folders.join(' ')}
      server { listen 127.0.0.1:${port}; location / { proxy_pass ${new URL(upstream).origin}; ${settings} } } }`,
  )
  await start(findNginx(), ['-p', dir, '-e', 'stderr', '-c', 'nginx.conf']).line(/getrlimit|nginx\/\d/)
  return `http://127.0.0.1:${port}/asir`
}

test("a call outlasts nginx's read timeout, and a plain one does under plainKeepAlive", async () => {
  const behindNginx = async (options) =>
    nginx((await listening([Api], options)).url, 'proxy_read_timeout 2s;')
  const [usual, keepingAlive] = [await behindNginx(), await behindNginx({ plainKeepAlive: 100 })]
  const body = JSON.stringify({ receiver: 'Api', selector: 'slow', arguments: [3500] })
  const outcomes = await Promise.all([
    client(Api, closeAfter(http(usual))).slow(3500),
    client(Api, closeAfter(http(usual, { silenceTimeout: Number.POSITIVE_INFINITY }))).slow(3500),
    fetch(keepingAlive, { method: 'POST', body }).then((response) => response.json()),
    // This shows that nginx does cut a quiet response.
    fetch(usual, { method: 'POST', body }).then((response) => response.status),
  ])
  expect(outcomes).toEqual(['done', 'done', { result: 'done' }, 504])
})

test('streams pass nginx an item at a time and outlast its read timeout, and uploads pass too', async () => {
  const heard = collector()
  const Feed = service('Feed', {
    async *read() {
      yield 'first'
      await Promise.all([heard.until(2), work(3500)])
      yield 'last'
    },
    size: (blob) => blob.size,
  })
  const url = await nginx((await listening([Feed])).url, 'proxy_read_timeout 2s; client_max_body_size 0;')
  const feed = client(Feed, closeAfter(http(url)))
  const own = async () => {
    for await (const item of await feed.read()) heard.add(item)
  }
  const plain = async () => {
    const { body } = await fetch(url, { method: 'POST', body: '{"receiver":"Feed","selector":"read"}' })
    for await (const text of body.pipeThrough(new TextDecoderStream()))
      for (const [, item] of text.matchAll(/^data: "(\w+)"/gm)) heard.add(item)
  }
  const [size] = await Promise.all([feed.size(new Blob([new Uint8Array(20_000_000)])), own(), plain()])
  expect([size, heard.items]).toEqual([20_000_000, ['first', 'first', 'last', 'last']])
})

test("a call over nginx's limit on a body fails alone", async () => {
  const api = client(Api, closeAfter(http(await nginx((await listening()).url, 'client_max_body_size 2k;'))))
  const sizes = [1000, 1000, 5000, 1000]
  const outcomes = sizes.map((size) =>
    api.echo('x'.repeat(size)).then(
      (text) => text.length,
      (error) => error.code,
    ),
  )
  expect(await Promise.all(outcomes)).toEqual([1000, 1000, 'too_large', 1000])
})

test('calls follow the global dispatcher, from the moment that it is set', async () => {
  const { url } = await listening()
  const tunnels = collector()
  const proxy = createServer().on('connect', (request, socket) => {
    tunnels.add(request.url)
    const upstream = net.connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {})
    socket.on('error', () => {}).write('HTTP/1.1 200 OK\r\n\r\n')
    socket.pipe(upstream).pipe(socket)
  })
  await once(closeAfter(proxy).listen(0, '127.0.0.1'), 'listening')
  const transport = http(url)
  expect([await client(Api, transport).echo(1), tunnels.items]).toEqual([1, []])

  const [before, agent] = [getGlobalDispatcher(), new ProxyAgent(`http://127.0.0.1:${proxy.address().port}`)]
  setGlobalDispatcher(agent)
  onTestFinished(() => setGlobalDispatcher(before) ?? agent.destroy())
  expect([await client(Api, transport).echo(2), tunnels.items]).toEqual([2, [new URL(url).host]])
  await transport.close()
  // The program's dispatcher is not the transport's to close.
  expect(await client(Api, closeAfter(http(url))).echo(3)).toBe(3)
})

test('a cancelled HTTP/2 request aborts its call, and a finished one does not', async () => {
  const signals = collector()
  const Watched = service('Watched', {
    quick: () => signals.add(currentCall().signal),
    slow: () => signals.add(currentCall().signal) ?? once(signals.items.at(-1), 'abort'),
  })
  const server = http2.createServer(nodeHandler([Watched]))
  await once(closeAfter(server).listen(0, '127.0.0.1'), 'listening')
  const session = http2.connect(`http://127.0.0.1:${server.address().port}`)
  onTestFinished(() => session.destroy())
  const post = (selector) =>
    session.request({ ':method': 'POST' }).end(JSON.stringify({ receiver: 'Watched', selector }))
  await once(post('quick').resume(), 'close')
  const request = post('slow').on('error', () => {})
  const [quick, slow] = await signals.until(2)
  request.close(http2.constants.NGHTTP2_CANCEL)
  await once(slow, 'abort')
  expect(quick.aborted).toBe(false)
})

test('a server that closes under load fails no call that can go elsewhere', async () => {
  const ran = collector()
  const Work = service('Work', { run: async (index) => ran.add(index) })
  const [closing, spare] = [await listening([Work]), await listening([Work])]
  const caller = client(Work, closeAfter(retry(balance([http(closing.url), http(spare.url)]))))
  let made = 0
  let isClosed = false
  const load = Array.from({ length: 20 }, async (_, lane) => {
    while (!isClosed) await work(lane % 4).then(() => caller.run(made++))
  })
  await ran.until(300)
  await closing.close()
  isClosed = true
  await Promise.all(load)
  expect([ran.items.length, new Set(ran.items).size]).toEqual([made, made])
})
