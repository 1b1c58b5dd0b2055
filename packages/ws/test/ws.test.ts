import { once } from 'node:events'
import { createServer } from 'node:http'
import { client, currentCall, StatusError, serve, service } from '@asir/core'
import { closeAfter, collector, findChromium, rejection } from '@asir/test-support'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { ws, wsHandler } from '../src/index.js'

const left = collector()
const Room = service('Room', {
  user: () => currentCall().context.user,
  async *updates() {
    const { signal } = currentCall()
    try {
      yield* ['one', 'two']
      await once(signal, 'abort')
    } finally {
      left.add('left')
    }
  },
  describe: async ({ file }) => `${file.name} ${file.size} ${await file.slice(-3).text()}`,
})

function context(request) {
  if (!request.headers.authorization) throw new StatusError(401, 'Log in first')
  return { user: request.headers.authorization }
}

test("context is made for each connection, and its refusal is the call's error", async () => {
  const { url } = closeAfter(await serve(ws('ws://127.0.0.1:0'), [Room], { context }))
  const as = (authorization) => client(Room, closeAfter(ws(url, { headers: { authorization } })))
  expect(await as('ada').user()).toBe('ada')
  for (const room of [as(undefined), as(undefined).$with({ oneWay: true })])
    expect(await rejection(room.user())).toMatchObject({ status: 401, message: 'Log in first' })
})

test("another site's page cannot connect unless its origin is listed", async () => {
  const log = []
  const options = { origins: ['https://app.test'], onError: (error) => log.push(error.message) }
  const { url } = closeAfter(await serve(ws('ws://127.0.0.1:0'), [Room], options))
  const from = (origin) => client(Room, closeAfter(ws(url, { headers: { origin } }))).user()
  expect(await from('https://app.test')).toBeUndefined()
  for (const _ of [1, 2]) expect((await rejection(from('https://other.test'))).message).toContain('403')
  expect(log).toEqual([expect.stringMatching(/other\.test.*origins/)])
})

test.each([{ path: '/live' }, {}])(
  "under %o, wsHandler leaves another library's socket alone",
  async (options) => {
    const other = new WebSocketServer({ noServer: true })
    const echo = (socket) => socket.on('message', (data) => socket.send(data))
    const server = createServer()
      .on('upgrade', closeAfter(wsHandler([Room], options)))
      .on(
        'upgrade',
        (request, ...rest) => request.url === '/reload' && other.handleUpgrade(request, ...rest, echo),
      )
    onTestFinished(() => void server.close())
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const base = `ws://127.0.0.1:${server.address().port}`
    const reload = closeAfter(new WebSocket(`${base}/reload`, { origin: 'https://other.test' }))
    await once(reload, 'open')
    expect(await client(Room, closeAfter(ws(`${base}/live`))).user()).toBeUndefined()
    reload.send('hello')
    expect(String(await once(reload, 'message').then(([data]) => data))).toBe('hello')
  },
)

test('a page reads a stream and uploads a file, and closing its tab ends the producer', {
  timeout: 120_000,
}, async () => {
  const contents = `import { client, remote } from '@asir/core'
    import { ws } from '@asir/ws'
    globalThis.room = client(remote('Room'), ws('/live'))`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    write: false,
  })
  const handler = closeAfter(wsHandler([Room]))
  const server = createServer((_, response) => response.end('<!doctype html>')).on('upgrade', handler)
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const page = await closeAfter(await chromium.launch({ executablePath: findChromium() })).newPage()
  await page.goto(`http://127.0.0.1:${server.address().port}`)
  await page.addScriptTag({ content: outputFiles[0].text })
  const seen = await page.evaluate(`(async () => {
    globalThis.updates = await room.updates()
    const file = new File([new Uint8Array(20_000_000), 'end'], 'big.bin')
    return [(await updates.next()).value, (await updates.next()).value, await room.describe({ file })]
  })()`)
  expect([seen, left.items]).toEqual([['one', 'two', 'big.bin 20000003 end'], []])
  await page.close()
  expect(await left.until(1)).toEqual(['left'])
})
