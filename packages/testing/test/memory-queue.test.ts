import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { client, currentCall, RetryLater, serve, service } from '@asir/core'
import { closeAfter, rejection } from '@asir/test-support'
import { expect, onTestFinished, test, vi } from 'vitest'
import { memoryQueue, testTransport } from '../src/index.js'

const HOUR = 3_600_000
const DAY = 24 * HOUR
const queues = new Map()

for (const reply of [false, true]) {
  testTransport(`memoryQueue with reply: ${reply}`, {
    capabilities: {
      twoWay: reply,
      queue: true,
      ordered: true,
      leases: true,
      jobs: true,
      debounce: true,
      promote: true,
      journals: true,
      timetable: true,
      groupSettings: true,
      limits: true,
    },
    concurrent: true,
    repliesOnly: reply,
    address() {
      const jobs = memoryQueue({ queue: randomUUID() })
      queues.set(jobs.address, jobs)
      return jobs.address
    },
    create: (address, options) => queues.get(address).connect({ ...options, reply }),
  })
}

async function setUp(options = {}) {
  const [jobs, ran] = [closeAfter(memoryQueue(options)), []]
  const Work = service('Work', {
    note: (label) => void ran.push(label),
    chain(left, delay) {
      ran.push(left)
      if (left > 0) void work.$with({ delay }).chain(left - 1, delay)
    },
    fail() {
      throw ran.push('try') === 1 ? new RetryLater(HOUR) : new Error('no')
    },
  })
  const work = client(Work, jobs)
  const start = async () => closeAfter(await serve(jobs, [Work], { onError() {} }))
  return { jobs, ran, work, start }
}

test('drain waits for the jobs that jobs make, awaited or not, and leaves the delayed ones', async () => {
  const { jobs, ran, work, start } = await setUp()
  await start()
  await work.$job({ delay: DAY }).note('tomorrow')
  void work.chain(3, 0)
  await jobs.drain()
  expect([ran, await jobs.queue.counts()]).toEqual([
    [3, 2, 1, 0],
    { ready: 0, delayed: 1, running: 0, failed: 0 },
  ])
})

test('advance runs each job at its own time, also those that are made on the way', async () => {
  const { jobs, ran, work, start } = await setUp()
  await start()
  await work.$job({ delay: 2.5 * DAY }).note('between')
  await work.chain(9, DAY)
  await jobs.advance(3 * DAY)
  expect(ran).toEqual([9, 8, 7, 'between', 6])
})

test('advance drives backoffs and the end of a keep', async () => {
  const { jobs, ran, work, start } = await setUp({ attempts: 2, backoff: { delay: HOUR, maxDelay: HOUR } })
  await start()
  const job = await work.$job().fail()
  await jobs.advance(2 * HOUR)
  expect([ran.length, await job.status()]).toMatchObject([3, { state: 'failed', attempts: 2 }])
  await jobs.advance(DAY)
  expect(await rejection(job.status())).toMatchObject({ code: 'not_found' })
})

test('drain leaves the jobs that a rate or a pause holds back', async () => {
  const { jobs, ran, work, start } = await setUp({ rate: { max: 2, per: HOUR } })
  await start()
  for (const label of 'abcde') await work.note(label)
  await jobs.drain()
  expect(ran.join('')).toBe('ab')
  await jobs.advance(HOUR)
  await jobs.queue.pause()
  await jobs.advance(DAY)
  expect(ran.join('')).toBe('abcd')
  await jobs.queue.resume()
  await jobs.drain()
  expect(ran.join('')).toBe('abcde')
})

test('without a worker advance only moves the clock, and drain says what is missing', async () => {
  const { jobs, ran, work, start } = await setUp()
  await work.$with({ delay: DAY }).note('due')
  await jobs.advance(DAY)
  await expect(jobs.drain()).rejects.toThrow('no worker')
  for (const ms of [-1, undefined, Number.POSITIVE_INFINITY])
    expect(await rejection(jobs.advance(ms))).toMatchObject({ code: 'invalid' })
  await start()
  await jobs.drain()
  expect(ran).toEqual(['due'])
})

test('a running job that is cancelled tells its continuation once, though its method succeeds', async () => {
  const [jobs, told] = [closeAfter(memoryQueue()), []]
  const Work = service('Work', {
    async run() {
      const { job, signal } = currentCall()
      await Promise.all([once(signal, 'abort'), jobs.queue.cancel(job.id)])
    },
    next: ({ exception }) => void told.push(exception?.fields.code),
  })
  closeAfter(await serve(jobs, [Work]))
  await client(Work, jobs)
    .$with({ continueWith: { service: 'Work', method: 'next' } })
    .$job()
    .run()
  await jobs.drain()
  expect(told).toEqual(['aborted'])
})

test('drain runs a job that is due by Date, though its timer is fake and has not rung', async () => {
  const { jobs, ran, work, start } = await setUp()
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  onTestFinished(() => void vi.useRealTimers())
  await start()
  await work.$with({ delay: HOUR }).note('due')
  await jobs.drain()
  vi.setSystemTime(Date.now() + HOUR)
  await jobs.drain()
  expect(ran).toEqual(['due'])
})
