import { sleep } from '@asir/core'
import { Probe } from '../../probe.js'
import { type Check, needing, rejection } from '../check.js'
import { DAY, WATCH } from '../times.js'
import { jobsOf, queueOf, untilCounts, untilState } from '../waits.js'

const after = (wait: number, key = 'doc'): { debounce: { key: string; wait: number } } => ({
  debounce: { key, wait },
})

const checks: Check[] = [
  {
    title: "makes one job of a storm from several producers, with the last call's arguments",
    async run(rig) {
      const link = await rig.open()
      const producers = [link, rig.connect(link.url), rig.connect(link.url)].map(jobsOf)
      const storm = await Promise.all(
        producers.flatMap((probe) =>
          Array.from({ length: 30 }, (_, edit) => probe.$job(after(DAY)).note(rig.key, edit)),
        ),
      )
      await untilCounts(rig, link, { delayed: 1 })
      const probe = jobsOf(link)
      const last = await Promise.all(
        [DAY, DAY, 0].map((wait, edit) => probe.$job(after(wait)).note(rig.key, `last ${edit}`)),
      )
      rig.expect(new Set([...storm, ...last].map(({ id }) => id)).size).toBe(1)
      rig.expect(await rig.waitFor('the result', storm[0]?.result() as Promise<unknown>)).toBe('last 2')
      rig.expect(await rig.notes()).toEqual(['last 2'])
    },
  },
  {
    title: 'keeps the debounced calls of other keys and other methods apart',
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const probe = jobsOf(link)
      await probe.$job(after(DAY, 'a')).note(rig.key, 1)
      await probe.$job(after(DAY, 'a:')).note(rig.key, 2)
      await probe.$job(after(DAY, 'a')).echo(3)
      await untilCounts(rig, link, { delayed: 3 })
    },
  },
  {
    title: 'puts a debounced job off with each call, but not beyond maxWait after the first',
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const send = (wait: number) =>
        jobsOf(link)
          .$job({ debounce: { key: 'doc', wait, maxWait: 3 * DAY } })
          .echo(wait)
      const job = await send(0)
      const waited = async (): Promise<number> => {
        const { dueAt, createdAt } = await job.status()
        return Math.round((Number(dueAt) - Number(createdAt)) / 1000)
      }
      await send(2 * DAY)
      rig.expect(await waited()).toBeGreaterThanOrEqual((2 * DAY) / 1000)
      await sleep(1000)
      await send(3 * DAY)
      rig.expect(await waited()).toBe((3 * DAY) / 1000)
    },
  },
  {
    title: 'makes one more run of the debounced calls that come during a run, and starts it after that',
    async run(rig) {
      const link = await rig.open({ concurrency: 4 })
      const send = (label: string) => jobsOf(link).$job(after(0)).holdAs(rig.key, label)
      const first = await send('first')
      await rig.notes(1)
      const [second, third] = [await send('second'), await send('third')]
      rig.expect([second.id === first.id, third.id === second.id]).toEqual([false, true])
      await sleep(WATCH)
      rig.expect(await rig.notes(1)).toEqual(['first'])
      await rig.release()
      await rig.waitFor('the results', Promise.all([first.result(), second.result()]))
      rig.expect(await rig.notes(2)).toEqual(['first', 'third'])
    },
  },
  {
    title: 'starts no run of a key while one that was cancelled goes on, nor one that an operator retries',
    async run(rig) {
      const link = await rig.open({ concurrency: 4 })
      const send = (label: string) => jobsOf(link).$job(after(0)).holdAs(rig.key, label)
      const first = await send('first')
      await rig.notes(1)
      await first.cancel()
      await send('second')
      await sleep(WATCH)
      rig.expect(await rig.notes(1)).toEqual(['first'])
      Probe.note(`${rig.key}:first`, 'go')
      await rig.notes(2)
      await queueOf(link).retry(first.id)
      await sleep(WATCH)
      rig.expect(await rig.notes(2)).toEqual(['first', 'second'])
      await rig.release()
      rig.expect(await rig.notes(3)).toEqual(['first', 'second', 'first'])
    },
  },
  {
    title: 'replaces a debounced job that waits for its retry, and gives it all its attempts again',
    async run(rig) {
      const link = await rig.open()
      const probe = jobsOf(link)
      const stale = await probe
        .$job({ ...after(0), attempts: 2, backoff: { delay: DAY, maxDelay: DAY } })
        .follow(rig.key, ['throw'])
      await rig.poll('its failure', async () => (await stale.status()).failures.length > 0)
      const fresh = await probe.$job(after(0)).follow(rig.key, [])
      rig.expect(await rig.waitFor('the result', fresh.result())).toBe(stale.id)
      rig.expect(await rig.notes(2)).toEqual([1, 1])
    },
  },
  {
    title: 'runs a debounced job that an operator retries in a queue that has no other',
    async run(rig) {
      const link = await rig.open()
      const job = await jobsOf(link).$job(after(0)).follow(rig.key, ['throw'])
      await untilState(rig, job, 'failed')
      await jobsOf(link).$with({ oneWay: true }).note(`${rig.key}:plain`, 1)
      await untilCounts(rig, link, { failed: 1 })
      await queueOf(link).retry(job.id)
      rig.expect(await rig.notes(2)).toEqual([1, 1])
    },
  },
  {
    title: 'leaves nothing of a debounce key whose jobs have gone',
    needs: ['stored'],
    async run(rig) {
      const link = await rig.open()
      const probe = jobsOf(link)
      await probe.$job({ ...after(0, 'done'), keep: 1 }).note(rig.key, 'done')
      await (await probe.$job({ ...after(DAY, 'cancelled'), keep: 1 }).echo(1)).cancel()
      await queueOf(link).remove((await probe.$job(after(DAY, 'removed')).echo(1)).id)
      await rig.notes()
      let left: readonly string[] | undefined
      await rig.poll(
        () => `the end of ${left}`,
        async () => {
          left = await rig.subject.stored?.(link.url)
          return left?.length === 0
        },
      )
      rig.expect(left).toEqual([])
    },
  },
  {
    title: 'refuses a debounce that is wrong, or that comes with an id or a delay',
    async run(rig) {
      const probe = jobsOf(rig.connect(await rig.subject.address()))
      const wrong = [
        { ...after(1), id: 'a' },
        { ...after(1), delay: 1 },
        after(-1),
        after(1, ''),
        after(1, 'x'.repeat(501)),
      ]
      for (const options of wrong)
        rig
          .expect(await rejection(probe.$job(options).echo(1)))
          .toMatchObject({ code: 'invalid', message: /debounce/ })
    },
  },
]

export const debounceChecks: Check[] = needing(['queue', 'jobs', 'debounce', 'oneWayChecks'], checks)
