// The handlers inside what people put around them.
import { once } from 'node:events'
import { join } from 'node:path'
import { AsirError, client, remote, service } from '@asir/core'
import { http, nodeHandler } from '@asir/http'
import { tcp } from '@asir/tcp'
import { closeAfter, rejection, runCode, start, tempDir } from '@asir/test-support'
import compression from 'compression'
import { build } from 'esbuild'
import express from 'express'
import morgan from 'morgan'
import { expect, onTestFinished, test } from 'vitest'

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
