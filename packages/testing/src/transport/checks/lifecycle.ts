import { expect } from 'vitest'
import { type Check, rejection } from '../check.js'

/** Closing, exits, kills and restarts. */
export const lifecycleChecks: Check[] = [
  {
    title: 'refuses calls after it is closed, and can be closed twice',
    async run(rig) {
      const { probe, transport } = await rig.open()
      await Promise.all([transport.close(), transport.close()])
      rig.expect(await rejection(probe.echo(1))).toMatchObject({ code: 'closed', mayHaveRun: false })
    },
  },
  {
    title: 'sends what is pending before it closes',
    needs: ['listens'],
    async run(rig) {
      const { probe, transport } = await rig.open()
      const sends = Array.from({ length: 50 }, (_, index) =>
        probe.$with({ oneWay: true }).note(rig.key, index),
      )
      await Promise.all([transport.close(), ...sends])
      rig.expect(await rig.notes(50)).toHaveLength(50)
    },
  },
  {
    title: 'lets a running call end when the server closes',
    needs: ['listens'],
    async run(rig) {
      const { probe } = await rig.open({ grace: 20_000 })
      const answer = probe.hold(rig.key)
      await rig.notes()
      const closed = rig.server.close().then(() => rig.notes())
      await rig.release()
      rig.expect(await closed).toEqual(['started', 'ended'])
      rig.expect(await answer).toBe(rig.subject.capabilities.twoWay ? 'ended' : undefined)
    },
  },
  {
    title: 'aborts a call that outlasts the grace time',
    needs: ['listens'],
    async run(rig) {
      const { probe } = await rig.open({ grace: 50 })
      await probe.$with({ oneWay: true }).untilAborted(rig.key)
      await rig.notes()
      await rig.server.close()
      rig.expect(await rig.notes(2)).toEqual(['started', 'closed'])
    },
  },
  {
    title: 'says that an absent server is unavailable, never delivers that call, and reconnects',
    needs: ['reportsAbsence', 'listens'],
    async run(rig) {
      const { url } = await rig.open()
      await rig.server.close()
      const { probe } = rig.connect(url)
      const failure = await rejection(probe.note(rig.key, 'refused'))
      rig.expect(failure).toMatchObject({
        code: 'unavailable',
        mayHaveRun: false,
        message: expect.stringContaining(url),
      })
      await rig.serve(url)
      await probe.note(rig.key, 'back')
      rig.expect(await rig.notes()).toEqual(['back'])
    },
  },
  {
    title: 'rejects the waiting calls when the server is killed',
    needs: ['reportsLoss', 'twoWay', 'listens', 'source'],
    async run(rig) {
      const body = 'console.log((await serve(transport, probeServices)).url)'
      const child = rig.spawn(await rig.subject.address(), body)
      const { probe } = rig.connect(await child.line())
      const failures = Promise.all([probe.hold(rig.key), probe.hold(rig.key)].map(rejection))
      await probe.notes(rig.key, 2)
      await child.kill()
      for (const failure of await rig.waitFor('the calls to fail', failures))
        rig.expect(failure).toMatchObject({ code: 'connection_lost', mayHaveRun: true })
    },
  },
  {
    title: 'fails the call of a worker that exits, and replaces the worker',
    needs: ['replacesWorkers'],
    async run(rig) {
      const { probe } = await rig.open()
      rig.expect(await rejection(probe.exit())).toMatchObject({ code: 'unforwardable', mayHaveRun: true })
      rig.expect(await probe.echo('again')).toBe('again')
    },
  },
  {
    title: 'keeps a process alive for a pending send, and no longer',
    needs: ['source'],
    async run(rig) {
      const { url } = await rig.open()
      const child = rig.spawn(url, `probe.note('${rig.key}', 'sent').then(() => console.log('settled'))`)
      rig.expect([await child.line(), await child.exitCode]).toEqual(['settled', 0])
      if (!rig.subject.capabilities.builtInServer) rig.expect(await rig.notes()).toEqual(['sent'])
    },
  },
  {
    title: 'closes the server after a caller is killed mid-call',
    needs: ['source', 'listens', 'aborts'],
    async run(rig) {
      const { url } = await rig.open({ grace: 60_000 })
      const child = rig.spawn(url, `await probe.untilAborted('${rig.key}')`)
      await rig.notes()
      await child.kill()
      await rig.server.close()
      rig.expect(await rig.notes(2)).toEqual(['started', expect.any(String)])
    },
  },
]
