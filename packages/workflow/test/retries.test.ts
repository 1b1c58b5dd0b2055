// What a retry or a cancel does to a run whose journal goes on past its failure.
import { remote, sleep } from '@asir/core'
import { closeAfter, collector, rejection } from '@asir/test-support'
import { memoryQueue } from '@asir/testing'
import { expect, test } from 'vitest'
import { event, send, workflow } from '../src/index.js'
import { DAY, gate, HOUR, serving, story, told, until } from './queues.js'

const Go = event('go')
const Self = remote('Flows')

/** `step` records its runs, and throws while `broken` has its label. */
async function start(body, { job: options, broken: labels = [], methods, queue } = {}) {
  const [clock, broken, runs] = [closeAfter(memoryQueue(queue)), new Set(labels), []]
  const run = workflow((flow) =>
    body(flow, (name, label = name) =>
      flow.step(name, () => {
        runs.push(label)
        if (broken.has(label)) throw new Error(`${label} is broken`)
        return label
      }),
    ),
  )
  const { flows, jobs, deploy } = await serving(() => clock.connect(queue), { run, ...methods })
  const job = await flows.$job(options).run()
  async function mendAndRetry() {
    await rejection(job.result())
    broken.clear()
    await jobs.queue.retry(job.id)
  }
  return { job, jobs, flows, runs, broken, clock, deploy, mendAndRetry }
}

test('each branch keeps its own results through a retry, though its steps have one name', async () => {
  const { job, runs, mendAndRetry } = await start(
    async (_, step) => {
      async function chain(user) {
        await Promise.all([step('fetch', `fetch ${user}`), step('check', `check ${user}`)])
        return [await step('charge', `charge ${user}`), await step('mail', `mail ${user}`)]
      }
      const ends = await Promise.allSettled(['a', 'b', 'c'].map(chain))
      await step('report')
      return ends.flatMap(({ value, reason }) => value ?? raise(reason))
    },
    { broken: ['fetch a'] },
  )
  await mendAndRetry()
  expect(await job.result()).toEqual(['a', 'b', 'c'].flatMap((user) => [`charge ${user}`, `mail ${user}`]))
  expect(runs.filter((label, index) => runs.indexOf(label) !== index)).toEqual(['fetch a'])
})

function raise(error) {
  throw error
}

test('an error without a cause resumes at the failures and timeouts that the body had just seen', async () => {
  const { job, jobs, runs, clock, mendAndRetry } = await start(
    async (flow, step) => {
      await step('card').catch(() => step('other card'))
      const ends = await Promise.allSettled([step('first'), step('second')])
      if (ends.some(({ reason }) => reason)) throw new Error('some failed')
      if (!(await flow.wait(Go, { timeout: HOUR }))) throw new Error('late')
    },
    { broken: ['card', 'first'] },
  )
  await mendAndRetry()
  await clock.advance(2 * HOUR)
  await mendAndRetry()
  await send(jobs, job.id, Go)
  await job.result()
  expect(runs).toEqual(['card', 'other card', 'first', 'second', 'first'])
})

test("a cancel during the job's backoff undoes all of the attempt that failed", async () => {
  const { job, runs, clock } = await start(
    async (flow, step) => {
      const early = step('early')
      for (const name of ['hotel', 'car']) {
        await step(name)
        flow.undo(() => step(`undo ${name}`))
        await flow.sleep(1)
      }
      flow.undo(() => flow.sleep(HOUR))
      await early
    },
    { broken: ['early'], job: { attempts: 2, backoff: { delay: DAY } } },
  )
  await clock.drain()
  await job.cancel()
  await clock.advance(2 * HOUR)
  expect([(await job.status()).state, runs]).toEqual([
    'cancelled',
    ['early', 'hotel', 'car', 'undo car', 'undo hotel'],
  ])
})

test('an undo that was added because of the failure runs at once, since another attempt would lose it', async () => {
  const { job, runs } = await start(
    (flow, step) =>
      step('pay').catch(async (error) => {
        await step('hold')
        flow.undo(() => step('release'))
        throw error
      }),
    { broken: ['pay'], job: { attempts: 3 } },
  )
  await rejection(job.result())
  expect(runs).toEqual(['pay', 'hold', 'release'])
})

