// The blocks of docs/react.md are one Next.js application.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { closeAfter, findChromium, freePort, run, start } from '@asir/test-support'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { hydrated } from './hydrated.js'

// It borrows the tracker's packages and settings.
const TRACKER = join(import.meta.dirname, '../tracker')
const NEXT = join(TRACKER, 'node_modules/next/dist/bin/next')
const cwd = join(TRACKER, '.scratch/guide')

test("the guide's application compiles, renders on the server, and adds a note", {
  timeout: 300_000,
}, async () => {
  onTestFinished(() => rmSync(dirname(cwd), { recursive: true }))
  const guide = readFileSync(join(import.meta.dirname, '../../docs/react.md'), 'utf8')
  const blocks = [...guide.matchAll(/^```tsx? ?(?:file=(\S+))?\n(.*?)^```/gms)]
  for (const [, file, code] of blocks) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true })
    writeFileSync(join(cwd, file), code)
  }
  for (const file of ['package.json', 'tsconfig.json', 'next.config.js'])
    cpSync(join(TRACKER, file), join(cwd, file))
  const options = { cwd, env: { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' } }
  expect(await run(join(TRACKER, 'node_modules/.bin/tsc'), [], options)).toMatchObject({
    code: 0,
    stdout: '',
  })
  const built = await run(process.execPath, [NEXT, 'build'], options)
  expect(built.code, built.stdout + built.stderr).toBe(0)

  const port = await freePort()
  await start(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', String(port)], options).line(/Ready/)
  const page = await closeAfter(await chromium.launch({ executablePath: findChromium() })).newPage()
  page.setDefaultTimeout(60_000)
  await page.goto(`http://127.0.0.1:${port}`)
  await hydrated(page)
  for (const [note, shown] of [
    ['Hm', /^Write at least three/],
    ['Buy tea', /^Buy tea, at 2\d{3}-/],
  ]) {
    await page.getByLabel('Note').fill(note)
    await page.getByRole('button').click()
    await page.getByText(shown).waitFor()
  }
  const html = async (cookie) => (await fetch(page.url(), { headers: { cookie } })).text()
  expect([await html(''), await html('user=other')].map((text) => text.includes('<li>Buy tea, at'))).toEqual([
    true,
    false,
  ])
})
