import { endsWithin, sleep } from '@asir/core'
import { Probe } from '../../probe.js'
import { type Check, needing, rejection } from '../check.js'
import type { Child } from '../child.js'
import type { Link, Rig } from '../rig.js'
import { LEASE } from '../times.js'
import { jobsOf, queueOf, untilCounts } from '../waits.js'

const LEASED = { lease: LEASE }
// A second worker that has had no job for so long is standing by for the first.
const STANDBY = 8000

/** Starts a worker for a job that never ends. It says `running`, or `refused`. */
function holdingWorker(rig: Rig, link: Link, key: string): Child {
  const body = `
    const server = await serve(transport, probeServices, { concurrency: 1, onError() {} }).catch(() => {})
    if (server) await Probe.notes('${key}')
    console.log(server ? 'running' : 'refused')`
  return rig.spawn(link.url, body, LEASED)
}

async function startHoldingWorker(rig: Rig, link: Link, key: string): Promise<Child> {
  await link.probe.$with({ oneWay: true }).hold(key)
  return holdingWorker(rig, link, key)
}

/** A queue without `leases` may have one worker at a time, and then keeps its promise by refusing or idling the next. */
async function mayStart(rig: Rig, started: Promise<boolean>): Promise<boolean> {
  if (!rig.subject.capabilities.leases) return (await endsWithin(STANDBY, started)) && started
  rig.expect(await rig.waitFor('a second worker', started), 'a second worker starts').toBe(true)
  return true
}

/** A worker takes the link's one job and is frozen. Once another runs that job, the first wakes, fails it and closes. */
async function failAfterFreezing(rig: Rig, link: Link): Promise<void> {
  const body = `
    const asirCore = await import('@asir/core')
    const use = () => new Promise((_, reject) => {
      const { job } = asirCore.currentCall()
      process.once('SIGCONT', () => {
        job.progress('without a claim')
        reject(new Error('a failure without a claim'))
        server.close().then(() => console.log('closed'))
      })
      console.log('running')
    })
    const server = await serve(transport, probeServices, { concurrency: 1, use, onError() {} })`
  const child = rig.spawn(link.url, body, LEASED)
  rig.expect(await rig.waitFor('the first worker', child.line())).toBe('running')
  child.freeze()
  await rig.serve(link.url)
  rig.expect(await rig.notes(1, rig.key, "the frozen worker's job")).toEqual(['started'])
  child.thaw()
  await rig.waitFor('the first worker to close', child.line())
}

const checks: Check[] = [
  {
    title: 'gives a job that outlasts its lease to no second worker',
    async run(rig) {
      const link = await rig.open({ concurrency: 4 }, LEASED)
      const plain = link.probe.$with({ oneWay: true })
      const tracked = rig.subject.capabilities.jobs ? jobsOf(link).$job() : plain
      await Promise.all([plain, plain, tracked, tracked].map((probe) => probe.hold(rig.key)))
      await rig.notes(4)
      const started = rejection(rig.serve(link.url, {}, LEASED)).then(
        (outcome) => !(outcome instanceof Error),
      )
      // The last part is for the second worker to notice a claim that has ended.
      if (await mayStart(rig, started)) await Promise.race([sleep(2.2 * LEASE), Probe.notes(rig.key, 5)])
      rig.expect(await rig.notes(), 'runs of the long jobs').toEqual(Array(4).fill('started'))
      await rig.release()
      await untilCounts(rig, link, {})
    },
  },
  {
    // A source may set a lease of its own. However long that is, it is over once the dead worker's job is back.
    title: "leaves a living worker its job for longer than a dead worker's lease",
    needs: ['source'],
    async run(rig) {
      const link = rig.connect(await rig.subject.address(), LEASED)
      const living = await startHoldingWorker(rig, link, rig.key)
      rig.expect(await rig.waitFor('the first worker', living.line())).toBe('running')
      const controlKey = `${rig.key}:controlKey`
      const dying = await startHoldingWorker(rig, link, controlKey)
      const started = dying.line().then((line) => line === 'running')
      if (!(await mayStart(rig, started))) return untilCounts(rig, link, { running: 1, ready: 1 })
      await dying.kill()
      await rig.serve(link.url)
      await rig.notes(1, controlKey, "the dead worker's job")
      await link.probe.$with({ oneWay: true }).note(rig.key, 'a later job')
      rig.expect(await rig.notes(), "the living worker's job").toEqual(['a later job'])
    },
  },
  {
    title: "runs a frozen worker's job elsewhere, and ignores its failure when it wakes",
    needs: ['leases', 'source', 'signals'],
    async run(rig) {
      const link = rig.connect(await rig.subject.address(), LEASED)
      await link.probe.$with({ oneWay: true }).hold(rig.key)
      await failAfterFreezing(rig, link)
      rig.expect((await queueOf(link).counts()).failed, 'jobs failed by a worker without a claim').toBe(0)
    },
  },
  {
    title: "keeps a tracked job's record from a worker that has lost its claim",
    needs: ['leases', 'source', 'signals', 'jobs'],
    async run(rig) {
      const link = rig.connect(await rig.subject.address(), LEASED)
      const job = await jobsOf(link).$job().hold(rig.key)
      await failAfterFreezing(rig, link)
      const { state, failures, progress } = await job.status()
      rig
        .expect({ state, failures, progress }, 'the record after a run without a claim')
        .toEqual({ state: 'running', failures: [] })
    },
  },
  {
    title: "lets no worker that has lost its claim keep a dead worker's job from others",
    needs: ['leases', 'source', 'signals', 'jobs'],
    async run(rig) {
      const link = rig.connect(await rig.subject.address(), LEASED)
      const job = await jobsOf(link).$job().hold(rig.key)
      const first = holdingWorker(rig, link, rig.key)
      await rig.waitFor('the first worker', first.line())
      first.freeze()
      const second = holdingWorker(rig, link, rig.key)
      await rig.waitFor('the second worker', second.line())
      first.thaw()
      await second.kill()
      await rig.serve(link.url, {}, LEASED)
      await rig.poll("the dead worker's claim to lapse", async () => (await job.status()).crashes > 1)
      rig.expect((await job.status()).failures).toEqual([])
    },
  },
]

/** A claim lasts as long as its worker lives, and no longer. */
export const leaseChecks: Check[] = needing(['queue', 'oneWayChecks'], checks)
