import type { JobSteps } from '@asir/core/driver'
import type { Broker } from './broker.js'

type Steps = Pick<
  JobSteps<unknown, never, never>,
  'saveSchedule' | 'schedules' | 'removeSchedule' | 'timetable'
>

export function scheduleSteps(broker: Broker): Steps {
  const { clock } = broker
  const { noted, ticks, timetable } = broker.schedules
  return {
    saveSchedule(_, schedule, starting) {
      const [now, known] = [clock.now(), noted.get(schedule.name)]
      const isNew = !known || (starting && known.timing !== schedule.timing)
      if (isNew) ticks.set(schedule.name, now)
      if (isNew || known.timing === schedule.timing) noted.set(schedule.name, schedule)
      return { now, since: ticks.get(schedule.name) ?? now }
    },
    schedules: () => [...noted.values()],
    removeSchedule(_, name) {
      ticks.delete(name)
      return noted.delete(name)
    },
    timetable: {
      set(_, entry, payload) {
        const known = timetable.get(entry.name)
        const since = known?.timing === entry.timing ? known.since : clock.now()
        timetable.set(entry.name, { ...entry, payload, since, dueAt: since })
        return since
      },
      due(_, limit) {
        const [now, all] = [clock.now(), [...timetable.values()].sort((a, b) => a.dueAt - b.dueAt)]
        const entries = all.slice(0, limit).filter(({ dueAt }) => dueAt <= now)
        return { now, entries, next: all[entries.length]?.dueAt }
      },
      advance(_, moves) {
        for (const { from, since, dueAt, jobs } of moves) {
          const known = timetable.get(from.name)
          if (known?.version !== from.version || known.since !== from.since) continue
          timetable.set(from.name, { ...known, since, dueAt })
          for (const job of jobs) broker.put(job)
          broker.repeaters.runBy(dueAt)
        }
        broker.wake()
      },
      list: (_, name) => (name === undefined ? [...timetable.values()] : [timetable.get(name) ?? []].flat()),
      remove: (_, name) => timetable.delete(name),
    },
  }
}
