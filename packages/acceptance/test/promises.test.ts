import { join } from 'node:path'
import { beanstalk } from '@asir/beanstalk'
import { msgpack } from '@asir/coder-msgpack'
import { AsirError, client, currentCall, json, local, serve, service } from '@asir/core'
import { defineRequest } from '@asir/core/driver'
import { asyncContext } from '@asir/core/node'
import { file, pipe } from '@asir/file'
import { http } from '@asir/http'
import { postgres } from '@asir/postgres'
import { resque } from '@asir/resque'
import { tcp } from '@asir/tcp'
import { closeAfter, collector, rejection, runCode, startCode, tempDir } from '@asir/test-support'
import { zmq } from '@asir/zmq'
import { describe, expect, onTestFinished, test, vi } from 'vitest'

const TCP = 'tcp://127.0.0.1:0'
const DIRECT = {
  tcp: (options, url = TCP) => tcp(url, options),
  http: (options, url = 'http://127.0.0.1:0') => http(url, options),
  zmq: (options, url = TCP) => zmq(url, options),
}
const UNCONFIRMED = {
  push: () => zmq(TCP, { pattern: 'push' }),
  pipe: () => pipe(join(tempDir(), 'pipe')),
}
const BROKERS = {
  postgres: [postgres, 'postgres://postgres@127.0.0.1:0/postgres'],
  resque: [resque, 'redis://127.0.0.1:0'],
  beanstalk: [beanstalk, 'beanstalk://127.0.0.1:0'],
}

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)))
const outcome = (call) =>
  call.then(
    () => 'ok',
    (error) => error.code,
  )

async function open(name, services, serveOptions, options) {
  if (name === 'local') return closeAfter(local(services, serveOptions))
  const [queue, url] = BROKERS[name] ?? []
  const make = DIRECT[name] ?? UNCONFIRMED[name]
  const transport = make?.(options) ?? queue?.(url, options) ?? file(join(tempDir(), 'jobs.log'), options)
  if (queue) onTestFinished((await transport.startConduit()).stop)
  closeAfter(await serve(closeAfter(transport), services, { grace: 100, ...serveOptions }))
  return transport
}

describe.each(['local', 'tcp', 'http', 'zmq', 'push', 'pipe'])('a full %s server', (name) => {
  test.each([undefined, 50])('runs each one-way call that it acknowledged, with delay %s', async (delay) => {
    const [gate, ran, errors] = [collector(), collector(), collector()]
    const Work = service('Work', { run: (index) => gate.until(1).then(() => ran.add(index)) })
    const transport = await open(name, [Work], { concurrency: 1, maxBuffered: 10, onError: errors.add })
    const outcomes = await times(100, (index) =>
      outcome(client(Work, transport, { oneWay: true, delay }).run(index)),
    )
    gate.add('open')
    const taken = outcomes.filter((code) => code === 'ok').length
    expect(new Set(outcomes)).toEqual(new Set(name in UNCONFIRMED ? ['ok'] : ['ok', 'overloaded']))
    expect([(await ran.until(taken)).length, errors.items]).toEqual([taken, []])
  })
})

test('an HTTP server holds back a sender of one-way calls that do not end', async () => {
  const [gate, started] = [collector(), collector()]
  const Work = service('Work', { run: () => started.add(1) ?? gate.until(1), ping() {} })
  const work = client(Work, await open('http', [Work], {}, { maxCalls: 8 }))
  let sent = 0
  const sending = (async () => {
    for (; sent < 50; sent++) await work.$with({ oneWay: true }).run()
  })()
  await started.until(9)
  await times(3, () => work.ping())
  expect([sent, started.items.length]).toEqual([8, 9])
  gate.add('open')
  await sending
})

