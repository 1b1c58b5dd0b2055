import { AsirError, client, guard, remote, retry, serve, service } from '@asir/core'
import { tcp } from '@asir/tcp'
import { closeAfter, collector, rejection } from '@asir/test-support'
import { memoryQueue } from '@asir/testing'
import { describe, expect, test } from 'vitest'

const HOUR = 3_600_000

describe('awaitMethods', () => {
  const Old = service('Orders', { place: () => 'old' })

  test("counts from when the worker first meets a job, whatever refuses it, and uses none of the job's attempts", async () => {
    const [jobs, errors] = [closeAfter(memoryQueue()), collector()]
    const orders = client(remote('Orders'), jobs)
    const unknown = [
      await orders.$job().refund(),
      await orders.$job({ continueWith: { service: 'Orders', method: 'done' } }).place(),
      await client(remote('Other'), jobs).$job().place(),
    ]
    await jobs.advance(5 * HOUR)
    const use = guard(Old, (_, { selector }) => selector === 'place')
    closeAfter(await serve(jobs, [Old], { awaitMethods: 60_000, use, onError: errors.add }))
    const statuses = () => Promise.all(unknown.map((job) => job.status()))
    await jobs.advance(50_000)
    expect([await statuses(), errors.items]).toMatchObject([
      Array(3).fill({ state: 'delayed', attempts: 0 }),
      [],
    ])
    await jobs.advance(11_000)
    expect(await statuses()).toMatchObject(Array(3).fill({ state: 'failed', attempts: 1 }))
  })

  test('keeps a job that only a newer worker can decode, and not one whose own call finds no method', async () => {
    let isNewer = false
    function decode(text) {
      if (text.includes('later') && !isNewer) throw new Error('unknown class')
      return JSON.parse(text)
    }
    const jobs = closeAfter(memoryQueue({ coder: { encode: JSON.stringify, decode } }))
    const Nested = service('Orders', { place: () => 'placed', relay: () => client(Old).other() })
    closeAfter(await serve(jobs, [Nested], { awaitMethods: HOUR, onError() {} }))
    const [job, relayed] = [
      await client(Nested, jobs).$job().place('later'),
      await client(Nested, jobs).$job().relay(),
    ]
    await jobs.drain()
    expect((await relayed.status()).state).toBe('failed')
    isNewer = true
    await jobs.advance(1000)
    expect(await job.result()).toBe('placed')
  })

  test('is refused by a transport that is no queue', async () => {
    expect(await rejection(serve(tcp('tcp://127.0.0.1:0'), [Old], { awaitMethods: 1 }))).toMatchObject({
      code: 'invalid',
      message: expect.stringContaining('cannot honour awaitMethods'),
    })
  })
})

test('old and new callers of a renamed method share a debounce key', async () => {
  service('Search', { reindex() {} }, { aliases: { index: 'reindex' } })
  const search = client(remote('Search'), closeAfter(memoryQueue())).$job({
    debounce: { key: 1, wait: HOUR },
  })
  expect((await search.index()).id).toBe((await search.reindex()).id)
})

test('a debounced call that is sent again does not replace the arguments of a later one', async () => {
  const [jobs, gate] = [closeAfter(memoryQueue()), collector()]
  let sends = 0
  async function send(message) {
    const isLost = ++sends === 2
    await jobs.send(message)
    if (isLost) await gate.until(1).then(() => Promise.reject(new AsirError('connection_lost', 'cut')))
  }
  const search = client(remote('Search'), retry({ ...jobs, send }, { idempotent: true, delay: 0 })).$job({
    debounce: { key: 1, wait: HOUR },
  })
  const job = await search.reindex('first')
  const resent = search.reindex('stale')
  await search.reindex('latest')
  gate.add()
  expect([(await resent).id, (await job.status()).message.arguments]).toEqual([job.id, ['latest']])
})