test('a body that catches its cancel and returns still has a late step undone', async () => {
  const [seen, late] = [collector(), gate()]
  const { job, runs } = await start(async (flow, step) => {
    const charge = flow.step('charge', () => told(seen, 'charging', late.opened))
    const undoable = charge.then(() => flow.undo(() => step('refund')))
    await Promise.all([undoable, flow.sleep(DAY)]).catch(late.open)
  })
  await seen.until(1)
  await job.cancel()
  expect([await rejection(job.result()), runs]).toMatchObject([{ code: 'aborted' }, ['refund']])
})

test('an undo sees a step fail after its sibling, and one that awaits for ever times out', async () => {
  const { job, runs } = await start(
    async (flow, step) => {
      const [first, second, day] = [step('first'), step('second'), flow.sleep(DAY)]
      flow.undo(() => second.catch(() => step('saw it')))
      flow.undo(() => day, { attempts: 1, timeout: 20 })
      await first
    },
    { broken: ['first', 'second'] },
  )
  expect((await rejection(job.result())).message).toContain('something other than flow for 20 ms')
  expect(runs.at(-1)).toBe('saw it')
})

test.each([
  ['fails', () => Promise.reject(new Error('no'))],
  ['returns', () => {}],
])('a cancel just before the last step %s ends the run, and is told once', async (_, last) => {
  const told = []
  const { job, jobs } = await start(
    (flow) => flow.step('last', () => jobs.queue.cancel(flow.id).then(last)),
    {
      job: { continueWith: { service: 'Flows', method: 'tell' } },
      methods: { tell: ({ exception }) => void told.push(exception?.fields.code) },
    },
  )
  await rejection(job.result())
  await until(() => told).toEqual(['aborted'])
  expect((await job.status()).state).toBe('cancelled')
})

test('a result or an event that cannot be stored fails the run, and it is undone', async () => {
  const queue = { maxPayload: 10_000 }
  for (const isEvent of [false, true]) {
    const { job, jobs, runs } = await start(
      (flow, step) => {
        flow.undo(() => step('undo'))
        return isEvent ? flow.wait(Go) : 'x'.repeat(20_000)
      },
      { queue },
    )
    if (isEvent) await send(jobs, job.id, Go, 'x'.repeat(9950))
    expect([(await rejection(job.result())).message, runs]).toEqual([
      expect.stringContaining('maxPayload'),
      ['undo'],
    ])
  }
})

test("a child's id may not be taken, except by a child of an earlier round", async () => {
  const { job, flows, runs, mendAndRetry } = await start(
    async (flow, step) => {
      const child = (id) => flow.child(Self).$with({ id }).reserve()
      const refusals = await Promise.allSettled([child(flow.id), child('taken')])
      await child('own')
      flow.undo(() => step('release'))
      await step('ship')
      return refusals.map(({ reason }) => reason.message)
    },
    { broken: ['ship'], job: { delay: DAY }, methods: { reserve: () => runs.push('reserve'), other() {} } },
  )
  await flows.$job({ id: 'taken' }).other()
  await job.promote()
  await mendAndRetry()
  expect(await job.result()).toEqual(Array(2).fill(expect.stringContaining('another job has it')))
  expect(runs).toEqual(['reserve', 'ship', 'release', 'reserve', 'ship'])
})

test('runTimeout does not count the time for which a parent only waits', async () => {
  // Here the time itself is the subject.
  const { job } = await start(
    async (flow) => (await Promise.all(Array.from({ length: 30 }, () => flow.child(Self).slow()))).length,
    { job: { runTimeout: 1000 }, methods: { slow: () => sleep(50) } },
  )
  expect(await job.result()).toBe(30)
})

test('version gives the latest after a retried step, and a bug in new code is named', async () => {
  const { job, jobs, clock, deploy, mendAndRetry } = await start(
    async (flow, step) => {
      await step('pay').catch((error) => step('notify').then(() => raise(error)))
      await step('version', await flow.version('change', 3))
      await flow.wait(Go)
    },
    { broken: ['pay'] },
  )
  await mendAndRetry()
  await clock.drain()
  expect([await story(job), await job.history()]).toEqual([
    expect.arrayContaining(['wait go waiting']),
    expect.arrayContaining([expect.objectContaining({ name: 'version', result: 3 })]),
  ])
  await deploy({ run: workflow(() => raise(new TypeError('a typo'))) })
  await send(jobs, job.id, Go)
  expect((await rejection(job.result())).message).toMatch(/no longer matches.*a typo/)
})
