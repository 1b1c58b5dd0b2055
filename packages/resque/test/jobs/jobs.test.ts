import { client, serve, service, sleep } from '@asir/core'
import { closeAfter, collector } from '@asir/test-support'
import { Redis } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { resque } from '../../src/index.js'

const DAY = 86_400_000
const Work = service('Work', { echo: (value) => value })
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)))

async function setUp(options) {
  const transport = closeAfter(resque('redis://127.0.0.1:0', options))
  onTestFinished((await transport.startConduit()).stop)
  const redis = new Redis(transport.address)
  onTestFinished(() => redis.disconnect())
  return { transport, redis, work: client(Work, transport) }
}

/** The scripts that Redis is asked to run in a second. A slow machine can only lower the count. */
async function scriptsInASecond(redis) {
  await redis.config('RESETSTAT')
  await sleep(1000)
  return Number(/cmdstat_evalsha:calls=(\d+)/.exec(await redis.info('commandstats'))?.[1] ?? 0)
}

test('a thousand handles wait without polling', async () => {
  const { transport, redis, work } = await setUp()
  const results = (await times(1000, (index) => work.$job().echo(index))).map((job) => job.result())
  expect(await scriptsInASecond(redis)).toBeLessThan(20)
  closeAfter(await serve(transport, [Work], { concurrency: 64 }))
  expect(await Promise.all(results)).toEqual([...results.keys()])
})

test.each([
  ['a rate', { rate: { max: 1, per: DAY } }],
  ["a group's rate", { groups: { rate: { max: 1, per: DAY } } }],
  ['a pause', {}],
])('a worker that %s holds back does not spin', async (_, limits) => {
  const { transport, redis, work } = await setUp(limits)
  await times(50, (index) => work.$job({ group: 'a' }).echo(index))
  if (!limits.groups) await work.echo('plain')
  if (!limits.rate && !limits.groups) await transport.queue.pause()
  closeAfter(await serve(transport, [Work], { concurrency: 8 }))
  expect(await scriptsInASecond(redis)).toBeLessThan(20)
  expect((await transport.queue.counts()).ready).toBeGreaterThanOrEqual(49)
})

test('a plain job makes none of the keys of tracked ones', async () => {
  const { redis, work } = await setUp()
  await work.echo(1)
  expect((await redis.keys('*')).sort()).toEqual(['asir:queue:asir', 'asir:queues'])
})

test("a plain job's short delay is not rounded up to Resque's next second", async () => {
  const { transport, redis, work } = await setUp()
  const before = Date.now()
  await work.$with({ delay: 30_000 }).echo(1)
  const [, due] = await redis.zrange('asir:jobs:asir,soon', 0, 0, 'WITHSCORES')
  expect([Number(due) >= before + 30_000, Number(due) <= Date.now() + 30_001]).toEqual([true, true])
  expect(await transport.queue.counts()).toMatchObject({ delayed: 1 })
})

test('jobs run and handles settle for a user who may use no channels', async () => {
  const { transport, redis } = await setUp()
  await redis.acl('SETUSER', 'deaf', 'on', '>secret', '~*', 'resetchannels', '+@all')
  const errors = collector()
  const deaf = closeAfter(resque(transport.address.replace('//', '//deaf:secret@'), { onError: errors.add }))
  closeAfter(await serve(deaf, [Work]))
  expect([await (await client(Work, deaf).$job({ delay: 50 }).echo(1)).result(), errors.items]).toEqual([
    1,
    [],
  ])
})

test('a full Redis refuses new tracked jobs, and lets workers and operators empty it', async () => {
  const { transport, redis, work } = await setUp()
  const jobs = await times(20, (index) => work.$job({ group: index % 3 }).echo(index))
  await redis.config('SET', 'maxmemory', '1')
  await expect(work.$job().echo(1)).rejects.toMatchObject({ code: 'unavailable', mayHaveRun: false })
  closeAfter(await serve(transport, [Work]))
  expect(await Promise.all(jobs.map((job) => job.result()))).toEqual([...jobs.keys()])
  expect(await transport.queue.remove({ state: 'done' })).toBe(20)
})

test("a worker of several queues takes each one's tracked jobs", async () => {
  const { transport } = await setUp({ queue: 'a,b' })
  closeAfter(await serve(transport, [Work]))
  const second = closeAfter(resque(transport.address, { queue: 'b' }))
  expect(await (await client(Work, second).$job({ id: 'in b' }).echo(2)).result()).toBe(2)
  expect(await transport.queue.list({ state: 'done' })).toMatchObject([{ id: 'in b' }])
})
