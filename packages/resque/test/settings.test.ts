import { join } from 'node:path'
import { client, remote } from '@asir/core'
import { closeAfter, collector, freePort, tempDir } from '@asir/test-support'
import { Redis } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { resque } from '../src/index.js'
import { redisServer } from '../src/server.js'
import { parseTarget } from '../src/target.js'

async function started(...args: string[]) {
  const broker = resque('redis://127.0.0.1:0', { onError() {} })
  onTestFinished((await broker.startConduit({ args })).stop)
  const redis = new Redis(broker.address)
  redis.on('error', () => {})
  onTestFinished(() => redis.disconnect())
  return { url: broker.address, redis }
}

const open = (target, options = {}) => closeAfter(resque(target, { connectTimeout: 25_000, ...options }))
const send = (transport) => client(remote('Work'), transport).run()

test("an address's query gives ioredis' options, each with its type", async () => {
  const { url, redis } = await started()
  await send(open(`${url}?family=0&db=3&keyPrefix=app:&connectionName=7&enableReadyCheck=false`))
  await redis.select(3)
  expect(await redis.llen('app:asir:queue:asir')).toBe(1)
  expect(
    parseTarget('redis://:own@127.0.0.1/2?password=a@b&db=2&commandTimeout=90&noDelay=0').settings,
  ).toEqual({
    password: 'own',
    db: 2,
    commandTimeout: 90,
    noDelay: false,
  })
  const own = new Redis(`${url}?connectTimeout=900`, { lazyConnect: true })
  expect(redisServer(own, {})).toMatchObject({ connectTimeout: 900, settings: { connectTimeout: 0 } })
})

test.each([
  ['redis://127.0.0.1?ssl_cert_reqs=sesame', '"ssl_cert_reqs"'],
  ['redis://127.0.0.1?family=sesame', 'family to be 0, 4 or 6'],
  ['redis://:sesame%ff@127.0.0.1', 'password has an escape'],
  ['redis://me:12?sesame@127.0.0.1', 'cannot hold ?'],
  ['redis://me:12#sesame@127.0.0.1', 'cannot hold #'],
])('%s is refused by name, and shows no secret', (address, text) => {
  expect(() => resque(address)).toThrow(text)
  expect(() => resque(address)).toThrow(
    expect.objectContaining({ code: 'invalid', message: expect.not.stringContaining('sesame') }),
  )
})

test('a client that maps RESP3 lends its settings', async () => {
  const { url } = await started()
  const transport = open(new Redis(url, { protocol: 3, replyMapping: 'resp3', lazyConnect: true }))
  await send(transport)
  expect(await transport.queue.counts()).toMatchObject({ ready: 1 })
})

test("a cluster's user needs only the tagged keys, which a single server never uses", async () => {
  const cluster = await started(
    '--cluster-enabled',
    'yes',
    '--cluster-port',
    String(await freePort()),
    '--cluster-config-file',
    join(tempDir(), 'nodes.conf'),
  )
  const single = await started()
  await cluster.redis.call('cluster', 'addslotsrange', 0, 16_383)
  await expect.poll(() => cluster.redis.cluster('INFO'), { timeout: 25_000 }).toContain('cluster_state:ok')
  async function sendAsUser({ url, redis }) {
    await redis.call(
      'acl',
      'setuser',
      'app',
      'on',
      '>pw',
      '~{asir}:*',
      '&{asir}:*',
      '+@all',
      '-info',
      '-cluster',
    )
    await send(open(url.replace('//', '//app:pw@')))
  }
  await sendAsUser(cluster)
  expect(await cluster.redis.llen('{asir}:queue:asir')).toBe(1)
  await expect(sendAsUser(single)).rejects.toThrow('NOPERM')
})

test('a Redis that would evict jobs is reported once', async () => {
  const { url, redis } = await started('--maxmemory-policy', 'allkeys-lru')
  async function reports() {
    const errors = collector()
    const transport = open(url, { onError: errors.add })
    await Promise.all([send(transport), transport.queue.counts()])
    return errors.items.map((error) => error.message)
  }
  expect(await reports()).toEqual([])
  await redis.config('SET', 'maxmemory', '1gb')
  expect(await reports()).toEqual([expect.stringContaining('maxmemory-policy "allkeys-lru"')])
})

test('an address that names two databases is refused', () => {
  expect(() => resque('redis://127.0.0.1/1?db=2')).toThrow('?db')
})
