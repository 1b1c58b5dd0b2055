import { type JobClient, type Terms, validate } from '@asir/core'
import { Probe } from '../../probe.js'
import { type Check, needing } from '../check.js'
import type { Link } from '../rig.js'
import { DAY } from '../times.js'
import { jobsOf, untilCounts } from '../waits.js'

const ALWAYS = 1000
const AT_ONCE = { delay: 0 }
// A second run would show as a delayed job.
const PATIENT = { attempts: 5, backoff: { delay: DAY, maxDelay: DAY } }

const sending = (link: Link, terms: Terms = {}): JobClient<typeof Probe, true, true> =>
  jobsOf(link).$with({ ...terms, oneWay: true })

const checks: Check[] = [
  {
    title: "takes a job's attempts from its call, then from its worker, and then from its producer",
    async run(rig) {
      const link = rig.connect(await rig.subject.address(), { attempts: 3, backoff: AT_ONCE })
      const runs = async (name: string): Promise<number> => (await rig.notes(1, rig.key + name)).length
      const worker = await rig.serve(link.url)
      await sending(link).flaky(`${rig.key}producer`, ALWAYS)
      await untilCounts(rig, link, { failed: 1 })
      await worker.close()
      await rig.serve(link.url, {}, { attempts: 2 })
      await sending(link).flaky(`${rig.key}worker`, ALWAYS)
      await sending(link, { attempts: 4 }).flaky(`${rig.key}call`, ALWAYS)
      await untilCounts(rig, link, { failed: 3 })
      rig.expect([await runs('producer'), await runs('worker'), await runs('call')]).toEqual([3, 2, 4])
    },
  },
  {
    title: 'uses one attempt for `Permanent`, and for a call that can never succeed',
    async run(rig) {
      const refusal = { issues: [{ message: 'never valid' }] }
      const schema = { '~standard': { version: 1, vendor: 'probe', validate: () => refusal } } as const
      const link = await rig.open({ use: validate(Probe, { echo: [schema] }) })
      const probe = sending(link, PATIENT)
      await probe.follow(rig.key, ['give up'])
      await probe.echo(1)
      await (probe as unknown as { missing(): Promise<void> }).missing()
      await untilCounts(rig, link, { failed: 3 })
      rig.expect(await rig.notes()).toEqual([1])
    },
  },
  {
    title: 'runs a job again for `RetryLater`, with no attempt used and no error reported',
    async run(rig) {
      const link = await rig.open()
      await sending(link, { attempts: 2, backoff: AT_ONCE }).follow(rig.key, [1, 'throw', DAY])
      rig.expect(await rig.notes(3)).toEqual([1, 1, 2])
      await untilCounts(rig, link, { delayed: 1 })
      rig.expect(rig.errors).toMatchObject([{ message: 'payment required' }])
    },
  },
  {
    title: 'aborts a run at its `runTimeout`, frees its slot, and counts a failure',
    async run(rig) {
      const link = await rig.open({ concurrency: 1 })
      await sending(link, { runTimeout: 30, attempts: 2, backoff: AT_ONCE }).follow(rig.key, ['hang', 'hang'])
      await sending(link).note(`${rig.key}:next`, true)
      await untilCounts(rig, link, { failed: 1 })
      rig.expect(await rig.notes(2, `${rig.key}:aborted`)).toEqual(['timeout', 'timeout'])
      rig.expect(await rig.notes(1, `${rig.key}:next`)).toEqual([true])
      rig.expect(String(await rig.serverError())).toContain('runTimeout')
    },
  },
]

/** What travels with a plain job, on every queue. */
export const termChecks: Check[] = needing(['queue', 'oneWayChecks'], checks)