describe.each(Object.keys(DIRECT))('over %s', (name) => {
  const Echo = service('Echo', { echo: (value) => value, make: (size) => 'x'.repeat(size), nest })
  function nest(depth) {
    return depth === 0 ? [] : [nest(depth - 1)]
  }
  async function between(serverOptions, callerOptions) {
    const { address } = await open(name, [Echo], { onError() {} }, serverOptions)
    return client(Echo, closeAfter(DIRECT[name](callerOptions, address)))
  }
  const onlyTheFifth = (code) => Array.from({ length: 20 }, (_, index) => (index === 5 ? code : 'ok'))

  test.each([3000, 1_000_000])("a call of %i bytes over the server's limit fails alone", async (size) => {
    const echo = await between({ maxPayload: 2000 }, {})
    const outcomes = await times(20, (index) => outcome(echo.echo('x'.repeat(index === 5 ? size : 500))))
    expect(outcomes).toEqual(onlyTheFifth('too_large'))
  })

  test.each([3000, 1_000_000])("a result of %i bytes over the caller's limit fails alone", async (size) => {
    const echo = await between({}, { maxPayload: 2000 })
    expect(await times(20, (index) => outcome(echo.make(index === 5 ? size : 500)))).toEqual(
      onlyTheFifth('too_large'),
    )
  })

  test.each([json, msgpack])('a result too deep for the caller fails alone, under %o', async (coder) => {
    const echo = await between({ coder: coder() }, { coder: coder({ maxDepth: 8 }) })
    expect(await times(20, (index) => outcome(echo.nest(index === 5 ? 200 : 1)))).toEqual(
      onlyTheFifth('too_large'),
    )
  })

  test('under asyncContext, a call that began before the server was crowded can still call it', async () => {
    const gate = collector()
    let settings
    const Api = service('Api', {
      async handle() {
        gate.add('started')
        await gate.until(300)
        settings ??= api.settings()
        return settings
      },
      settings: () => 'settings',
    })
    const api = client(Api, await open(name, [Api], { use: asyncContext() }, { maxCalls: 300 }))
    expect(new Set(await times(400, () => api.handle()))).toEqual(new Set(['settings']))
  })
})

test('aborting a backlog starts none of it', async () => {
  const started = collector()
  const Work = service('Work', { hang: () => started.add(1) ?? new Promise(() => {}), ping() {} })
  const { address } = await open('tcp', [Work], {}, { maxCalls: 2 })
  const work = client(Work, closeAfter(tcp(address)))
  const stop = new AbortController()
  const outcomes = times(600, () => outcome(work.$with({ signal: stop.signal }).hang()))
  await started.until(2)
  stop.abort()
  await outcomes
  await work.ping()
  expect(started.items).toHaveLength(2)
})

test('whatever a driver blames for a lost connection, a call that was sent may have run', async () => {
  const connect = (events) => ({ send: () => events.lost(new AsirError('unavailable', 'gone')), close() {} })
  const echo = client(
    service('Echo', { echo() {} }),
    closeAfter(defineRequest({ address: 'lossy', connect })),
  )
  expect(await rejection(echo.echo())).toMatchObject({ code: 'connection_lost', mayHaveRun: true })
})

describe.each([3_600_000, -3_600_000])('with the wall clock stepped by %i ms', (step) => {
  function stepClock() {
    const { now } = Date
    onTestFinished(vi.spyOn(Date, 'now').mockImplementation(() => now() + step).mockRestore)
  }

  test.each(['local', 'tcp', 'zmq', 'resque', 'postgres', 'beanstalk', 'file'])(
    'a delay keeps its length on %s',
    async (name) => {
      const ran = collector()
      const Work = service('Work', { run: (label) => ran.add([label, performance.now()]) })
      const transport = await open(name, [Work])
      const work = client(Work, transport, { oneWay: true })
      const sentAt = performance.now()
      await work.$with({ delay: 600 }).run('delayed')
      await work.run('at once')
      await ran.until(1)
      stepClock()
      const [, [label, ranAt]] = await ran.until(2)
      expect([label, ranAt - sentAt >= 600]).toEqual(['delayed', true])
    },
  )

  test.each(['resque', 'file'])('a backoff keeps its length on %s', async (name) => {
    const ran = collector()
    const Work = service('Work', {
      run() {
        ran.add(performance.now())
        if (ran.items.length === 1) throw new Error('once')
      },
    })
    const transport = await open(name, [Work], { onError() {} }, { attempts: 2, backoff: { delay: 600 } })
    await client(Work, transport).run()
    await expect.poll(() => transport.queue.counts(), { interval: 5 }).toMatchObject({ delayed: 1 })
    stepClock()
    const [first, second] = await ran.until(2)
    expect(second - first).toBeGreaterThanOrEqual(600)
  })

  test.each(['local', 'tcp'])("a method's deadline keeps its distance on %s", async (name) => {
    const Work = service('Work', {
      left() {
        stepClock()
        return currentCall().deadline - Date.now()
      },
    })
    const left = await client(Work, await open(name, [Work]), { timeout: 20_000 }).left()
    expect([left > 0, left < 20_100]).toEqual([true, true])
  })
})

