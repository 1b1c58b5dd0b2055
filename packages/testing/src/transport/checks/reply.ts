import { base64, chain, client, json, remote } from '@asir/core'
import { expect } from 'vitest'
import { ProbeError, Tally } from '../../probe.js'
import { expectSame, sampleValues } from '../../samples.js'
import { type Check, needing, rejection } from '../check.js'

const checks: Check[] = [
  {
    title: 'brings the whole value model back',
    async run(rig) {
      const { probe, transport } = await rig.open()
      expectSame(await rig.waitFor('the reply', probe.echo(sampleValues())), sampleValues())
      rig.expect(await probe.echo(undefined)).toBeUndefined()
      rig.expect(await client(Tally, transport).describe()).toBe('static')
    },
  },
  {
    title: 'brings back an error with its class, fields, cause and both stacks',
    async run(rig) {
      const { probe } = await rig.open()
      const placeOfCall = async (): Promise<unknown> => await probe.raiseSubclass()
      const error = (await rejection(placeOfCall())) as ProbeError
      rig.expect(error).toBeInstanceOf(ProbeError)
      rig.expect(error).toMatchObject({ name: 'ProbeError', message: 'payment required', status: 402 })
      rig.expect(error.cause).toBeInstanceOf(TypeError)
      rig.expect(error.stack).toMatch(/raiseSubclass[\s\S]*placeOfCall/)
    },
  },
  {
    title: 'rejects with a thrown value that is not an error',
    async run(rig) {
      const { probe } = await rig.open()
      for (const thrown of ['x', null, undefined, { code: 7 }])
        rig.expect(await rejection(probe.raise(thrown))).toEqual(thrown)
    },
  },
  {
    title: 'resolves send with the Result of a method that throws',
    async run(rig) {
      const { transport } = await rig.open()
      const result = await transport.send({
        receiver: 'asir.Probe',
        selector: 'raiseSubclass',
        arguments: [],
        identifier: rig.key,
      })
      rig.expect(result).toMatchObject({
        identifier: rig.key,
        exception: { name: 'ProbeError', message: 'payment required' },
      })
    },
  },
  {
    title: 'fails alone a call whose result cannot travel',
    async run(rig) {
      const { probe } = await rig.open()
      const [failure, other] = await Promise.all([rejection(probe.returnFunction()), probe.echo(1)])
      rig.expect(failure).toMatchObject({
        code: 'encode',
        mayHaveRun: true,
        message: expect.stringContaining('result is a function'),
      })
      rig.expect(other).toBe(1)
    },
  },
  {
    title: 'fails alone a call whose result is over maxPayload',
    needs: ['wireOptions'],
    async run(rig) {
      const { probe } = await rig.open({}, { maxPayload: 4096 })
      const [failure, other] = await Promise.all([rejection(probe.returnBytes(5000)), probe.echo(1)])
      rig.expect(failure).toMatchObject({ code: 'too_large', mayHaveRun: true })
      rig.expect(other).toBe(1)
    },
  },
  {
    title: 'tells a caller with the wrong coder so',
    needs: ['wireOptions', 'listens'],
    async run(rig) {
      const { url } = await rig.open()
      const { probe } = rig.connect(url, { coder: chain(json(), base64()) })
      for (const failure of await Promise.all([probe.echo(1), probe.echo(2)].map(rejection))) {
        rig.expect(failure).toMatchObject({
          code: 'decode',
          mayHaveRun: false,
          message: expect.stringContaining('coder'),
        })
      }
    },
  },
  {
    title: "reaches nothing but a served service's own methods",
    async run(rig) {
      const { transport } = await rig.open()
      const forbidden = [
        'constructor',
        '__proto__',
        'toString',
        'hasOwnProperty',
        'call',
        'bind',
        '_hidden',
        'secret',
        'missing',
      ]
      for (const receiver of ['asir.Probe', 'asir.Tally', new Tally([])]) {
        const results = await Promise.all(
          forbidden.map((selector) => transport.send({ receiver, selector, arguments: [] })),
        )
        rig
          .expect(results.map((result) => result?.exception?.fields?.code))
          .toEqual(forbidden.map(() => 'not_found'))
      }
      const unserved = client(remote<{ keys(): void }>('Object'), transport)
      rig.expect(await rejection(unserved.keys())).toMatchObject({ code: 'not_found' })
    },
  },
  {
    title: 'holds no result back behind a slow call',
    async run(rig) {
      const { probe } = await rig.open()
      const slow = probe.hold(rig.key)
      rig.expect(await probe.echo('quick')).toBe('quick')
      await rig.release()
      rig.expect(await slow).toBe('ended')
    },
  },
  {
    title: 'times out, and gives the late answer to nobody else',
    async run(rig) {
      const { probe, transport } = await rig.open()
      await probe.echo('connected')
      const sent = transport.send(
        { receiver: 'asir.Probe', selector: 'hold', arguments: [rig.key] },
        { timeout: 200 },
      )
      rig.expect(await rejection(sent)).toMatchObject({ code: 'timeout', mayHaveRun: true })
      await rig.release()
      rig.expect(await probe.echo('next')).toBe('next')
    },
  },
  {
    title: 'counts the timeout after the delay',
    async run(rig) {
      const { probe } = await rig.open()
      await probe.echo('connected')
      // Longer than the whole second to which some brokers round a delay.
      rig.expect(await probe.$with({ delay: 2100, timeout: 2000 }).echo('in time')).toBe('in time')
    },
  },
  {
    title: 'rejects an aborted call',
    async run(rig) {
      const { transport } = await rig.open()
      const controller = new AbortController()
      const failure = rejection(
        transport.send(
          { receiver: 'asir.Probe', selector: 'hold', arguments: [rig.key] },
          { signal: controller.signal },
        ),
      )
      await rig.notes()
      controller.abort('enough')
      rig.expect(await failure).toMatchObject({ code: 'aborted', mayHaveRun: true, cause: 'enough' })
      await rig.release()
    },
  },
  {
    title: "passes an abort and a timeout on to the method's signal",
    needs: ['aborts'],
    async run(rig) {
      const { probe } = await rig.open()
      const controller = new AbortController()
      const failure = rejection(probe.$with({ signal: controller.signal }).untilAborted(rig.key))
      await rig.notes()
      controller.abort()
      await Promise.all([failure, rig.notes(2)])
      await rejection(probe.$with({ timeout: 300 }).untilAborted(rig.key))
      rig.expect(await rig.notes(4)).toEqual(['started', expect.any(String), 'started', expect.any(String)])
    },
  },
  {
    title: 'rejects the waiting calls when it is closed',
    async run(rig) {
      const { probe, transport } = await rig.open()
      const failure = rejection(probe.hold(rig.key))
      await rig.notes()
      const closed = transport.close()
      rig.expect(await failure).toMatchObject({ code: 'closed', mayHaveRun: true })
      await Promise.all([closed, rejection(rig.release())])
    },
  },
]

export const replyChecks: Check[] = needing(['twoWay'], checks)
