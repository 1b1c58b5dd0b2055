import { once } from 'node:events'
import { createServer } from 'node:http'
import { client, json, local, method, retry, serve, service } from '@asir/core'
import { http, nodeHandler } from '@asir/http'
import { tcp } from '@asir/tcp'
import { closeAfter, findChromium, rejection } from '@asir/test-support'
import { memoryQueue } from '@asir/testing'
import { ws, wsHandler } from '@asir/ws'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'

const MB = 1_000_000
const Files = service('Files', {
  size: (...blobs) => blobs.reduce((sum, { size }) => sum + size, 0),
  async count(items) {
    for await (const _ of items);
  },
  async *pieces(blob) {
    yield new Uint8Array(await blob.slice(0, 256).arrayBuffer())
    await new Promise(() => {})
  },
  refused: method
    .use(() => false)
    .input(z.any())
    .run(() => {}),
})

const over = (create, url) => async () => create(closeAfter(await serve(create(url), [Files])).url)
const blobs = [2, 3].map((size) => new Blob([new Uint8Array(size * MB)]))

function reporting(transport) {
  const reports = []
  const use = (message, next) => next({ ...message })
  return {
    reports,
    files: client(Files, closeAfter(transport), { use }).$with({
      onUploadProgress: (progress) => reports.push(progress),
    }),
  }
}

test.each([
  ['tcp', over(tcp, 'tcp://127.0.0.1:0')],
  ['http', over(http, 'http://127.0.0.1:0')],
  ['ws, under retry', async () => retry(await over(ws, 'ws://127.0.0.1:0')())],
])("over %s, an upload's bytes are reported as they go", async (_, create) => {
  const { files, reports } = reporting(await create())
  await files.size(...blobs)
  const loaded = reports.map((progress) => progress.loaded)
  expect([loaded[0], loaded.length > 4, reports.at(-1)]).toEqual([0, true, { loaded: 5 * MB, total: 5 * MB }])
  expect(loaded).toEqual([...new Set(loaded)].sort((a, b) => a - b))

  async function* items() {
    yield* [new Uint8Array(1000), 'é']
  }
  await files.count(items())
  expect(reports.at(-1)).toEqual({ loaded: 1002, total: undefined })
})

test.each([
  ['local', () => local([Files])],
  ['local with a coder', () => local([Files], { coder: json() })],
  ['a queue', memoryQueue],
])('%s reports its Blobs in one step, and a call without any not at all', async (_, create) => {
  const { files, reports } = reporting(create())
  await files.size()
  await files.size(...blobs)
  expect(reports).toEqual([{ loaded: 5 * MB, total: 5 * MB }])
})

test('a refused upload is not reported as whole, and a listener that throws costs no upload', async () => {
  const { files, reports } = reporting(await over(tcp, 'tcp://127.0.0.1:0')())
  expect([(await rejection(files.refused(blobs[0]))).status, reports]).toEqual([403, []])
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => printed.mockRestore())
  expect(await files.$with({ onUploadProgress: () => JSON.parse('') }).size(blobs[0])).toBe(2 * MB)
  expect(printed).toHaveBeenCalledWith(expect.any(SyntaxError))
})

test('in Chromium, over http and ws', { timeout: 120_000 }, async () => {
  const contents = `import { clients } from '@asir/core'; import { http } from '@asir/http'; import { ws } from '@asir/ws'
    globalThis.apis = [http('/api'), ws('/api')].map((transport) => clients(transport).Files)`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    write: false,
  })
  const api = closeAfter(nodeHandler([Files], { grace: 0 }))
  const server = createServer((request, response) =>
    request.url === '/api' ? api(request, response) : response.end('<!doctype html>'),
  )
  server.on('upgrade', closeAfter(wsHandler([Files], { grace: 0 })))
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const page = await closeAfter(await chromium.launch({ executablePath: findChromium() })).newPage()
  await page.goto(`http://127.0.0.1:${server.address().port}`)
  await page.addScriptTag({ content: outputFiles[0].text })
  // On bare loopback the whole upload could leave between two of the browser's reports.
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Network.enable')
  await devtools.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 0,
    downloadThroughput: -1,
    uploadThroughput: 2 * MB,
  })

  for (const index of [0, 1]) {
    const { size, reports, bytes, refusal, aborted } = await page.evaluate(`(async (api) => {
      const blob = new Blob([Uint8Array.from({ length: ${6 * MB} }, (_, index) => index)])
      const reports = []
      const size = await api.$with({ onUploadProgress: (progress) => reports.push(progress) }).size(blob)
      const files = api.$with({ onUploadProgress() {} })
      let bytes
      for await (const piece of await files.pieces(blob.slice(0, 300))) { bytes = [...piece]; break }
      const refusal = await files.refused(blob.slice(0, 300)).catch((error) => error.status)
      const stop = new AbortController()
      const aborting = api.$with({ signal: stop.signal, onUploadProgress: ({ loaded }) => loaded > 0 && stop.abort() })
      return { size, reports, bytes, refusal, aborted: await aborting.size(blob).catch((error) => error.code) }
    })(apis[${index}])`)
    expect([size, reports.at(-1), refusal, aborted]).toEqual([
      6 * MB,
      { loaded: 6 * MB, total: 6 * MB },
      403,
      'aborted',
    ])
    expect(reports.some(({ loaded }) => loaded > 0 && loaded < 6 * MB)).toBe(true)
    expect(bytes).toEqual(Array.from({ length: 256 }, (_, byte) => byte))
  }
})
