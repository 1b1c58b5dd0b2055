import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { client, remote, serve, service } from '@asir/core'
import { resque } from '@asir/resque'
import { closeAfter, collector } from '@asir/test-support'
import { expect, onTestFinished, test } from 'vitest'
import { coderNamed, runRuby, startRuby } from './ruby.js'

const FIXTURES = join(import.meta.dirname, 'fixtures')

async function open(name = 'yaml', options = {}) {
  const transport = resque('redis://127.0.0.1:0', { coder: coderNamed(name), ...options })
  onTestFinished((await transport.startConduit()).stop)
  return closeAfter(transport)
}

async function work(transport) {
  const seen = collector()
  closeAfter(await serve(transport, [service('Shop', { describe: seen.add })]))
  return seen
}

test('a delayed job runs on time where there are only Ruby workers', async () => {
  const transport = await open()
  const worker = startRuby('yaml', 'SERVERS["resque"].call(ARGV[0])', transport.address)
  await worker.line(/ready/)
  const due = Date.now() + 300
  await client(remote('Shop'), transport, { delay: new Date(due) }).describe('late')
  expect(await worker.line(/ran/)).toBe('ran ["late"]')
  expect(Date.now()).toBeGreaterThanOrEqual(due)
})

test('a worker of ours sets such a job aside until it is due, and runs those behind it', async () => {
  const transport = await open()
  const shop = client(remote('Shop'), transport)
  const due = Date.now() + 2500
  await shop.$with({ delay: new Date(due) }).describe('late')
  await shop.describe('now')
  expect(await (await work(transport)).until(2)).toEqual(['now', 'late'])
  expect(Date.now()).toBeGreaterThanOrEqual(due)
})

test('with a scheduler, a delayed job waits outside its queue', async () => {
  const transport = await open('yaml', { scheduler: true })
  await client(remote('Shop'), transport, { delay: 60_000 }).describe('late')
  expect(await transport.queue.counts()).toMatchObject({ ready: 0, delayed: 1 })
  expect(() => resque(transport.address, { scheduler: 'no' })).toThrow('scheduler must be true or false')
})

test('a Ruby worker that starts does not prune ours', async () => {
  const transport = await open()
  const seen = await work(transport)
  await client(remote('Shop'), transport).describe('alive')
  await seen.until(1)
  const kept = await runRuby('yaml', 'puts unpruned_workers(ARGV[0])', transport.address)
  expect(kept).toMatch(new RegExp(`^[^:]+:${process.pid}[^:]*:asir$`))
})

// Each file is named after its coder. Never write one again; add another.
test.each(readdirSync(FIXTURES))('the stored job %s runs', async (file) => {
  const transport = await open(file.split('.')[0])
  const job = readFileSync(join(FIXTURES, file), 'utf8').trim()
  await runRuby('yaml', 'redis(URI(ARGV[0])).rpush("asir:queue:asir", ARGV[1])', transport.address, job)
  expect(await (await work(transport)).until(1)).toEqual([{ to: 'Zoë', items: [1, 2.5, null] }])
})
