import { inspect } from 'node:util'
import { base64, chain, client, json, remote } from '@asir/core'
import { expect } from 'vitest'
import { Tally } from '../../probe.js'
import { expectSame, expectTangled, nested, sampleValues, tangledValue } from '../../samples.js'
import { type Check, rejection } from '../check.js'
import { DAY } from '../times.js'

const naming = (text: string): unknown => expect.stringContaining(text)

/** What holds for one-way and two-way transports alike. */
export const deliveryChecks: Check[] = [
  {
    title: 'delivers a call, and answers as it declares',
    async run(rig) {
      const { probe, transport } = await rig.open()
      const { twoWay } = rig.subject.capabilities
      rig.expect(await probe.note(rig.key, 'hello')).toBe(twoWay ? 'hello' : undefined)
      rig.expect(await rig.notes()).toEqual(['hello'])
      rig.expect(transport.oneWay).not.toBe(twoWay)
    },
  },
  {
    title: 'carries the whole value model',
    async run(rig) {
      const { probe } = await rig.open()
      await probe.note(rig.key, [sampleValues(), tangledValue()])
      const [[values, tangled]] = (await rig.notes()) as [unknown[]]
      expectSame(values, sampleValues())
      expectTangled(tangled)
      rig.expect(Object.keys(Object.prototype)).toEqual([])
    },
  },
  {
    title: 'captures arguments when the call is made',
    async run(rig) {
      const { probe } = await rig.open()
      const value = { list: [1], bytes: new Uint8Array([1]) }
      const sent = probe.note(rig.key, value)
      value.list.push(2)
      value.bytes[0] = 2
      await sent
      rig.expect(await rig.notes()).toEqual([{ list: [1], bytes: new Uint8Array([1]) }])
    },
  },
  {
    title: 'fails alone a call whose argument cannot travel, with its path',
    async run(rig) {
      const { probe } = await rig.open()
      const calls = [
        probe.note(rig.key, 1),
        probe.note(rig.key, { onDone() {} }),
        probe.note(rig.key, nested(5000)),
        probe.note(rig.key, 2),
      ]
      const [, untravelable, deep] = await Promise.all(calls.map(rejection))
      rig.expect(untravelable).toMatchObject({
        code: 'encode',
        mayHaveRun: false,
        message: naming('arguments[1].onDone'),
      })
      rig.expect(deep).toMatchObject({ code: 'too_large', message: naming('maxDepth') })
      rig.expect((await rig.notes(2)).sort()).toEqual([1, 2])
    },
  },
  {
    title: 'calls an instance, and carries metadata',
    async run(rig) {
      const { probe, transport } = await rig.open()
      await client(new Tally([1, 2, 3]), transport).total(rig.key)
      await rig.notes()
      await probe.$with({ metadata: { probe: new Date(7) } }).noteMetadata(rig.key)
      rig.expect(await rig.notes(2)).toEqual([6, new Date(7)])
    },
  },
  {
    title: 'delivers each of 2,000 calls at once exactly once',
    alone: true,
    async run(rig) {
      const { probe } = await rig.open()
      const numbers = Array.from({ length: 2000 }, (_, index) => index)
      const answers = await Promise.all(numbers.map((number) => probe.note(rig.key, number)))
      const notes = (await rig.notes(numbers.length)) as number[]
      const { twoWay, ordered } = rig.subject.capabilities
      rig.expect(ordered ? notes : notes.sort((a, b) => a - b)).toEqual(numbers)
      rig.expect(answers).toEqual(numbers.map((number) => (twoWay ? number : undefined)))
    },
  },
  {
    title: 'resolves a one-way call without waiting for its method',
    async run(rig) {
      const { probe } = await rig.open()
      rig.expect(await probe.$with({ oneWay: true }).hold(rig.key)).toBeUndefined()
      rig.expect(await rig.notes()).toEqual(['started'])
      await rig.release()
      rig.expect(await rig.notes(2)).toEqual(['started', 'ended'])
    },
  },
  {
    title: 'starts no delayed call early, and holds no other call back',
    async run(rig) {
      const { probe } = await rig.open()
      await probe.$with({ delay: 30 * DAY, oneWay: true }).note(rig.key, 'a month early')
      const due = Date.now() + 200
      await Promise.all([
        probe.$with({ delay: 200 }).noteTime(rig.key),
        probe.$with({ delay: new Date(due) }).noteTime(rig.key),
      ])
      const notes = await rig.notes(2)
      rig.expect(notes).toHaveLength(2)
      for (const time of notes) rig.expect(time).toBeGreaterThanOrEqual(due)
    },
  },
  {
    title: 'has the worker call a continuation',
    async run(rig) {
      const { probe } = await rig.open()
      await probe
        .$with({ oneWay: true, continueWith: { service: 'asir.Probe', method: 'noteResult' } })
        .echo(rig.key)
      rig.expect(await rig.notes()).toEqual(['continued'])
    },
  },
  {
    title: 'goes on serving after a one-way call fails, and reports it',
    needs: ['listens'],
    async run(rig) {
      const { probe } = await rig.open()
      await probe.$with({ oneWay: true }).raise(new Error('unheard'))
      rig.expect(await rig.serverError()).toMatchObject({ message: naming('unheard') })
      await probe.note(rig.key, 'alive')
      rig.expect(await rig.notes()).toEqual(['alive'])
    },
  },
  {
    title: 'sends nothing for a client that is awaited, inspected or stringified',
    needs: ['listens'],
    async run(rig) {
      const selectors: string[] = []
      const { transport } = await rig.open({
        use: (message, next) => next(message).finally(() => selectors.push(message.selector)),
      })
      const stranger = await (async () =>
        client(remote<{ note(key: string, value: string): string }>('asir.Probe'), transport))()
      await stranger.note(rig.key, `${JSON.stringify(stranger)} ${inspect(stranger)} ${stranger}`)
      rig.expect(await rig.notes()).toEqual(['{} {} [object Object]'])
      await rig.server.close()
      rig.expect(selectors).toEqual(['note'])
    },
  },
  {
    title: 'does not send a call whose signal has aborted',
    async run(rig) {
      const { probe } = await rig.open()
      const failure = await rejection(probe.$with({ signal: AbortSignal.abort() }).note(rig.key, 'aborted'))
      rig.expect(failure).toMatchObject({ code: 'aborted', mayHaveRun: false })
      await probe.note(rig.key, 'later')
      rig.expect(await rig.notes()).toEqual(['later'])
    },
  },
  {
    title: 'uses the given coder, and refuses a payload over maxPayload by name',
    needs: ['wireOptions'],
    async run(rig) {
      const { probe } = await rig.open({}, { coder: chain(json(), base64()), maxPayload: 4096 })
      const [large] = await Promise.all([
        rejection(probe.note(rig.key, 'x'.repeat(5000))),
        probe.note(rig.key, 'small'),
      ])
      rig.expect(large).toMatchObject({ code: 'too_large', mayHaveRun: false, message: naming('maxPayload') })
      rig.expect(await rig.notes()).toEqual(['small'])
    },
  },
  {
    title: 'reports a message that it cannot decode, and goes on serving',
    needs: ['wireOptions', 'listens'],
    async run(rig) {
      const { probe, url } = await rig.open()
      const stranger = rig.connect(url, { coder: chain(json(), base64()) })
      await rejection(stranger.probe.$with({ oneWay: true }).note(rig.key, 'garbled'))
      rig.expect(await rig.serverError()).toMatchObject({ code: 'decode' })
      await probe.note(rig.key, 'clear')
      rig.expect(await rig.notes()).toEqual(['clear'])
    },
  },
  {
    title: 'keeps a message until a server starts',
    needs: ['durable'],
    async run(rig) {
      const address = await rig.subject.address()
      const { probe, transport } = rig.connect(address)
      await probe.$with({ oneWay: true }).note(rig.key, 'kept')
      await transport.close()
      await rig.serve(address)
      rig.expect(await rig.notes()).toEqual(['kept'])
    },
  },
]
