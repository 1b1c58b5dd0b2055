// The checks of `method` hold on every way in.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { beanstalk } from '@asir/beanstalk'
import { client, clients, json, local, method, serve, service } from '@asir/core'
import { cron } from '@asir/cron'
import { file, replay } from '@asir/file'
import { fetchHandler, http, nodeHandler } from '@asir/http'
import { postgres } from '@asir/postgres'
import { resque } from '@asir/resque'
import { subprocess, thread } from '@asir/subprocess'
import { tcp } from '@asir/tcp'
import { closeAfter, collector, rejection, tempDir } from '@asir/test-support'
import { memoryQueue } from '@asir/testing'
import { ws, wsHandler } from '@asir/ws'
import { zmq } from '@asir/zmq'
import { describe, expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { app, authed, hashOf, NotFound, options } from './app.js'

const WORKER = new URL('worker.js', import.meta.url)
const ADA = { metadata: { user: 'ada' } }

const served = (create, url) => async () => create(closeAfter(await serve(create(url), app, options)).url)
const mounted = (create, scheme, event, handler) => async () => {
  const server = closeAfter(createServer().on(event, closeAfter(handler(app, options))))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return create(`${scheme}://127.0.0.1:${server.address().port}`)
}
const queued = (create, url) => async () => {
  const transport = create(url, { reply: true })
  onTestFinished((await transport.startConduit()).stop)
  closeAfter(await serve(transport, app, options))
  return transport
}

test.each([
  ['local', true, () => local(app, { ...options, coder: json() })],
  ['tcp', true, served(tcp, 'tcp://127.0.0.1:0')],
  ['http', true, served(http, 'http://127.0.0.1:0')],
  ['nodeHandler', true, mounted(http, 'http', 'request', nodeHandler)],
  ['ws', true, served(ws, 'ws://127.0.0.1:0')],
  ['wsHandler', true, mounted(ws, 'ws', 'upgrade', wsHandler)],
  ['subprocess', true, () => subprocess(WORKER)],
  ['thread', true, () => thread(WORKER)],
  ['zmq', false, served(zmq, 'tcp://127.0.0.1:0')],
  ['resque', false, queued(resque, 'redis://127.0.0.1:0')],
  ['postgres', false, queued(postgres, 'postgres://postgres@127.0.0.1:0/postgres')],
  ['beanstalk', false, queued(beanstalk, 'beanstalk://127.0.0.1:0')],
])('a method is guarded, checked and stripped over %s', { timeout: 60_000 }, async (_, streams, create) => {
  const stranger = clients(closeAfter(await create()))
  const [ada, bob] = ['ada', 'bob'].map((user) => stranger.$with({ metadata: { user } }).Issues)
  const photo = new File(['teapot'], 'a.png')
  const calls = [
    ada.get({ id: '1' }),
    stranger.Issues.get({ id: 1 }),
    bob.get({ id: '2' }),
    ada.get({ id: 1 }),
  ]
  const others = [ada.get({ id: '0' }), ada.attach({ file: photo }), stranger.Issues.attach({ file: photo })]
  expect(await Promise.all([...calls, ...others].map(rejection))).toEqual([
    { resolvedWith: { id: 1, by: 'ADA' } },
    expect.objectContaining({ status: 401 }),
    { resolvedWith: { id: 2, by: 'BOB' } },
    expect.objectContaining({
      status: 400,
      mayHaveRun: false,
      issues: [expect.objectContaining({ keys: ['id'] })],
    }),
    expect.any(NotFound),
    { resolvedWith: ['a.png', await hashOf(photo)] },
    expect.objectContaining({ status: 401 }),
  ])
  if (!streams) return
  expect(await rejection(stranger.Issues.watch())).toMatchObject({ status: 401 })
  const items = []
  for await (const item of await ada.watch()) items.push(item)
  expect(items).toEqual([1, 2].map((id) => ({ id, by: 'ADA' })))
})

test('plain JSON gets the statuses of the checks, and a stream as events', async () => {
  const handler = closeAfter(fetchHandler(app, options))
  async function post(selector, args, more = ADA) {
    const body = JSON.stringify({ receiver: 'Issues', selector, arguments: args, ...more })
    const response = await handler(new Request('http://127.0.0.1/', { method: 'POST', body }))
    return `${response.status} ${await response.text()}`
  }
  expect(await post('get', [{ id: '1' }])).toBe('200 {"result":{"id":1,"by":"ADA"}}\n')
  expect(await post('get', [{ id: '1' }], {})).toMatch(/^401/)
  expect(await post('get', [{ id: '1' }], { oneWay: true })).toMatch(/^401/)
  expect(await post('get', [{ id: 1 }])).toMatch(/^400 .*"keys":\["id"\]/)
  expect(await post('get', [{ id: '0' }])).toMatch(/^404 .*No such issue/)
  expect(await post('watch', [], {})).toMatch(/^401/)
  expect(await post('watch', [])).toContain('data: {"id":2,"by":"ADA"}')
})

test.each([
  ['serve', (services, strict) => serve(tcp('tcp://127.0.0.1:0'), services, strict)],
  ['nodeHandler', nodeHandler],
  ['fetchHandler', fetchHandler],
  ['wsHandler', wsHandler],
  ['replay', (services, strict) => replay(join(tempDir(), 'none.log'), services, strict)],
])('%s refuses a plain method under strict, and a key that is not its name', async (_, start) => {
  const Plain = service('Plain', { run() {} })
  await expect(async () => start({ ...app, Plain }, { strict: true })).rejects.toThrow('Plain.run')
  await expect(async () => start({ Other: Plain }, {})).rejects.toThrow('services.Other')
})

describe.each([
  ['memoryQueue', () => memoryQueue()],
  ['file', () => file(join(tempDir(), 'jobs.log'))],
])('on %s', (_, create) => {
  async function start() {
    const seen = collector()
    const Work = service('Work', {
      build: authed
        .input(z.string().transform(Number))
        .errors(NotFound)
        .run(async (year, { context, job }) => {
          await job.progress(job.attempt)
          seen.add(year)
          if (year === 0) throw new NotFound()
          return [year, context.name]
        }),
      told: authed.input(z.object({ result: z.any() })).run(({ result }) => seen.add(result)),
      poked: authed.run((input) => seen.add(['poked', input])),
      stream: method.run(async function* () {}),
    })
    const jobs = closeAfter(create())
    closeAfter(await serve(jobs, { Work }, options))
    return { Work, jobs, seen, work: client(Work, jobs, ADA) }
  }

  test('a job stores the raw input, and one that its schema refuses is not tried again', async () => {
    const { Work, jobs, work } = await start()
    const job = await work.$job().build('2027')
    expect(await job.result()).toEqual([2027, 'ADA'])
    expect(await job.status()).toMatchObject({ progress: 1, message: { arguments: ['2027'] } })
    const wrong = await work.$job({ attempts: 5 }).build(2027)
    expect(await rejection(wrong.result())).toMatchObject({ issues: [{ keys: [] }] })
    expect(await wrong.status()).toMatchObject({ state: 'failed', attempts: 1 })
    expect(await rejection((await work.$job().build('0')).result())).toBeInstanceOf(NotFound)
    expect(await rejection((await client(Work, jobs).$job().build('1')).result())).toMatchObject({
      status: 401,
    })
    await expect(work.stream()).rejects.toThrow('Work.stream is a stream')
  })

  test.each([
    ['told', [1, 'ADA']],
    ['poked', ['poked', undefined]],
  ])('the continuation %s passes its own checks', async (name, expected) => {
    const { seen, work } = await start()
    await work.$with({ continueWith: { service: 'Work', method: name } }).build('1')
    expect(await seen.until(2)).toEqual([1, expected])
  })

  test('a schedule calls it', async () => {
    const { Work, jobs, seen } = await start()
    closeAfter(
      await cron(jobs, {
        each: { pattern: '* * * * * *', service: Work, method: 'build', arguments: ['7'], job: ADA },
      }),
    )
    expect((await seen.until(1))[0]).toBe(7)
  })
})
