import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import tls from 'node:tls'
import { client, dedupe, serve, service } from '@asir/core'
import { certificates, closeAfter, collector, freePort, rejection, start, tempDir } from '@asir/test-support'
import { faultProxy } from '@asir/testing'
import { Cluster, Redis } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { redisStore, resque } from '../src/index.js'

const until = (read) => expect.poll(read, { timeout: 30_000 })
const outcome = (call) =>
  call.then(
    () => 'ok',
    (error) => error.code,
  )

test('a full Redis refuses new jobs, while a worker starts, fails, retries and drains the rest', async () => {
  const transport = closeAfter(resque('redis://127.0.0.1:0', { attempts: 2, backoff: { delay: 0 } }))
  onTestFinished((await transport.startConduit()).stop)
  const ran = collector()
  const Work = service('Work', {
    run(index) {
      ran.add(index)
      if (index === 0) throw new Error('no')
    },
  })
  const work = client(Work, transport)
  await Promise.all(Array.from({ length: 50 }, (_, index) => work.run(index)))
  await work.$with({ delay: 1 }).run(50)
  const redis = new Redis(transport.address)
  onTestFinished(() => redis.disconnect())
  await redis.config('SET', 'maxmemory', '1')
  expect(await rejection(work.run(99))).toMatchObject({ code: 'unavailable', mayHaveRun: false })
  const errors = collector()
  const use = dedupe({ store: closeAfter(redisStore(transport.address)) })
  closeAfter(await serve(transport, [Work], { use, onError: (error) => errors.add(error.message) }))
  await until(() => transport.queue.counts()).toEqual({ ready: 0, delayed: 0, running: 0, failed: 1 })
  expect([ran.items.length, errors.items]).toEqual([52, ['no', 'no']])
})

test("an ioredis client or { url } names its own server, and other libraries' forms are refused", () => {
  const own = new Redis({ host: '127.0.0.2', port: 7001, lazyConnect: true })
  const cluster = new Cluster([{ host: '127.0.0.2', port: 7001 }], { lazyConnect: true })
  for (const target of [own, cluster, { url: 'redis://127.0.0.2:7001' }, new URL('redis://127.0.0.2:7001')])
    expect(resque(target).address).toBe('redis://127.0.0.2:7001')
  expect(own.status).toBe('wait')
  for (const target of [
    { connection: own },
    { socket: { port: 7001 } },
    [{ port: 7001 }],
    Promise.resolve(own),
  ])
    expect(() => redisStore(target)).toThrow('is named by a URL')
  for (const url of [undefined, null]) expect(() => resque({ url })).toThrow(`url is ${url}`)
})

test('rediss:// sends the host name', async () => {
  const names = collector()
  const { server: keys } = await certificates()
  const SNICallback = (name, done) => names.add(name) ?? done()
  const server = tls.createServer({ ...keys, SNICallback }, (socket) => socket.destroy())
  await once(closeAfter(server).listen(0, '127.0.0.1'), 'listening')
  await rejection(
    resque(`rediss://localhost:${server.address().port}`, {
      redis: { family: 4 },
    }).queue.counts(),
  )
  expect(names.items).toEqual(['localhost'])
})

test("dedupe's store writes a Result again after a silence, so its message does not run twice", async () => {
  const broker = resque('redis://127.0.0.1:0')
  onTestFinished((await broker.startConduit()).stop)
  const proxy = closeAfter(await faultProxy(broker.address))
  const store = closeAfter(redisStore(proxy.address, { silenceTimeout: 200, onError() {} }))
  const { signal } = new AbortController()
  const claim = await store.claim('key', signal)
  proxy.silence()
  await claim.remember({ result: 'first' }, 60_000)
  expect(await store.claim('key', signal)).toMatchObject({ result: { result: 'first' } })
})

test("a job waits for dedupe's store to come back, and uses no attempt", async () => {
  const [transport, storeBroker] = [
    closeAfter(resque('redis://127.0.0.1:0')),
    resque(`redis://127.0.0.1:${await freePort()}`),
  ]
  onTestFinished((await transport.startConduit()).stop)
  const [ran, errors] = [collector(), collector()]
  const Work = service('Work', { run: ran.add })
  const use = dedupe({ store: closeAfter(redisStore(storeBroker.address)) })
  closeAfter(await serve(transport, [Work], { use, onError: errors.add }))
  await client(Work, transport).run(1)
  expect(await errors.until(1)).toMatchObject([{ code: 'unavailable' }])
  onTestFinished((await storeBroker.startConduit()).stop)
  expect(await ran.until(1)).toEqual([1])
})

