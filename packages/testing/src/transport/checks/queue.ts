import { base64, chain, coder, json, type Payload, toBytes } from '@asir/core'
import { expect } from 'vitest'
import { type Check, needing, rejection } from '../check.js'
import { DAY } from '../times.js'
import { queueOf, untilCounts } from '../waits.js'

const SERVE =
  "await serve(transport, probeServices, { concurrency: 8, onError() { console.log('set aside') } })"

const flip = (payload: Payload): Uint8Array => toBytes(payload).map((byte) => byte ^ 0x80)

const checks: Check[] = [
  {
    title: 'counts ready, delayed and running jobs, and claims no more than its concurrency',
    needs: ['oneWayChecks'],
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const probe = link.probe.$with({ oneWay: true })
      await probe.$with({ delay: DAY }).note(rig.key, 'early')
      await Promise.all([1, 2, 3].map(() => probe.hold(rig.key)))
      await untilCounts(rig, link, { ready: 3, delayed: 1 })
      await rig.serve(link.url, { concurrency: 2 })
      // Not sooner, or a queue that drops its claims at once could be seen in between.
      await rig.notes(2)
      await untilCounts(rig, link, { ready: 1, running: 2, delayed: 1 })
      await rig.release()
      await untilCounts(rig, link, { delayed: 1 })
    },
  },
  {
    title: 'starts the jobs that have waited for it in order',
    needs: ['oneWayChecks'],
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const numbers = [1, 2, 3, 4, 5, 6]
      await Promise.all(numbers.map((number) => link.probe.$with({ oneWay: true }).note(rig.key, number)))
      await rig.serve(link.url)
      const notes = await rig.notes(numbers.length)
      rig
        .expect(rig.subject.capabilities.ordered ? notes : notes.toSorted(), 'the order of the starts')
        .toEqual(numbers)
    },
  },
  {
    title: 'sets failed jobs aside, where they can be listed, retried and removed',
    needs: ['oneWayChecks'],
    async run(rig) {
      const link = await rig.open({ concurrency: 1 })
      const probe = link.probe.$with({ oneWay: true })
      await Promise.all([probe.raise('first'), probe.flaky(rig.key, 1), probe.raise('last')])
      await untilCounts(rig, link, { failed: 3 })
      const queue = queueOf(link)
      rig
        .expect(await queue.listFailed({ limit: 1 }), 'the oldest failed job alone')
        .toMatchObject([{ message: { arguments: ['first'] } }])
      const [failed, again] = await Promise.all([queue.listFailed(), queue.listFailed()])
      rig.expect(again, 'a listing beside another').toEqual(failed)
      rig.expect(failed.map(({ message }) => message?.arguments[0])).toEqual(['first', rig.key, 'last'])
      const [, flaky = '', last = ''] = failed.map(({ id }) => id)
      rig.expect([await queue.retryFailed(flaky), await queue.removeFailed(last)]).toEqual([true, true])
      for (const id of [flaky, last, 'no\r\nsuch'])
        rig
          .expect([await queue.retryFailed(id), await queue.removeFailed(id)], 'a job that is not failed')
          .toEqual([false, false])
      await rig.notes(2)
      await untilCounts(rig, link, { failed: 1 })
    },
  },
  {
    title: 'keeps the bytes of a job that runs again, and gives a retried one all its attempts',
    needs: ['oneWayChecks', 'wireOptions'],
    async run(rig) {
      const notUtf8 = chain(json(), coder<Payload, Payload>({ encode: flip, decode: flip }))
      const link = await rig.open({}, { coder: notUtf8, attempts: 2, backoff: { delay: 0 } })
      await link.probe.$with({ oneWay: true }).flaky(rig.key, 3)
      await untilCounts(rig, link, { failed: 1 })
      const [failed] = await queueOf(link).listFailed()
      rig.expect(failed?.message?.selector, 'the job after its attempts').toBe('flaky')
      await queueOf(link).retryFailed(failed?.id ?? '')
      await rig.notes(4, rig.key, 'both attempts of the retried job')
      await untilCounts(rig, link, {})
    },
  },
  {
    title: 'runs a failing job again after its backoff, and answers only with the last outcome',
    async run(rig) {
      const link = await rig.open({}, { attempts: 3, backoff: { delay: 100, factor: 1 } })
      const [lucky, unlucky] = await Promise.all([
        link.probe.flaky(rig.key, 2),
        rejection(link.probe.flaky(`${rig.key}:2`, 3)),
      ])
      if (rig.subject.capabilities.twoWay)
        rig.expect([lucky, unlucky]).toMatchObject(['at last', { message: 'not yet' }])
      await untilCounts(rig, link, { failed: 1 })
      const [first = 0, second = 0] = (await rig.notes(3)) as number[]
      rig.expect(second - first).toBeGreaterThanOrEqual(99)
      rig.expect(await rig.notes(3, `${rig.key}:2`)).toHaveLength(3)
    },
  },
  {
    title: 'keeps a job that it cannot decode, and says why',
    needs: ['oneWayChecks'],
    async run(rig) {
      const link = await rig.open()
      await rig
        .connect(link.url, { coder: chain(json(), base64()) })
        .probe.$with({ oneWay: true })
        .echo(1)
      await untilCounts(rig, link, { failed: 1 })
      rig
        .expect(await queueOf(link).listFailed())
        .toMatchObject([{ error: expect.stringContaining('decode') }])
    },
  },
  {
    title: 'gives back a job that outlasts the grace time, with all its attempts',
    needs: ['oneWayChecks'],
    async run(rig) {
      const link = await rig.open({ grace: 20 })
      await link.probe.$with({ oneWay: true }).hold(rig.key)
      await rig.notes()
      await rig.server.close()
      await untilCounts(rig, link, { ready: 1 })
      await rig.serve(link.url, {}, { maxCrashes: 1 })
      rig.expect(await rig.notes(2)).toEqual(['started', 'started'])
    },
  },
  {
    title: "runs a killed worker's job elsewhere",
    needs: ['source', 'oneWayChecks'],
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      await link.probe.$with({ oneWay: true }).hold(rig.key)
      const child = rig.spawn(link.url, `${SERVE}; await Probe.notes('${rig.key}'); console.log('running')`)
      rig.expect(await child.line()).toBe('running')
      await child.kill()
      await rig.serve(link.url)
      rig.expect(await rig.notes(1, rig.key, "the killed worker's job")).toEqual(['started'])
    },
  },
  {
    title: 'sets aside a job that keeps killing workers, and none of the jobs beside it',
    needs: ['source', 'oneWayChecks'],
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const probe = link.probe.$with({ oneWay: true })
      await Promise.all([probe.echo(1), probe.exit(), probe.echo(2), probe.echo(3)])
      let deaths = 0
      while ((await rig.spawn(link.url, SERVE).line()) !== 'set aside' && deaths < 10) deaths++
      rig.expect(deaths).toBe(5)
      await untilCounts(rig, link, { failed: 1 })
      rig.expect(await queueOf(link).listFailed()).toMatchObject([{ message: { selector: 'exit' } }])
    },
  },
]

export const queueChecks: Check[] = needing(['queue'], checks)
