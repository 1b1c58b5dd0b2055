import { type Check, needing, rejection } from '../check.js'
import { DAY } from '../times.js'
import { jobsOf, queueOf } from '../waits.js'

const checks: Check[] = [
  {
    title: 'keeps what all the runs of a job have logged, awaited or not, until the job goes',
    needs: ['journals'],
    async run(rig) {
      const link = await rig.open()
      const values = ['é😀\n', { rows: new Map([[1, 2n]]) }, undefined]
      const job = await jobsOf(link)
        .$job({ attempts: 2, backoff: { delay: 0 } })
        .log(values, 1)
      await rig.waitFor('the result', job.result())
      const at = rig.expect.any(Date)
      rig
        .expect(await job.history())
        .toEqual([...values, ...values].map((value) => ({ kind: 'log', value, at })))
      await queueOf(link).remove(job.id)
      rig.expect(await rejection(job.history())).toMatchObject({ code: 'not_found' })
    },
  },
  {
    title: "ends a job's log at 1,000 values or 1 MB, and says so once",
    needs: ['journals'],
    async run(rig) {
      const probe = jobsOf(await rig.open())
      const lengthOf = async (values: readonly unknown[]): Promise<number> => {
        const job = await probe.$job({ attempts: 3, backoff: { delay: 0 } }).log(values, 2)
        await rig.waitFor('the result', job.result())
        const history = await job.history()
        rig.expect(history.at(-1)?.value).toMatch(/log is full/)
        return history.length
      }
      rig.expect(await lengthOf(Array.from({ length: 600 }, (_, index) => index))).toBe(1001)
      rig.expect(await lengthOf(['a'.repeat(300_000), 'b'.repeat(300_000)])).toBe(4)
    },
  },
  {
    title: 'promotes a job that waits for its delay or its retry, and no other',
    needs: ['promote'],
    async run(rig) {
      const link = await rig.open()
      const terms = { delay: DAY, attempts: 2, backoff: { delay: DAY, maxDelay: DAY } }
      const job = await jobsOf(link).$job(terms).follow(rig.key, ['throw'])
      rig.expect(await job.promote()).toBe(true)
      await rig.poll('its failure', async () => (await job.status()).failures.length > 0)
      rig.expect(await queueOf(link).promote({ state: 'delayed' })).toBe(1)
      await rig.waitFor('the result', job.result())
      rig.expect([await rig.notes(2), await job.promote()]).toEqual([[1, 2], false])
    },
  },
]

export const historyChecks: Check[] = needing(['queue', 'jobs', 'oneWayChecks'], checks)
