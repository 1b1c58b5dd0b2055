import { join } from 'node:path'
import { freePort, start, tempDir } from '@asir/test-support'
import { expect, onTestFinished, test } from 'vitest'

async function setUp(delivery) {
  const dir = join(tempDir(), 'data')
  const urls = {
    MAILER_URL: `tcp://127.0.0.1:${await freePort()}`,
    REDIS_URL: `redis://127.0.0.1:${await freePort()}`,
  }
  const options = {
    cwd: 'invoices',
    env: { ...urls, DELIVERY: delivery, PORT: '0', DATA_DIR: dir, ASIR_PID_DIR: dir },
  }
  const web = start(process.execPath, ['--import', 'tsx', 'web.ts'], options)
  const url = (await web.line(/listens/)).split(' ').at(-1)
  async function order(number, to = 'a@example.com') {
    const request = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ to }),
    }
    return (await fetch(`${url}/orders/${number}/invoice`, request)).status
  }
  function asir(...words) {
    const program = start(process.execPath, ['../node_modules/@asir/cli/bin/asir.js', ...words], options)
    onTestFinished(() => program.kill('SIGTERM'))
    return program
  }
  return { web, order, asir, dir }
}

test('in process, the web server sends the invoice itself, and refuses a bad address', async () => {
  const { web, order } = await setUp('local')
  expect([await order(1), await order(2, 'nobody')]).toEqual([202, 400])
  expect(await web.line(/order 1/)).toContain(`from process ${web.process.pid}`)
})

test('over TCP, an invoice waits in the log while the mailer is down', async () => {
  const { order, asir, dir } = await setUp('tcp')
  expect(await order(1)).toBe(202)
  const mailer = asir('run', 'mailer')
  await mailer.line(/ready/)
  expect(await order(2)).toBe(202)
  await mailer.line(/order 2/)
  expect((await asir('replay', join(dir, 'unsent.log'), '--to', 'mailer').ended).stdout).toBe(
    '1 forwarded, 0 failed\n',
  )
  await mailer.line(/order 1/)
})

test('through the queue, an invoice waits for a worker', async () => {
  const { order, asir } = await setUp('queue')
  expect(await order(1)).toBe(503)
  await asir('run', 'queue', 'conduit').line(/ready/)
  expect(await order(2)).toBe(202)
  expect(await asir('run', 'queue').line(/emailed/)).toContain('order 2')
})
