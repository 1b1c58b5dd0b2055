import type { QueueCounts } from './broker.js'

/** At most `max` jobs start in any `per` ms. */
export interface Rate {
  readonly max: number
  readonly per: number
}

/** Limits on the jobs of one group, across all workers. */
export interface GroupLimits {
  readonly concurrency?: number
  readonly rate?: Rate
}

/** A group at one moment. */
export interface GroupStatus extends Pick<QueueCounts, 'ready' | 'running'> {
  readonly name: string
  /** What `limit` last gave it. */
  readonly limits: GroupLimits
  readonly paused: boolean
  /** Set while the group waits because one of its jobs threw `RetryLater`. */
  readonly heldUntil?: Date
}

/** One group of a queue. The broker keeps what is set here, so it holds for every worker at once. */
export interface JobGroup {
  /** Replaces the group's own limits. Where it has none, those of the workers' `groups` hold. Infinity lifts one. */
  limit(limits: GroupLimits): Promise<void>
  /** No worker starts another of its jobs until `resume`. */
  pause(): Promise<void>
  /** Also ends a wait that `RetryLater` asked for. */
  resume(): Promise<void>
  /** Its cost grows with all the delayed and failed jobs of the queue. */
  counts(): Promise<QueueCounts>
  status(): Promise<GroupStatus>
}
