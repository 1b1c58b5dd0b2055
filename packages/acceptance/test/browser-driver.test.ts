import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { serve, service } from '@asir/core'
import { defineStream } from '@asir/core/driver'
import { fromDuplex } from '@asir/core/node'
import { closeAfter, findChromium } from '@asir/test-support'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'
import { expect, test } from 'vitest'
import { createWebSocketStream, WebSocketServer } from 'ws'
import { ROOT } from './workspace.js'

test("the guide's driver for a browser's WebSocket calls, and connects again, in Chromium", {
  timeout: 90_000,
}, async () => {
  const guide = readFileSync(join(ROOT, 'docs/extending.md'), 'utf8')
  const driver = guide
    .split('```')
    .find((block) => block.includes('browserSocket'))
    .replace(/^ts.*/, '')
  const contents = `${driver}; import { client, remote } from '@asir/core'
    globalThis.api = (url) => client(remote('Api'), browserSocket(url))`
  const stdin = { contents, loader: 'ts', resolveDir: import.meta.dirname }
  const bundle = await build({ stdin, bundle: true, platform: 'browser', write: false })

  const sockets = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  await once(sockets, 'listening')
  const listen = (accept) => {
    sockets.on('connection', (socket) => {
      const stream = createWebSocketStream(socket)
      accept(fromDuplex(stream.on('end', () => stream.destroy())))
    })
    return { close: () => sockets.close() }
  }
  const Api = service('Api', {
    echo: (value) => value,
    cut() {
      for (const socket of sockets.clients) socket.terminate()
    },
  })
  closeAfter(await serve(defineStream({ address: 'ws', listen }), [Api]))

  const page = await closeAfter(await chromium.launch({ executablePath: findChromium() })).newPage()
  await page.addScriptTag({ content: bundle.outputFiles[0].text })
  const outcomes = await page.evaluate(`(async (api) => [
    +(await api.echo(new Date(5))),
    await api.cut().catch((error) => error.code),
    await api.echo('again'),
  ])(api('ws://127.0.0.1:${sockets.address().port}'))`)
  expect(outcomes).toEqual([5, 'connection_lost', 'again'])
})
