import type { GroupRecord, GroupSteps } from '@asir/core/driver'
import type { Broker } from './broker.js'
import { countsOf } from './entry.js'

export function groupSteps(broker: Broker): GroupSteps<unknown> {
  const { groups } = broker
  return {
    set(_, name, change) {
      groups.set(name, {
        ...groups.get(name),
        ...change,
        ...(change.paused === false && { heldUntil: undefined }),
      })
      broker.wake()
    },
    list(_, wanted) {
      const records = new Map<string, { -readonly [Field in keyof GroupRecord]: GroupRecord[Field] }>()
      for (const [name, { limits, paused, heldUntil = 0 }] of groups) {
        const isHeld = heldUntil > broker.clock.now()
        if (paused || isHeld || limits?.concurrency || limits?.rate)
          records.set(name, { name, ready: 0, running: 0, limits, paused, ...(isHeld && { heldUntil }) })
      }
      for (const state of ['ready', 'running'] as const)
        for (const { group: name } of broker.inState(state, true)) {
          const record = records.get(name) ?? { name, ready: 0, running: 0 }
          record[state]++
          records.set(name, record)
        }
      return [...records.values()].filter(({ name }) => name !== '' && name === (wanted ?? name))
    },
    counts: (_, name) =>
      countsOf((state) => broker.inState(state, true).filter(({ group }) => group === name)),
  }
}
