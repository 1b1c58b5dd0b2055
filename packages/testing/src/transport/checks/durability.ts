import { AsirError, endsWithin } from '@asir/core'
import { type Check, rejection } from '../check.js'
import { DIE } from '../child-code.js'
import { DAY, DYING_LEASE, WATCH } from '../times.js'
import { queueOf, untilCounts } from '../waits.js'

const TWICE = { attempts: 2, backoff: { delay: 200, factor: 1 } }
const ALWAYS = 1000
const RESOLVED = 'the job whose send resolved'
// The cut comes as soon as the job is stored, so this is seldom waited for.
const CONFIRMATION_DELAY = 2000

/** What a caller or a worker was told is kept must be in the broker, and there once. */
export const durabilityChecks: Check[] = [
  {
    title: 'keeps a job whose sender is killed as soon as its send resolves',
    needs: ['durable', 'source'],
    async run(rig) {
      const address = await rig.subject.address()
      const body = `
        await probe.$with({ oneWay: true }).echo('connected')
        asirSockets.holdWrites(${WATCH})
        await probe.$with({ oneWay: true }).note('${rig.key}', 'kept')
        ${DIE}`
      await rig.waitFor('the send to resolve', rig.spawn(address, body).exitCode)
      await rig.serve(address)
      rig.expect(await rig.notes(1, rig.key, RESOLVED)).toEqual(['kept'])
    },
  },
  {
    title: 'resolves no send before the broker has confirmed it',
    needs: ['durable', 'network'],
    async run(rig) {
      const address = await rig.subject.address()
      const proxy = await rig.proxy(address)
      const probe = rig.connect(proxy.address).probe.$with({ oneWay: true })
      await probe.echo('connected')
      proxy.silence()
      const sent = probe.note(rig.key, 'kept')
      await endsWithin(WATCH, sent)
      proxy.cut()
      const outcome = await rig.waitFor('the send to settle', rejection(sent))
      if (outcome instanceof Error) return rig.expect(outcome).toBeInstanceOf(AsirError)
      // That is no fault if it went by a new connection.
      await rig.serve(address)
      rig.expect(await rig.notes(1, rig.key, RESOLVED)).toEqual(['kept'])
    },
  },
  {
    title: 'stores a job once when its confirmation is lost',
    needs: ['queue', 'network'],
    async run(rig) {
      const direct = rig.connect(await rig.subject.address())
      const proxy = await rig.proxy(direct.url)
      const probe = rig.connect(proxy.address).probe.$with({ oneWay: true })
      await probe.echo('connected')
      proxy.delay(CONFIRMATION_DELAY, 'replies')
      const sent = rejection(probe.echo('in doubt'))
      await untilCounts(rig, direct, { ready: 2 })
      proxy.cut()
      const outcome = await rig.waitFor('the send to settle', sent)
      // Otherwise `retry` would send it again.
      if (outcome instanceof Error) rig.expect(outcome, 'the lost send').toMatchObject({ mayHaveRun: true })
      await probe.echo('behind any repeat')
      rig.expect((await queueOf(direct).counts()).ready, 'jobs stored for three sends').toBe(3)
    },
  },
  {
    title: 'keeps a job that waits for its retry in the queue, not in the worker',
    needs: ['queue', 'oneWayChecks'],
    async run(rig) {
      const link = await rig.open({}, { attempts: 2, backoff: { delay: DAY, maxDelay: DAY } })
      await link.probe.$with({ oneWay: true }).flaky(rig.key, ALWAYS)
      await rig.notes()
      await untilCounts(rig, link, { delayed: 1 })
      await rig.server.close()
      await untilCounts(rig, link, { delayed: 1 })
    },
  },
  {
    title: 'hands a retry to the next worker, with its count of failures',
    needs: ['queue', 'oneWayChecks'],
    async run(rig) {
      const link = await rig.open({}, TWICE)
      const closed = rig.notes().then(() => rig.server.close())
      await Promise.all([link.probe.$with({ oneWay: true }).flaky(rig.key, ALWAYS), closed])
      await rig.serve(link.url, {}, TWICE)
      await rig.notes(2, rig.key, 'the retry')
      await untilCounts(rig, link, { failed: 1 })
      rig.expect((await rig.notes()).length, 'runs with two attempts').toBe(2)
    },
  },
  {
    title: 'runs the retry of a killed worker, with its count of failures',
    needs: ['queue', 'source', 'sourceOptions', 'oneWayChecks'],
    async run(rig) {
      const options = { ...TWICE, lease: DYING_LEASE }
      const link = rig.connect(await rig.subject.address(), options)
      await link.probe.$with({ oneWay: true }).flaky(rig.key, ALWAYS)
      // It dies once it has given the job back, or else as the retry starts.
      const body = `
        let runs = 0
        const use = (message, next) => (++runs > 1 ? ${DIE} : next(message))
        await serve(transport, probeServices, { use, onError() {} })
        await Probe.notes('${rig.key}')
        while ((await transport.queue.counts()).running > 0) await new Promise((go) => setTimeout(go, 10))
        ${DIE}`
      await rig.waitFor('the first run to fail', rig.spawn(link.url, body, options).exitCode)
      await rig.serve(link.url, {}, TWICE)
      await rig.notes(1, rig.key, 'the retry')
      await untilCounts(rig, link, { failed: 1 })
      rig.expect((await rig.notes()).length, 'runs with one attempt left').toBe(1)
    },
  },
]
