import type { Check } from '../check.js'

/** What a server tells those who watch it. */
export const watchingChecks: Check[] = [
  {
    title: 'is ready while it serves, and not once its close has begun',
    needs: ['listens'],
    async run(rig) {
      await rig.open()
      rig.expect(rig.server.health()).toEqual({ live: true, ready: true })
      const closing = rig.server.close()
      rig.expect(rig.server.health()).toMatchObject({ live: true, ready: false })
      await closing
      rig.expect(rig.server.health()).toMatchObject({ live: false, ready: false })
    },
  },
]
