import type { GroupLimits } from '../../transport/groups.js'
import type { GroupSettings } from '../contract/group-steps.js'

export interface GroupRules {
  /** The limits that hold for a group. Each that it has of its own takes the place of its workers'. */
  limitsOf(own: GroupSettings | undefined, workers: GroupLimits | undefined): GroupLimits
  /** Until when a group starts no job, whatever its limits. Infinity while it is paused. */
  closedUntil(own: GroupSettings | undefined): number
  /** A job has asked that its group wait. That never shortens an earlier wait. */
  holdGroup(own: GroupSettings | undefined, wait: number, now: number): GroupSettings
}

export const groupRules: GroupRules = {
  limitsOf: (own, workers) => ({
    concurrency: own?.limits?.concurrency ?? workers?.concurrency,
    rate: own?.limits?.rate ?? workers?.rate,
  }),
  closedUntil: (own) => (own?.paused ? Number.POSITIVE_INFINITY : (own?.heldUntil ?? 0)),
  holdGroup: (own, wait, now) => ({
    ...own,
    heldUntil: Math.max(own?.heldUntil ?? 0, now + Math.ceil(wait)),
  }),
}