async function clusterNode() {
  const [port, bus] = [await freePort(), await freePort()]
  const settings = {
    bind: '127.0.0.1',
    port,
    dir: tempDir(),
    save: '',
    'cluster-enabled': 'yes',
    'cluster-port': bus,
  }
  const program = start(
    'redis-server',
    Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]),
  )
  await program.line(/Ready to accept/)
  const cli = (...words) => execFileSync('redis-cli', ['-p', port, ...words], { encoding: 'utf8' }).trim()
  return { port, bus, cli, id: cli('cluster', 'myid'), url: `redis://127.0.0.1:${port}` }
}

async function cluster() {
  const nodes = [await clusterNode(), await clusterNode(), await clusterNode()]
  for (const [index, node] of nodes.entries()) {
    node.cli('cluster', 'addslotsrange', index * 5462, Math.min(index * 5462 + 5461, 16_383))
    for (const other of nodes.slice(index + 1))
      node.cli('cluster', 'meet', '127.0.0.1', other.port, other.bus)
  }
  for (const node of nodes) await until(() => node.cli('cluster', 'info')).toContain('cluster_state:ok')
  return nodes
}

function moveSlot(slot, from, to, nodes) {
  to.cli('cluster', 'setslot', slot, 'importing', from.id)
  from.cli('cluster', 'setslot', slot, 'migrating', to.id)
  const keys = from.cli('cluster', 'getkeysinslot', slot, 1000).split('\n')
  from.cli('migrate', '127.0.0.1', to.port, '', 0, 5000, 'keys', ...keys)
  for (const node of [to, ...nodes]) node.cli('cluster', 'setslot', slot, 'node', to.id)
}

test('a namespace lives in one slot of a cluster, from any node, and follows that slot', {
  timeout: 90_000,
}, async () => {
  const nodes = await cluster()
  const ran = collector()
  const Work = service('Work', {
    run: (value) => ran.add(value) ?? value,
    fail: () => Promise.reject(new Error('no')),
  })
  const use = dedupe({ store: closeAfter(redisStore(nodes[1].url)) })
  closeAfter(await serve(resque(nodes[0].url, { queue: 'a,b' }), [Work], { use, onError() {} }))
  const transports = nodes.map(({ url }) => closeAfter(resque(url, { queue: 'b', reply: true })))
  const callers = transports.map((transport) => client(Work, transport))
  expect(await Promise.all(callers.map((caller, index) => caller.run(index)))).toEqual([0, 1, 2])
  expect(await callers[0].$with({ delay: 1 }).run('delayed')).toBe('delayed')
  await expect(callers[1].fail()).rejects.toThrow('no')
  const [failed] = await transports[2].queue.listFailed()
  const job = await callers[1]
    .$job({ id: '{elsewhere}', group: '{other}', priority: 1, delay: 1 })
    .run('tracked')
  expect(await (await transports[2].queue.job(job.id)).result()).toBe('tracked')
  await transports[0].queue.noteSchedule({
    name: '{nightly}',
    pattern: '0 3 * * *',
    timezone: 'UTC',
    call: 'Work.run',
  })
  await transports[0].queue.pause()
  const paused = (await callers[2].$job().run('after the move')).result()

  const holders = nodes.filter((node) => node.cli('dbsize') !== '0')
  expect(holders).toHaveLength(1)
  expect(
    holders[0]
      .cli('keys', '*')
      .split('\n')
      .filter((key) => !key.startsWith('{asir}:')),
  ).toEqual([])
  moveSlot(
    nodes[0].cli('cluster', 'keyslot', 'asir'),
    holders[0],
    nodes.find((node) => node !== holders[0]),
    nodes,
  )
  await until(() => outcome(transports[0].queue.resume())).toBe('ok')
  expect(await paused).toBe('after the move')
  await until(() => outcome(callers[0].run('moved'))).toBe('ok')
  expect(await transports[0].queue.removeFailed(failed.id)).toBe(true)

  const tagged = closeAfter(
    resque(new Cluster([nodes[2].url], { lazyConnect: true }), { namespace: '{shop}' }),
  )
  await client(Work, tagged).run('tagged')
  expect(nodes.map((node) => node.cli('keys', '*shop*queue:*')).join('')).toBe('{shop}:queue:asir')
})
