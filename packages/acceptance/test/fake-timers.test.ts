import { createRequire } from 'node:module'
import { join } from 'node:path'
import { run } from '@asir/test-support'
import { afterEach, describe, expect, test, vi } from 'vitest'

const require = createRequire(import.meta.url)
const cwd = join(import.meta.dirname, 'fake-timers')
const scenes = Object.entries(require('./fake-timers/scenes.cjs'))

describe("vitest's fake timers", () => {
  afterEach(() => vi.useRealTimers())
  test.each(scenes)('%s', async (_, scene) => {
    vi.useFakeTimers()
    await expect(scene(require, vi.advanceTimersByTime)).resolves.toBeUndefined()
  })

  test('an HTTP connection that was opened before the fakes hangs no call', async () => {
    const { client, serve, service } = require('@asir/core')
    const transport = require('@asir/http').http('http://127.0.0.1:0')
    const Echo = service('Echo', { echo: (value) => value })
    const server = await serve(transport, [Echo])
    await client(Echo, transport).echo('real')
    await new Promise(setImmediate)
    vi.useFakeTimers()
    expect(await client(Echo, transport).echo('faked')).toBe('faked')
    await transport.close()
    await server.close()
  })
})

test.each(['setTimeout', 'setTimeout,setInterval,Date'])("node:test's mocks of %s", async (apis) => {
  const { code, stdout } = await run(process.execPath, ['--test-reporter=tap', 'node-test.mjs', apis], {
    cwd,
  })
  expect([code, /^# pass (\d+)/m.exec(stdout)?.[1]], stdout).toEqual([0, String(scenes.length)])
})

test("Jest's fake timers", { timeout: 60_000 }, async () => {
  const config = JSON.stringify({ testRegex: 'jest.spec.cjs', transform: {} })
  const flags = ['-i', '--no-cache', '--watchman=false', '--no-color', '--config', config]
  const { code, stderr } = await run(process.execPath, [require.resolve('jest/bin/jest'), ...flags], { cwd })
  expect([code, /(\d+) passed, \d+ total\nSnap/.exec(stderr)?.[1]], stderr).toEqual([
    0,
    String(scenes.length),
  ])
})
