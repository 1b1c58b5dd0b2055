import { once } from 'node:events'
import { createServer } from 'node:http'
import { currentCall, serve, service } from '@asir/core'
import { closeAfter, collector, findChromium } from '@asir/test-support'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { http } from '../src/index.js'

const PAGE = `import { client, remote } from '@asir/core'; import { http } from '@asir/http'
  globalThis.api = (url) => client(remote('Api'), http(url, { headers: { authorization: 'token' } }))`

test('a call, an error and an abort in Chromium, from an allowed origin only', {
  timeout: 90_000,
}, async () => {
  const bundle = await build({
    stdin: { contents: PAGE, resolveDir: '.' },
    bundle: true,
    platform: 'browser',
    write: false,
  })
  const site = createServer((_, response) =>
    response
      .setHeader('content-type', 'text/html; charset=utf-8')
      .end(`<script>${bundle.outputFiles[0].text}</script>`),
  )
  onTestFinished(() => void site.close().closeAllConnections())
  await once(site.listen(0, '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${site.address().port}`

  const events = collector()
  const Api = service('Api', {
    echo: (value) => events.add('echo') ?? value,
    fail: () => Promise.reject(new RangeError('too much')),
    wait() {
      events.add('waiting')
      currentCall().signal.onabort = () => events.add('aborted')
      return events.until(3)
    },
  })
  const start = async (origins) =>
    closeAfter(await serve(http('http://127.0.0.1:0/asir', { origins }), [Api])).url
  const [open, shut] = [await start([origin]), await start()]

  const page = await closeAfter(await chromium.launch({ executablePath: findChromium() })).newPage()
  await page.goto(origin)
  expect(await page.evaluate(`api('${shut}').echo(1).catch((error) => error.name)`)).toBe('AsirError')
  expect(
    await page.evaluate(
      `api('${open}').echo([new Date(5), new Uint8Array([7])]).then(([date, bytes]) => [+date, bytes[0]])`,
    ),
  ).toEqual([5, 7])
  expect(
    await page.evaluate(
      `api('${open}').fail().catch((error) => error instanceof RangeError && error.message)`,
    ),
  ).toBe('too much')
  const aborted = page.evaluate(
    `api('${open}').$with({ signal: (globalThis.control = new AbortController()).signal }).wait().catch((error) => error.code)`,
  )
  await events.until(2)
  await page.evaluate('control.abort()')
  expect([await aborted, await events.until(3)]).toEqual(['aborted', ['echo', 'waiting', 'aborted']])
})
