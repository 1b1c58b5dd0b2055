import { type JobHandle, type Middleware, type Result, sleep } from '@asir/core'
import { expect } from 'vitest'
import { Probe, ProbeError } from '../../probe.js'
import { type Check, needing, rejection } from '../check.js'
import { DAY, SILENCE, WATCH } from '../times.js'
import { jobsOf, queueOf, untilCounts, untilState } from '../waits.js'

// Text that means something in a key, a path, a pattern or a query.
const ODD_ID = '../a b:{c},*%\'"\n\\é😀'

const checks: Check[] = [
  {
    title: "gives a job's result and status to every process that knows its id",
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const value = { at: new Date(0), bytes: new Uint8Array([0, 255]), text: '\0\ud800' }
      const job = await jobsOf(link).$job({ id: ODD_ID }).echo(value)
      rig.expect(await job.status()).toMatchObject({
        id: ODD_ID,
        state: 'ready',
        attempts: 0,
        message: { selector: 'echo' },
      })
      await untilCounts(rig, link, { ready: 1 })
      const elsewhere = queueOf(rig.connect(link.url))
      const result = ((await elsewhere.job(ODD_ID)) as JobHandle).result()
      await rig.serve(link.url)
      rig.expect(await rig.waitFor('the result', Promise.all([result, job.result()]))).toEqual([value, value])
      const { createdAt, startedAt, endedAt, ...status } = await job.status()
      rig.expect(status).toMatchObject({ state: 'done', attempts: 1, failures: [] })
      rig.expect(Number(createdAt) <= Number(startedAt) && Number(startedAt) <= Number(endedAt)).toBe(true)
      rig.expect(await elsewhere.job('unknown')).toBeUndefined()
      await untilCounts(rig, link, {})
    },
  },
  {
    title: "keeps each of a job's failures with its stack, and rejects its result with the last",
    async run(rig) {
      const link = await rig.open()
      const job = await jobsOf(link)
        .$job({ attempts: 2, backoff: { delay: 1 } })
        .follow(rig.key, ['throw', 1, 'throw'])
      rig.expect(await rig.waitFor('the result', rejection(job.result()))).toBeInstanceOf(ProbeError)
      const failure = {
        name: 'ProbeError',
        cause: 'no card',
        stack: expect.stringContaining('follow'),
        at: expect.any(Date),
      }
      rig
        .expect(await job.status())
        .toMatchObject({ state: 'failed', attempts: 2, failures: [failure, failure] })
      rig
        .expect(await queueOf(link).listFailed())
        .toMatchObject([{ id: job.id, error: 'ProbeError: payment required' }])
    },
  },
  {
    title: "shows a job's progress to those who watch it, until it has ended",
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const job = await jobsOf(link)
        .$job()
        .advance(rig.key, [0, new Map([['rows', 2n]])])
      const seen: unknown[] = []
      async function watch(): Promise<void> {
        for await (const { state, progress } of job.watch()) {
          if (state === 'ready') await rig.serve(link.url)
          if (state === 'running' && progress === undefined) continue
          seen.push([state, progress])
          if (state === 'running') await rig.release()
        }
      }
      await rig.waitFor("the job's progress", watch())
      const last = new Map([['rows', 2n]])
      rig.expect(seen).toEqual([
        ['ready', undefined],
        ['running', 0],
        ['running', last],
        ['done', last],
      ])
    },
  },
  {
    title: 'makes one job of an id that many producers send at once, or send again later',
    async run(rig) {
      const link = await rig.open()
      const producers = [link, ...[1, 2, 3].map(() => rig.connect(link.url))].map((each) =>
        jobsOf(each).$job({ id: 7 }),
      )
      const jobs = await Promise.all(
        producers.flatMap((probe, index) => [1, 2, 3].map(() => probe.note(rig.key, index))),
      )
      const results = await rig.waitFor('the results', Promise.all(jobs.map((job) => job.result())))
      const late = await jobsOf(link).$job({ id: '7' }).note(rig.key, 'late')
      rig.expect([...new Set([...results, await late.result()])]).toEqual(await rig.notes())
      rig.expect(await rig.notes(), 'the runs of one id').toHaveLength(1)
      await untilCounts(rig, link, {})
    },
  },
  {
    title: 'never runs a job that was cancelled while it waited, and frees its id',
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      for (const delay of [0, DAY]) {
        const job = await jobsOf(link).$job({ id: 'one', delay }).note(rig.key, 'cancelled')
        rig.expect((await job.status()).state).toBe(delay ? 'delayed' : 'ready')
        const result = rejection(job.result())
        rig.expect([await job.cancel(), await job.cancel()]).toEqual([true, false])
        rig
          .expect(await rig.waitFor('the result', result))
          .toMatchObject({ code: 'aborted', mayHaveRun: false })
        await untilCounts(rig, link, {})
      }
      await rig.serve(link.url)
      await (await jobsOf(link).$job({ id: 'one' }).note(rig.key, 'again')).result()
      rig.expect(await rig.notes()).toEqual(['again'])
    },
  },
  {
    title: 'aborts the signal of a running job that is cancelled or removed, and does not run it again',
    async run(rig) {
      const link = await rig.open({ concurrency: 1 })
      const probe = jobsOf(link).$job({ attempts: 5 })
      const cancelled = await probe.untilAborted(rig.key)
      await rig.notes()
      await cancelled.cancel()
      const removed = await probe.untilAborted(rig.key)
      await rig.notes(3)
      const result = rejection(removed.result())
      await queueOf(link).remove(removed.id)
      await (await probe.echo('behind any repeat')).result()
      rig.expect(await rig.notes(4)).toEqual(['started', 'aborted', 'started', 'aborted'])
      rig
        .expect([(await cancelled.status()).state, await result])
        .toMatchObject(['cancelled', { code: 'not_found' }])
    },
  },
  {
    title: 'tells the continuation of a job that is cancelled',
    async run(rig) {
      const told: unknown[] = []
      const use: Middleware = (message, next) => {
        if (message.selector === 'echo') told.push((message.arguments[0] as Result).exception?.fields)
        return next(message)
      }
      const link = await rig.open({ use })
      const probe = jobsOf(link).$with({ continueWith: { service: 'asir.Probe', method: 'echo' } })
      const job = await probe.$job({ delay: DAY }).note(rig.key, 1)
      await Promise.all([job.cancel(), job.cancel()])
      await rig.poll('the continuation', () => told.length > 0)
      await untilCounts(rig, link, {})
      rig.expect(told).toMatchObject([{ code: 'aborted' }])
    },
  },
  {
    title: 'lets no run of a removed job decide the next job of its id',
    async run(rig) {
      const link = await rig.open({ concurrency: 1 })
      const probe = jobsOf(link)
      await probe.$job({ id: 'a' }).hold(rig.key)
      await rig.notes()
      await queueOf(link).remove('a')
      const next = await probe.$job({ id: 'a', delay: DAY }).echo(1)
      await rig.release()
      await rig.waitFor('a later job', (await probe.$job().echo(2)).result())
      rig.expect((await next.status()).state, 'the next job of the id').toBe('delayed')
    },
  },
  {
    title: 'aborts the run of a job that is cancelled and retried at once',
    async run(rig) {
      const link = await rig.open({ concurrency: 1 })
      const job = await jobsOf(link).$job().untilAborted(rig.key)
      await rig.notes()
      await job.cancel()
      await queueOf(link).retry(job.id)
      rig.expect(await rig.notes(3)).toEqual(['started', 'aborted', 'started'])
    },
  },
  {
    title: 'starts no delayed or retried job early',
    async run(rig) {
      const link = await rig.open()
      const sent = Date.now()
      const job = await jobsOf(link)
        .$job({ delay: 60, attempts: 2, backoff: { delay: 60 } })
        .flaky(rig.key, 1)
      await rig.waitFor('the result', job.result())
      const [first = 0, second = 0] = (await rig.notes(2)) as number[]
      rig.expect(Math.min(first - sent, second - first)).toBeGreaterThanOrEqual(59)
    },
  },
  {
    title: 'leaves nothing of jobs that have expired or been removed, and frees their ids',
    needs: ['stored'],
    async run(rig) {
      const link = await rig.open()
      const [probe, queue] = [jobsOf(link), queueOf(link)]
      const options = { keep: 100, group: rig.subject.capabilities.limits ? 'tenant' : undefined }
      await probe.$job({ ...options, id: 'done' }).note(rig.key, 'first')
      await probe.$job({ ...options, id: 'failed' }).raise('no')
      await (await probe.$job({ ...options, delay: DAY }).echo(1)).cancel()
      const removed = await probe.$job({ delay: DAY }).echo(1)
      rig.expect(await rig.subject.stored?.(link.url), 'what is stored for a job that waits').not.toEqual([])
      await queue.remove(removed.id)
      let left: unknown
      await rig.poll(
        () => `the end of ${left}`,
        async () => {
          left = await rig.subject.stored?.(link.url)
          return (left as string[]).length === 0
        },
      )
      rig
        .expect([await queue.job('failed'), await rejection(removed.status())])
        .toMatchObject([undefined, { code: 'not_found' }])
      await probe.$job({ id: 'done' }).note(rig.key, 'second')
      rig.expect(await rig.notes(2)).toEqual(['first', 'second'])
    },
  },
  {
    title: "ends a wait for a result at its timeout, its signal or the transport's close, and keeps the job",
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const job = await jobsOf(link).$job().note(rig.key, 'kept')
      const open = rejection(job.result())
      rig.expect(await rejection(job.result({ timeout: 20 }))).toMatchObject({ code: 'timeout' })
      rig
        .expect(await rejection(job.result({ signal: AbortSignal.abort() })))
        .toMatchObject({ code: 'aborted' })
      await link.transport.close()
      rig.expect(await rig.waitFor('the wait to end', open)).toMatchObject({ code: 'closed' })
      await rig.serve(link.url)
      rig.expect(await rig.notes()).toEqual(['kept'])
    },
  },
  ...(['cut', 'silence'] as const).map(
    (fault): Check => ({
      title: `gives the result of a job that ended during a ${fault} of the waiter's connections`,
      needs: ['network'],
      async run(rig) {
        const direct = await rig.open()
        const proxy = await rig.proxy(direct.url)
        const link = rig.connect(proxy.address, { silenceTimeout: SILENCE, onError() {} })
        const result = (await jobsOf(link).$job().hold(rig.key)).result()
        await Promise.all([rig.notes(), sleep(WATCH)])
        proxy[fault]()
        await rig.release()
        rig.expect(await rig.waitFor('the result', result)).toBe('ended')
      },
    }),
  ),
  {
    title: "settles the handle of a killed worker's job, and counts the crash",
    needs: ['source'],
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const job = await jobsOf(link).$job().hold(rig.key)
      const result = job.result()
      const child = rig.spawn(link.url, 'await serve(transport, probeServices)')
      await untilState(rig, job, 'running')
      await child.kill()
      Probe.note(`${rig.key}:go`, true)
      await rig.serve(link.url)
      rig.expect(await rig.waitFor('the result', result)).toBe('ended')
      rig.expect(await job.status()).toMatchObject({ attempts: 1, crashes: 1 })
    },
  },
]

/** Jobs that are followed by a handle. */
export const jobChecks: Check[] = needing(['queue', 'jobs', 'oneWayChecks'], checks)
