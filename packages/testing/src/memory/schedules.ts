import type { Payload, TimetableEntry } from '@asir/core'
import type { StoredSchedule } from '@asir/core/driver'

/** The schedules of one memory queue. */
export class Schedules {
  readonly noted = new Map<string, StoredSchedule>()
  /** Each noted schedule's last tick. */
  readonly ticks = new Map<string, number>()
  readonly timetable = new Map<string, TimetableEntry & { readonly payload: Payload }>()
}
