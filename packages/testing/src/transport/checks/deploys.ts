import { client, remote, type ServeOptions, serve, service, sleep } from '@asir/core'
import { Probe } from '../../probe.js'
import { type Check, needing } from '../check.js'
import { DAY, WATCH } from '../times.js'
import { untilCounts } from '../waits.js'

interface Newer {
  note(key: string): void
}

const NEWER = remote<Newer>('asir.Newer')

const checks: Check[] = [
  {
    title: 'keeps the job of an unknown method for a newer worker, under awaitMethods',
    async run(rig) {
      const link = await rig.open({ awaitMethods: DAY } as ServeOptions)
      await client(NEWER, link.transport, { oneWay: true }).note(rig.key)
      await sleep(WATCH)
      const Newer = service('asir.Newer', { note: (key: string) => Probe.note(key, 'newer') })
      const transport = rig.subject.create(link.url, {})
      await rig.server.close()
      const newer = await serve(transport, [Newer])
      try {
        rig.expect(await rig.notes()).toEqual(['newer'])
      } finally {
        await newer.close().finally(() => transport.close())
      }
      rig.expect(rig.errors).toEqual([])
    },
  },
  {
    title: 'sets the job of an unknown method aside once awaitMethods has passed',
    async run(rig) {
      const link = await rig.open({ awaitMethods: 200 } as ServeOptions)
      await client(NEWER, link.transport, { oneWay: true }).note(rig.key)
      await untilCounts(rig, link, { failed: 1 })
      rig.expect(rig.errors).toMatchObject([{ code: 'not_found' }])
    },
  },
]

// Only a transport from `defineQueue` has the option, and every one with tracked jobs is.
export const deployChecks: Check[] = needing(['queue', 'jobs', 'oneWayChecks'], checks)
