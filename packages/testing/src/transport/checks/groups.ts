import { sleep } from '@asir/core'
import { type Check, needing } from '../check.js'
import { DAY, WATCH } from '../times.js'
import { jobsOf, queueOf, untilCounts, untilState } from '../waits.js'

const checks: Check[] = [
  {
    title: "keeps to a group's own concurrency in the place of the workers', from the moment that it changes",
    async run(rig) {
      const link = await rig.open({ concurrency: 16 }, { groups: { concurrency: 1 } })
      const large = queueOf(link).group('large')
      for (const group of ['large', 'small'])
        for (let index = 0; index < 6; index++) await jobsOf(link).$job({ group }).holdAs(rig.key, group)
      await untilCounts(rig, link, { ready: 10, running: 2 })
      await large.limit({ concurrency: 3 })
      await untilCounts(rig, link, { ready: 8, running: 4 })
      await large.limit({})
      await jobsOf(link).$job({ group: 'large' }).holdAs(rig.key, 'large')
      await sleep(WATCH)
      rig.expect(await large.counts()).toEqual({ ready: 4, delayed: 0, running: 3, failed: 0 })
      await large.limit({ concurrency: Number.POSITIVE_INFINITY })
      await untilCounts(rig, link, { ready: 5, running: 8 })
      rig.expect(await queueOf(link).groups()).toEqual([
        {
          name: 'large',
          ready: 0,
          running: 7,
          paused: false,
          limits: { concurrency: Number.POSITIVE_INFINITY },
        },
        { name: 'small', ready: 5, running: 1, paused: false, limits: {} },
      ])
    },
  },
  {
    title: "keeps to a group's own rate, and to a higher one at once",
    async run(rig) {
      const link = await rig.open({ concurrency: 8 })
      const group = queueOf(link).group(7)
      await group.limit({ rate: { max: 2, per: DAY } })
      for (let index = 0; index < 5; index++) await jobsOf(link).$job({ group: 7 }).note(rig.key, index)
      await jobsOf(link).$job({ group: 8 }).note(rig.key, 'other')
      rig.expect((await rig.notes(3)).sort()).toEqual([0, 1, 'other'])
      await untilCounts(rig, link, { ready: 3 })
      await group.limit({ rate: { max: 4, per: DAY } })
      await rig.notes(5)
      await sleep(WATCH)
      rig.expect(await group.status()).toMatchObject({ ready: 1, limits: { rate: { max: 4, per: DAY } } })
    },
  },
  {
    title: 'starts no job of a paused group, whatever its limits, and runs the others',
    async run(rig) {
      const link = await rig.open()
      const [probe, group] = [jobsOf(link), queueOf(link).group('é '.repeat(200))]
      await group.pause()
      await group.limit({ concurrency: 5 })
      await probe.$job({ group: 'é '.repeat(200), priority: -1 }).note(rig.key, 'paused')
      await probe.$job({ group: 'other' }).note(rig.key, 'other')
      await rig.notes(1)
      await sleep(WATCH)
      rig
        .expect(await queueOf(link).groups())
        .toMatchObject([{ name: 'é '.repeat(200), paused: true, ready: 1 }])
      await group.resume()
      rig.expect(await rig.notes(2)).toEqual(['other', 'paused'])
      rig.expect(await group.status()).toMatchObject({ paused: false, limits: { concurrency: 5 } })
    },
  },
  {
    title: "holds a whole group for a job's RetryLater, which then goes first, and ends the wait at a resume",
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const [probe, group] = [jobsOf(link), queueOf(link).group('api')]
      const first = await probe.$job({ group: 'api' }).follow(`${rig.key}:first`, [{ group: WATCH }])
      const second = await probe.$job({ group: 'api' }).follow(`${rig.key}:second`, [{ group: DAY }])
      await probe.$job({ group: 'api' }).note(rig.key, 'third')
      await rig.serve(link.url, { concurrency: 1 })
      await rig.notes(1, `${rig.key}:second`)
      rig.expect(await rig.notes(1, `${rig.key}:first`)).toEqual([1, 1])
      await untilState(rig, first, 'done')
      await untilState(rig, second, 'delayed')
      await probe.$job({ group: 'other' }).note(rig.key, 'other')
      await rig.notes(1)
      await sleep(WATCH)
      rig
        .expect(await group.status())
        .toMatchObject({ ready: 1, paused: false, heldUntil: rig.expect.any(Date) })
      await group.resume()
      rig.expect(await rig.notes(2)).toEqual(['other', 'third'])
      rig.expect(rig.errors).toEqual([])
    },
  },
  {
    title: 'stores nothing for a group whose settings are gone',
    needs: ['stored'],
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const group = queueOf(link).group('tenant')
      await group.limit({ concurrency: 1 })
      await group.pause()
      rig.expect(await rig.subject.stored?.(link.url)).not.toEqual([])
      await group.limit({})
      await group.resume()
      await rig.serve(link.url)
      await rig.poll('nothing to be stored', async () => (await rig.subject.stored?.(link.url))?.length === 0)
      rig.expect(await queueOf(link).groups()).toEqual([])
    },
  },
]

export const groupChecks: Check[] = needing(
  ['queue', 'jobs', 'limits', 'groupSettings', 'oneWayChecks'],
  checks,
)
