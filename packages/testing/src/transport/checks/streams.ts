import { sleep } from '@asir/core'
import { Probe } from '../../probe.js'
import { type Check, needing, rejection } from '../check.js'
import type { Link, Rig } from '../rig.js'
import { SILENCE, WATCH } from '../times.js'

const MILLION = 1_000_000
// Ten bytes for each item: less than any leak would keep.
const MOST_GROWTH = 9_000_000
const PIECE = 65_536
// A window of 1 MiB, and what the system's socket buffers take.
const MOST_AHEAD = 300

async function begin(rig: Rig, stream: Promise<unknown>): Promise<AsyncIterator<unknown>> {
  const reader = ((await stream) as AsyncIterable<unknown>)[Symbol.asyncIterator]()
  rig.expect((await reader.next()).done).toBe(false)
  return reader
}

async function collect(stream: Promise<unknown>, items: unknown[] = []): Promise<unknown[]> {
  for await (const item of (await stream) as AsyncIterable<unknown>) items.push(item)
  return items
}

async function expectStopped(rig: Rig): Promise<void> {
  rig.expect(await rig.notes(1, rig.key, "the producer's finally"), 'its signal had aborted').toEqual([true])
}

async function behindProxy(rig: Rig): Promise<Link & { proxy: Awaited<ReturnType<Rig['proxy']>> }> {
  const wire = { silenceTimeout: SILENCE, onError() {} }
  const proxy = await rig.proxy((await rig.open({}, wire)).url)
  return { ...rig.connect(proxy.address, wire), proxy }
}

const checks: Check[] = [
  {
    title: "gives a stream's items in order, and its error after them",
    async run(rig) {
      const { probe } = await rig.open()
      const [sent, got] = [[1, undefined, new Date(5), new Uint8Array(9000)], []]
      rig
        .expect(await rejection(collect(probe.relay(sent, new RangeError('late')), got)))
        .toBeInstanceOf(RangeError)
      rig.expect([got, await collect(probe.relay([]))]).toEqual([sent, []])
    },
  },
  {
    title: 'carries a File both ways',
    alone: true,
    async run(rig) {
      const { probe } = await rig.open()
      const text = 'abcdefg'.repeat(500_000)
      const { file } = (await probe.echo({ file: new File([text], 'a.txt') })) as { file: File }
      rig.expect([file.name, (await file.text()) === text]).toEqual(['a.txt', true])
    },
  },
  {
    title: 'stops a waiting producer when its reader leaves',
    async run(rig) {
      await (await begin(rig, (await rig.open()).probe.quiet(rig.key))).return?.()
      await expectStopped(rig)
    },
  },
  {
    title: 'stops a waiting producer when its caller aborts',
    async run(rig) {
      const stop = new AbortController()
      const reader = await begin(rig, (await rig.open()).probe.$with({ signal: stop.signal }).quiet(rig.key))
      const next = rejection(reader.next())
      stop.abort()
      rig.expect(await rig.waitFor('the read to fail', next)).toMatchObject({ code: 'aborted' })
      await expectStopped(rig)
    },
  },
  {
    title: 'delivers no buffered item after an abort',
    alone: true,
    async run(rig) {
      const [{ probe }, stop] = [await rig.open(), new AbortController()]
      const reader = await begin(rig, probe.$with({ signal: stop.signal }).count(rig.key, MILLION))
      await probe.echo('more items have come by now')
      stop.abort()
      rig.expect(await rejection(reader.next())).toMatchObject({ code: 'aborted' })
    },
  },
  {
    title: "pauses a stalled reader's producer, and no other call",
    alone: true,
    async run(rig) {
      const { probe } = await rig.open()
      const reader = await begin(rig, probe.count(rig.key, 2000, PIECE))
      await sleep(WATCH)
      rig.expect(await probe.echo('beside it')).toBe('beside it')
      rig.expect((await rig.notes(1, `${rig.key}:made`))[0], 'the items made').toBeLessThan(MOST_AHEAD)
      for (let index = 0; index < MOST_AHEAD; index++) rig.expect((await reader.next()).done).toBe(false)
      await reader.return?.()
      rig.expect(await rig.notes()).toEqual(['finally'])
    },
  },
  {
    title: 'passes a million items with a flat heap on both ends',
    alone: true,
    async run(rig) {
      const { probe } = await rig.open()
      const heaps: number[] = []
      let count = 0
      for await (const item of (await probe.count(rig.key, MILLION)) as AsyncIterable<unknown>) {
        if (item !== count++) rig.expect(item).toBe(count - 1)
        if (count === MILLION / 20 || count === MILLION - MILLION / 20)
          heaps.push(Probe.heap(), (await probe.heap()) as number)
      }
      const [here = 0, there = 0, hereLater = 0, thereLater = 0] = heaps
      rig.expect(count).toBe(MILLION)
      rig
        .expect(Math.max(hereLater - here, thereLater - there), 'the growth in bytes')
        .toBeLessThan(MOST_GROWTH)
    },
  },
  {
    title: 'carries a stream as an argument, also while the Result is one',
    needs: ['uploads'],
    alone: true,
    async run(rig) {
      const got = await collect((await rig.open()).probe.relay(Probe.count(rig.key, 5000)))
      rig.expect(got).toEqual(Array.from({ length: 5000 }, (_, index) => index))
    },
  },
  {
    title: 'throws from a stream whose connection is cut, and stops its producer',
    needs: ['network', 'listens'],
    async run(rig) {
      const { probe, proxy } = await behindProxy(rig)
      const next = rejection((await begin(rig, probe.quiet(rig.key))).next())
      proxy.cut()
      rig.expect(await rig.waitFor('the read to fail', next)).toMatchObject({ code: 'connection_lost' })
      await expectStopped(rig)
    },
  },
  {
    title: 'keeps a quiet stream open, and reports nothing once streams have ended',
    needs: ['network', 'listens'],
    async run(rig) {
      const wire = { silenceTimeout: SILENCE, onError: (error: unknown) => rig.errors.push(error) }
      const { probe } = await rig.open({}, wire)
      const quiet = await begin(rig, probe.quiet(rig.key))
      const next = rejection(quiet.next())
      // These end at every phase of the keep-alive's beat.
      for (const until = performance.now() + 2 * SILENCE; performance.now() < until; await sleep(7))
        await (await begin(rig, probe.quiet(`${rig.key}:brief`))).return?.()
      await quiet.return?.()
      await sleep(WATCH)
      rig.expect([await next, rig.errors]).toEqual([{ resolvedWith: { done: true, value: undefined } }, []])
    },
  },
  {
    title: 'notices a silent peer while it keeps writing to it',
    needs: ['uploads', 'network', 'listens'],
    async run(rig) {
      const { probe, proxy } = await behindProxy(rig)
      async function* ticks(): AsyncGenerator<string> {
        for (;;) yield await sleep(10).then(() => 'tick')
      }
      const reader = await begin(rig, probe.relay(ticks()))
      proxy.silence()
      const rest = rejection(collect(Promise.resolve({ [Symbol.asyncIterator]: () => reader })))
      rig.expect(await rig.waitFor('the read to fail', rest)).toMatchObject({ code: 'connection_lost' })
    },
  },
]

export const streamChecks = needing(['streams'], checks)
