import { type JobQueue, type JobState, sleep } from '@asir/core'
import { Probe } from '../../probe.js'
import { type Check, needing, rejection } from '../check.js'
import type { Rig } from '../rig.js'
import { DAY, WATCH } from '../times.js'
import { jobsOf, queueOf, untilCounts } from '../waits.js'

/** The last argument of each job of a state, read two at a time. */
async function inPages(rig: Rig, queue: JobQueue, state: JobState): Promise<unknown[]> {
  const all: unknown[] = []
  for (let page = await queue.list({ state, limit: 2 }); page.length > 0; ) {
    rig.expect(page.length).toBeLessThanOrEqual(2)
    all.push(...page.map(({ message }) => message?.arguments.at(-1)))
    page = await queue.list({ state, limit: 2, after: page.at(-1)?.id })
  }
  return all
}

const checks: Check[] = [
  {
    title: 'starts no job while it is paused, and lets the running ones end',
    async run(rig) {
      const link = await rig.open()
      const [probe, queue] = [jobsOf(link), queueOf(link)]
      const running = await probe.$job().hold(rig.key)
      await rig.notes()
      await queue.pause()
      await probe.$with({ oneWay: true }).note(rig.key, 'next')
      await probe.$job().note(rig.key, 'next')
      await rig.release()
      await running.result()
      await sleep(WATCH)
      await untilCounts(rig, link, { ready: 2 })
      rig.expect([await rig.notes(), await queue.isPaused()]).toEqual([['started', 'ended'], true])
      await queueOf(rig.connect(link.url)).resume()
      rig
        .expect([await rig.notes(4), await queue.isPaused()])
        .toEqual([['started', 'ended', 'next', 'next'], false])
    },
  },
  {
    title: 'lists the tracked and plain jobs of each state in pages',
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const [probe, queue] = [jobsOf(link), queueOf(link)]
      for (const value of ['a', 'b', 'c']) await probe.$job().echo(value)
      for (const value of ['d', 'e']) await probe.$with({ oneWay: true }).raise(value)
      await probe.$job({ delay: DAY }).echo('later')
      await probe.$with({ oneWay: true, delay: DAY }).echo('plain later')
      await (await probe.$job().echo('never')).cancel()
      rig.expect(await inPages(rig, queue, 'ready')).toEqual(['a', 'b', 'c', 'd', 'e'])
      await probe.$job().raise('f')
      await probe.$job().hold(rig.key)
      await rig.serve(link.url)
      await untilCounts(rig, link, { delayed: 2, running: 1, failed: 3 })
      const states: JobState[] = ['ready', 'delayed', 'running', 'done', 'failed', 'cancelled']
      const lists = await Promise.all(states.map(async (state) => (await inPages(rig, queue, state)).sort()))
      rig
        .expect(lists)
        .toEqual([[], ['later', 'plain later'], [rig.key], ['a', 'b', 'c'], ['d', 'e', 'f'], ['never']])
      rig
        .expect(await rejection(queue.list({ state: 'waiting' as JobState })))
        .toMatchObject({ code: 'invalid' })
    },
  },
  {
    title: 'finds the next page from another process, after the last job of a page has gone',
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      for (const id of ['a', 'b', 'c']) await jobsOf(link).$job({ id }).echo(id)
      const [, last] = await queueOf(link).list({ state: 'ready', limit: 2 })
      await queueOf(link).remove('b')
      const next = await queueOf(rig.connect(link.url)).list({ state: 'ready', after: last?.cursor })
      rig.expect(next.map(({ id }) => id)).toEqual(['c'])
    },
  },
  {
    title: 'takes no failed plain job for a tracked one',
    async run(rig) {
      const link = await rig.open()
      const [probe, queue] = [jobsOf(link), queueOf(link)]
      await probe.$with({ oneWay: true }).raise('no')
      await untilCounts(rig, link, { failed: 1 })
      const [[stored], [listed]] = await Promise.all([queue.listFailed(), queue.list({ state: 'failed' })])
      await probe.$job({ id: /^\d+$/.test(String(stored?.id)) ? stored?.id : 0, delay: DAY }).echo(1)
      rig.expect(await queue.remove(String(listed?.id))).toBe(1)
      await untilCounts(rig, link, { delayed: 1 })
    },
  },
  {
    title: 'lets one of several operators change a job, when they all try at once',
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const { id } = await jobsOf(link).$job().echo(1)
      const queues = [link, rig.connect(link.url), rig.connect(link.url)].map(queueOf)
      await Promise.all(queues.map((queue) => queue.counts()))
      for (const change of ['cancel', 'retry', 'remove'] as const) {
        const counts = await Promise.all(queues.map((queue) => queue[change](id)))
        rig.expect(counts.sort(), `the jobs that each could ${change}`).toEqual([0, 0, 1])
      }
    },
  },
  {
    title: 'retries, cancels and removes jobs in bulk',
    async run(rig) {
      const link = await rig.open()
      const [probe, queue] = [jobsOf(link), queueOf(link)]
      const jobs = await Promise.all(
        [1, 2, 3].map((id) => probe.$job({ id: `job ${id}` }).flaky(rig.key + id, 1)),
      )
      await probe.$with({ oneWay: true }).flaky(rig.key, 1)
      await Promise.all([1, 2].map(() => probe.$job({ delay: DAY }).echo(1)))
      await untilCounts(rig, link, { failed: 4, delayed: 2 })
      rig.expect(await queue.remove(['job 3', 'unknown'])).toBe(1)
      rig
        .expect([await queue.retry({ state: 'failed' }), await queue.cancel({ state: 'delayed' })])
        .toEqual([3, 2])
      const results = Promise.all(jobs.slice(0, 2).map((job) => job.result()))
      rig.expect(await rig.waitFor('the results', results)).toEqual(['at last', 'at last'])
      await untilCounts(rig, link, {})
      rig
        .expect([await queue.retry('job 1'), await queue.remove({ state: 'done' }), await queue.job('job 1')])
        .toEqual([0, 2, undefined])
      rig.expect(await rig.notes(2)).toHaveLength(2)
    },
  },
  {
    title: "makes one job of a schedule's tick, even once that job has gone",
    async run(rig) {
      const link = await rig.open()
      const queue = queueOf(link)
      const schedule = { name: 'nightly', pattern: '0 3 * * *', timezone: 'UTC', call: 'Probe.note' }
      const { since } = await queue.noteSchedule({ ...schedule, starting: true })
      const send = (tick: number): Promise<unknown> =>
        jobsOf(rig.connect(link.url))
          .$job({ id: tick, tick: { schedule: 'nightly', at: since + tick } })
          .note(rig.key, tick)
      await Promise.all([send(2), send(2), send(2)])
      await (await queue.job(2))?.result()
      await queue.remove('2')
      for (const tick of [2, 1, 3]) await send(tick)
      await (await queue.job(3))?.result()
      rig.expect(await Probe.notes(rig.key)).toEqual([2, 3])
      rig.expect((await queue.noteSchedule({ ...schedule, starting: true })).since).toBe(since + 3)
      rig.expect(await queue.schedules()).toEqual([schedule])
      rig.expect([await queue.removeSchedule('nightly'), await queue.schedules()]).toEqual([true, []])
    },
  },
]

/** What an operator or a scheduler does to a queue that keeps records. */
export const operatingChecks: Check[] = needing(['queue', 'jobs', 'oneWayChecks'], checks)
