import { type Check, Inapplicable, rejection } from '../check.js'
import type { Child } from '../child.js'
import type { Rig } from '../rig.js'
import { LEASE } from '../times.js'
import { untilCounts, untilDelivered } from '../waits.js'

const LEASED = { lease: LEASE }

/** Waits for a child to say how many sockets it has reset. With none, the check would pass without a fault. */
async function untilReset(rig: Rig, child: Child): Promise<void> {
  const count = await rig.waitFor('the child to reset its sockets', child.line())
  if (count === '0') throw new Inapplicable('It opened no socket with node:net. Set `nodeSockets: false`')
  rig.expect(Number(count), 'the sockets that were reset').toBeGreaterThan(0)
}

/** Connections that end: cut by the proxy, reset inside a child, or gone with their server or broker. */
export const reconnectChecks: Check[] = [
  {
    title: 'reconnects a caller after each cut',
    needs: ['network'],
    async run(rig) {
      const proxy = await rig.proxy((await rig.open()).url)
      const { probe } = rig.connect(proxy.address)
      await probe.note(rig.key, 'connected')
      await rig.notes()
      for (const cut of ['a cut', 'a second cut']) {
        proxy.cut()
        await untilDelivered(rig, probe, `a call after ${cut}`)
      }
    },
  },
  {
    title: 'rejects the waiting calls when their connection is cut, and does not send them again',
    needs: ['network', 'reportsLoss', 'twoWay'],
    async run(rig) {
      const proxy = await rig.proxy((await rig.open()).url)
      const { probe } = rig.connect(proxy.address)
      const failure = rejection(probe.hold(rig.key))
      await rig.notes()
      proxy.cut()
      rig.expect(await rig.waitFor('the call to fail', failure)).toMatchObject({
        code: 'connection_lost',
        mayHaveRun: true,
      })
      await untilDelivered(rig, probe, 'a call after the cut')
      rig.expect(await rig.notes(), 'runs of the lost call').toEqual(['started'])
    },
  },
  {
    title: 'reconnects a worker that is cut off, idle or busy',
    needs: ['queue', 'network', 'oneWayChecks'],
    async run(rig) {
      const link = rig.connect(await rig.subject.address(), LEASED)
      const probe = link.probe.$with({ oneWay: true })
      const proxy = await rig.proxy(link.url)
      await rig.serve(proxy.address, { concurrency: 1 }, LEASED)
      await probe.echo('connected')
      await untilCounts(rig, link, {})
      proxy.cut()
      await probe.hold(rig.key)
      await rig.notes(1, rig.key, 'a job after the idle worker was cut off')
      proxy.cut()
      await rig.release()
      await probe.note(`${rig.key}:next`, true)
      await rig.notes(1, `${rig.key}:next`, 'a job after the busy worker was cut off')
      await untilCounts(rig, link, {})
    },
  },
  {
    title: 'reconnects a caller whose Node sockets are reset',
    needs: ['listens', 'source', 'nodeSockets'],
    async run(rig) {
      const { url } = await rig.open()
      const body = `
        const sender = probe.$with({ oneWay: true })
        await sender.echo('connected')
        console.log(asirSockets.reset())
        setInterval(() => sender.note('${rig.key}', 'again').catch(() => {}), 50)`
      await untilReset(rig, rig.spawn(url, body))
      rig.expect(await rig.notes(1, rig.key, 'a call after the reset')).toContain('again')
    },
  },
  {
    title: 'reconnects a worker whose Node sockets are reset',
    needs: ['queue', 'source', 'nodeSockets', 'oneWayChecks'],
    async run(rig) {
      const link = rig.connect(await rig.subject.address())
      const probe = link.probe.$with({ oneWay: true })
      await probe.note(rig.key, 'connected')
      const body = `
        await serve(transport, probeServices, { concurrency: 8, onError() {} })
        await Probe.notes('${rig.key}')
        console.log(asirSockets.reset())
        console.log(...(await Probe.notes('${rig.key}:next')))`
      const child = rig.spawn(link.url, body)
      await untilReset(rig, child)
      await probe.note(`${rig.key}:next`, 'again')
      rig.expect(await rig.waitFor('a job after the reset', child.line())).toBe('again')
    },
  },
  {
    title: 'reconnects a caller after its server restarts',
    needs: ['reportsAbsence', 'listens'],
    async run(rig) {
      const { probe, url } = await rig.open()
      await probe.note(rig.key, 'connected')
      await rig.notes()
      await rig.server.close()
      await rig.serve(url)
      await untilDelivered(rig, probe, 'a call after the restart')
    },
  },
  {
    title: 'reconnects callers and workers after the broker restarts',
    needs: ['restartBroker'],
    alone: true,
    async run(rig) {
      const { probe } = await rig.open()
      await probe.note(rig.key, 'connected')
      await rig.notes()
      await rig.subject.restartBroker?.()
      await untilDelivered(rig, probe, 'a call after the restart')
    },
  },
]
