import type { JobState } from '../../transport/jobs.js'

/**
 * All of a stored job that its rules read and change. `Data` is how the queue keeps a payload. Times are ms since 1970,
 * by the queue's clock. A count that is absent is 0.
 */
export interface JobFacts<Data = unknown> {
  /** Tells this job from an earlier or later one with the same id. */
  stamp: string
  /** A delayed job may stay `delayed` here after it has fallen due. */
  state: JobState
  /** The ms for which it is kept after it has ended. */
  keep: number
  createdAt: number
  failures?: number
  crashes?: number
  retries?: number
  errors?: readonly { readonly at: number; readonly failure: string }[]
  /** The name of its latest claim, which holds it only while it is `running`. */
  claim?: string
  dueAt?: number
  startedAt?: number
  endedAt?: number
  progress?: Data
  outcome?: Data
  /** Set once a run has opened it. It is `suspended` while any letter would wake the job. */
  mailbox?: 'open' | 'suspended'
}

/** Names one run: its job, how often an operator had retried that, and a claim whose name is never used again. */
export interface JobClaim {
  readonly stamp: string
  readonly retries: number
  readonly claim: string
}

/**
 * A job as core read it. `states` are all those in which core would have decided the same, so that a job which workers
 * keep claiming and putting back can still be cancelled.
 */
export interface JobGuard {
  readonly stamp: string
  readonly retries: number
  /** A delayed job that has fallen due counts as ready. */
  readonly states: readonly JobState[]
  /** No run has opened its mailbox. */
  readonly withoutMailbox?: boolean
}

export const hasEnded = (state: JobState): boolean =>
  state === 'done' || state === 'failed' || state === 'cancelled'
