import { type JobHandle, sleep } from '@asir/core'
import { Probe } from '../../probe.js'
import { type Check, needing } from '../check.js'
import type { Rig } from '../rig.js'
import { DAY, DYING_LEASE, WATCH } from '../times.js'
import { jobsOf, untilCounts, untilState } from '../waits.js'

const ONE_EACH = { groups: { concurrency: 1 } }

const times = <Value>(count: number, make: (index: number) => Promise<Value>): Promise<Value[]> =>
  Promise.all(Array.from({ length: count }, (_, index) => make(index)))

/** The shortest time in which `max` and one more of the jobs started, by the broker's clock. */
async function shortestSpan(rig: Rig, jobs: readonly JobHandle[], max: number): Promise<number> {
  await rig.waitFor('the results', Promise.all(jobs.map((job) => job.result())))
  const statuses = await Promise.all(jobs.map((job) => job.status()))
  const starts = statuses.map(({ startedAt }) => Number(startedAt)).sort((a, b) => a - b)
  return Math.min(...starts.slice(max).map((start, index) => start - (starts[index] as number)))
}

const checks: Check[] = [
  {
    title: 'starts jobs by their priority, and those of one priority in order',
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const probe = jobsOf(link)
      await probe.$job({ priority: 5 }).note(rig.key, 'fourth')
      await probe.$job({ priority: 2 ** 31 - 1, group: 'a' }).note(rig.key, 'last')
      await probe.$with({ oneWay: true }).note(rig.key, 'plain')
      await probe.$job({ priority: 5 }).note(rig.key, 'fifth')
      await probe.$job({ priority: -1 }).note(rig.key, 'second')
      await probe.$job({ priority: -10, group: 'a' }).note(rig.key, 'first')
      await rig.serve(link.url, { concurrency: 1 })
      rig.expect(await rig.notes(6)).toEqual(['first', 'second', 'plain', 'fourth', 'fifth', 'last'])
    },
  },
  {
    title: 'serves groups in turn, and the jobs of each in order',
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      for (const label of ['a1', 'a2', 'a3', 'a4', 'b1', 'b2', 'c1'])
        await jobsOf(link).$job({ group: label[0] }).note(rig.key, label)
      await rig.serve(link.url, { concurrency: 1 })
      rig.expect(await rig.notes(7)).toEqual(['a1', 'b1', 'c1', 'a2', 'b2', 'a3', 'a4'])
    },
  },
  {
    title: "keeps to a group's concurrency across workers, and runs the many groups behind a large one",
    alone: true,
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const probe = jobsOf(link)
      await times(2000, (index) => probe.$job({ group: 'large' }).holdAs(rig.key, `${index}`))
      await times(1000, (group) => probe.$job({ group }).note(`${rig.key}:others`, group))
      await times(2, () => rig.serve(link.url, {}, { groups: { concurrency: 2 } }))
      await rig.notes(1000, `${rig.key}:others`)
      await untilCounts(rig, link, { ready: 1998, running: 2 })
      Probe.note(`${rig.key}:1`, 'go')
      rig.expect((await rig.notes(3)).sort()).toEqual(['0', '1', '2'])
      await untilCounts(rig, link, { ready: 1997, running: 2 })
    },
  },
  {
    title: 'runs both a retried job and the one that waited in its group',
    async run(rig) {
      const link = await rig.open({}, ONE_EACH)
      const probe = jobsOf(link).$job({ group: 'a', attempts: 3, backoff: { delay: 20 } })
      const jobs = await Promise.all([
        probe.flaky(rig.key, 2),
        probe.follow(`${rig.key}:2`, ['give up']),
        probe.echo('at last'),
      ])
      const outcomes = await rig.waitFor('the results', Promise.allSettled(jobs.map((job) => job.result())))
      rig.expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled'])
    },
  },
  {
    title: "keeps a cancelled job's place in its group until its method has ended",
    async run(rig) {
      const link = await rig.open({}, ONE_EACH)
      const probe = jobsOf(link).$job({ group: 'a' })
      const [first] = await Promise.all([probe.hold(rig.key), probe.note(rig.key, 'next')])
      await rig.notes()
      await first.cancel()
      await sleep(WATCH)
      await rig.release()
      rig.expect(await rig.notes(3)).toEqual(['started', 'ended', 'next'])
    },
  },
  {
    title: "gives a killed worker's place in a group to that job again, and then to the next",
    needs: ['source', 'sourceOptions'],
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const probe = jobsOf(link).$job({ group: 'a' })
      const [first] = await Promise.all([probe.hold(rig.key), probe.note(rig.key, 'next')])
      const child = rig.spawn(link.url, 'await serve(transport, probeServices)', {
        ...ONE_EACH,
        lease: DYING_LEASE,
      })
      await untilState(rig, first, 'running')
      await rig.serve(link.url, {}, ONE_EACH)
      await child.kill()
      await rig.release()
      rig.expect(await rig.notes(3)).toEqual(['started', 'ended', 'next'])
    },
  },
  {
    title: "keeps to a queue's rate across workers, in every window",
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      await times(2, () => rig.serve(link.url, {}, { rate: { max: 3, per: 100 } }))
      const jobs = await times(12, (index) => jobsOf(link).$job().echo(index))
      rig.expect(await shortestSpan(rig, jobs, 3)).toBeGreaterThanOrEqual(100)
    },
  },
  {
    title: "counts plain jobs towards a queue's rate",
    async run(rig) {
      const link = await rig.open({}, { rate: { max: 2, per: DAY } })
      await times(5, (index) => jobsOf(link).$with({ oneWay: true }).note(rig.key, index))
      await Promise.all([rig.notes(2), sleep(WATCH)])
      await untilCounts(rig, link, { ready: 3 })
      rig.expect(await rig.notes()).toEqual([0, 1])
    },
  },
  {
    title: "shares a queue's rate between plain jobs and a group",
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      await times(12, () => jobsOf(link).$with({ oneWay: true }).note(rig.key, 'plain'))
      await times(12, () => jobsOf(link).$job({ group: 'a' }).note(rig.key, 'grouped'))
      await rig.serve(link.url, {}, { rate: { max: 1, per: 20 } })
      const plain = (await rig.notes(12)).slice(0, 12).filter((kind) => kind === 'plain').length
      rig.expect(Math.min(plain, 12 - plain)).toBeGreaterThanOrEqual(4)
    },
  },
  {
    title: "keeps to each group's rate, and holds back no other group for it",
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const slow = await rig.serve(link.url, {}, { groups: { rate: { max: 1, per: DAY } } })
      for (const label of ['a1', 'a2', 'b1', 'b2', 'c1'])
        await jobsOf(link).$job({ group: label[0] }).note(rig.key, label)
      await untilCounts(rig, link, { ready: 2 })
      rig.expect(await rig.notes()).toEqual(['a1', 'b1', 'c1'])
      await slow.close()
      await times(2, () => rig.serve(link.url, {}, { groups: { rate: { max: 2, per: 100 } } }))
      const jobs = await times(7, (index) => jobsOf(link).$job({ group: 'd' }).echo(index))
      rig.expect(await shortestSpan(rig, jobs, 2)).toBeGreaterThanOrEqual(100)
    },
  },
]

/** Order and limits, which hold across all of a queue's workers. */
export const jobLimitChecks: Check[] = needing(['queue', 'jobs', 'limits', 'oneWayChecks'], checks)