test.each(
  Object.keys(BROKERS).flatMap((name) => [
    [name, 0],
    [name, 1],
  ]),
)(
  'a %s job that blocks past its lease is done once it ends, with %i failed',
  { timeout: 60_000 },
  async (name, failed) => {
    const [queue, url] = BROKERS[name]
    const transport = closeAfter(queue(url, { lease: 1000 }))
    onTestFinished((await transport.startConduit()).stop)
    const workers = [1, 2].map(() =>
      startCode(`import { serve, service } from '@asir/core'; import { ${name} } from '@asir/${name}'
      function crunch() {
        console.log('run')
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3000)
        if (${failed}) throw new Error('no')
      }
      await serve(${name}('${transport.address}', { lease: 1000 }), [service('Jobs', { crunch })], { onError() {} })
      console.log('ready')`),
    )
    await Promise.all(workers.map((worker) => worker.line(/ready/)))
    await client(service('Jobs', { crunch() {} }), transport).crunch()
    await expect
      .poll(() => transport.queue.counts(), { timeout: 40_000 })
      .toEqual({ ready: 0, delayed: 0, running: 0, failed })
    const outputs = await Promise.all(workers.map(async (worker) => (await worker.kill()).stdout))
    expect(outputs.join('').match(/run/g).length).toBeLessThanOrEqual(2)
  },
)

test.each(['tcp', 'http', 'zmq'])('a %s server holds only so many bytes of delayed calls', async (name) => {
  const Work = service('Work', { run() {} })
  const work = client(Work, await open(name, [Work], { onError() {} }), { oneWay: true, delay: 600_000 })
  const outcomes = []
  while (outcomes.length < 40 && outcomes.at(-1) !== 'overloaded')
    outcomes.push(await outcome(work.run('x'.repeat(10_000_000))))
  expect([outcomes.length, outcomes.at(-1)]).toEqual([28, 'overloaded'])
})

test.each(['tcp', 'http'])(
  'a closing %s server answers the callers that it had yet to accept',
  async (name) => {
    const server =
      startCode(`import { serve, service } from '@asir/core'; import { ${name} } from '@asir/${name}'
    import { readSync, writeSync } from 'node:fs'
    const server = await serve(${name}('${name}://127.0.0.1:0'), [service('Work', { run() {} })])
    writeSync(1, server.url + '\\n')
    readSync(0, Buffer.alloc(1))
    await server.close()`)
    const url = await server.line()
    const callers = Array.from({ length: 10 }, () =>
      client(service('Work', { run() {} }), closeAfter(DIRECT[name]({}, url))),
    )
    const outcomes = Promise.all(callers.map((caller) => outcome(caller.run())))
    // This call is behind the others, and the blocked server lets it time out.
    await outcome(callers.at(-1).$with({ timeout: 300 }).run())
    server.process.stdin.end('go')
    expect((await outcomes).filter((code) => code !== 'ok' && code !== 'unavailable')).toEqual([])
  },
)

test("dedupe's memory stays within maxEntries while the same keys come and go", async () => {
  const ended = await runCode(
    `import { client, dedupe, local, service } from '@asir/core'
    const Work = service('Work', { get: (key) => Array(200).fill(key) })
    const work = client(Work, local([Work], { use: dedupe({ key: (m) => String(m.arguments), ttl: 1, maxEntries: 1000 }) }))
    for (let index = 0; index < 60_000; index++) await work.get(index % 500)
    console.log('done')`,
    { flags: ['--max-old-space-size=24'] },
  )
  expect(ended).toMatchObject({ code: 0, stdout: 'done\n' })
})
