import { mkdirSync, readFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { freePort } from '@asir/test-support'
import { expect, test, vi } from 'vitest'
import { project } from './project.js'

vi.setConfig({ testTimeout: 90_000 })

const until = (read) => expect.poll(read, { timeout: 40_000, interval: 100 })
const statusOf = async (url, options) => (await fetch(url, options)).status

test('probes follow the broker and a stop', async () => {
  const { asir, json, write, notes } = project(
    `transports: { jobs: { transport: resque('redis://127.0.0.1:${await freePort()}'), health: 0, processes: 2, onError() {} } }`,
  )
  await asir('start jobs conduit')
  const { healthUrl } = await json('start jobs worker')
  const probes = () => Promise.all(['live', 'ready'].map((route) => statusOf(`${healthUrl}/${route}`)))
  await until(probes).toEqual([200, 200])
  await asir('stop jobs conduit')
  await until(probes).toEqual([200, 503])
  await until(async () => (await (await fetch(`${healthUrl}/ready`)).json()).reason).toContain(
    'cannot be reached',
  )
  await asir('start jobs conduit')
  await until(probes).toEqual([200, 200])
  await asir('call jobs Work.hold')
  await until(notes).toEqual(['holding'])
  const stopped = asir('stop jobs worker')
  await until(probes).toEqual([200, 503])
  write('go')
  expect((await stopped).code).toBe(0)
})

test('a worker that is stuck is not live, and a wrong address is refused', async () => {
  const { asir, json } = project("transports: { jobs: { transport: file('jobs.log'), grace: 0 } }")
  expect((await asir('start jobs --health nowhere')).stderr).toContain('health must be a port')
  const { healthUrl } = await json('start jobs --health 127.0.0.1:0')
  await until(() => statusOf(`${healthUrl}/live`)).toBe(200)
  await asir('call jobs Work.spin')
  await until(() => statusOf(`${healthUrl}/live`)).toBe(503)
  expect(await statusOf(`${healthUrl}/other`)).toBe(404)
})

test('--watch lets running calls end, starts the new source, and outlives one that is broken', async () => {
  const services = "async () => [Work, service('Version', (await import('./src/version.mjs')).default)]"
  const { asir, json, write, notes, dir } = project(
    `transports: { api: { transport: tcp('tcp://127.0.0.1:${await freePort()}'), services: ${services}, grace: 60000 } }`,
  )
  const release = (number) => write('src/version.mjs', `export default { get: () => ${number} }`)
  const version = async () => (await asir('call api Version.get')).stdout.trim()
  mkdirSync(join(dir, 'src'))
  release(1)
  const { pids, logFile } = await json('start api --watch')
  const log = () => readFileSync(logFile, 'utf8')
  const held = asir('call api Work.hold')
  await until(notes).toEqual(['holding'])
  write('data.json', '{}')
  expect([await version(), (await json('status api')).pids]).toEqual(['1', pids])
  release(2)
  await until(log).toContain('src/version.mjs has changed')
  write('go')
  expect((await held).stdout).toContain('released')
  await until(version).toBe('2')
  release('(')
  await until(log).toContain('is down')
  release(3)
  await until(version).toBe('3')
  write('asir.config.mjs', 'export default (')
  expect([(await asir('log api')).stdout.trim(), (await json('status api')).state]).toEqual([
    logFile,
    'running',
  ])
  expect(await asir('stop api')).toMatchObject({ code: 0, stdout: expect.stringContaining('has stopped') })
})

test('failed jobs are listed with their stacks', async () => {
  const { asir, json } = project("transports: { jobs: { transport: file('jobs.log'), onError() {} } }")
  await Promise.all([asir('call jobs Work.fragile "a"'), asir('start jobs')])
  await until(() => json('failed list jobs')).toMatchObject([{ failure: { name: 'RangeError' } }])
  const { stdout } = await asir('failed list jobs')
  expect([/^ {4}at .*fragile.*asir\.config/m.test(stdout), stdout.includes('\x1b')]).toEqual([true, false])
  expect((await asir('failed list jobs --brief')).stdout.trim().split('\n')).toHaveLength(2)
})

test('the dashboard is for this machine, unless it is given credentials', async () => {
  const { asir, launch } = project(
    "transports: { jobs: file('jobs.log'), api: tcp('tcp://127.0.0.1:0') }, dashboard: { redact: true }",
  )
  expect(await asir('dashboard --host 0.0.0.0 --port 0')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('ASIR_DASHBOARD_AUTH'),
  })
  await asir('call jobs Work.note "secret"')
  const headers = { 'x-asir-dashboard': '1' }

  const open = launch('dashboard --port 0 --json')
  const { url } = JSON.parse(await open.line())
  const read = async (query) => (await fetch(`${url}?${query}`, { headers })).json()
  expect((await read('read=overview')).queues.map(({ name }) => name)).toEqual(['jobs'])
  expect((await read('read=jobs&queue=jobs&state=ready')).jobs).toMatchObject([
    { call: 'Work.note([hidden])' },
  ])
  const rebound = await new Promise((resolve) => get(url, { headers: { host: 'example.com' } }, resolve))
  expect([rebound.resume().statusCode, (await open.kill('SIGTERM')).code]).toEqual([403, 0])

  const locked = launch('dashboard jobs --port 0 --read-only --json', {
    env: { ASIR_DASHBOARD_AUTH: 'admin:se:same' },
  })
  const { url: lockedUrl } = JSON.parse(await locked.line())
  const known = { ...headers, authorization: `Basic ${btoa('admin:se:same')}` }
  expect([
    await statusOf(lockedUrl),
    await statusOf(lockedUrl, { headers: known }),
    await statusOf(`${lockedUrl}?action=pause&queue=jobs`, { method: 'POST', headers: known }),
  ]).toEqual([401, 200, 403])
})
