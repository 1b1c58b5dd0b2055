import type { Payload } from '../../../base/payload.js'
import type { EncapsulatedException } from '../../../message/message.js'
import type { JobNotes } from '../jobs/job-steps.js'
import type { ClaimedJob } from '../queue-driver.js'

/** A claimed message, and what its queue remembers of it. */
export interface Job {
  readonly payload: Payload
  /** Earlier runs that threw. */
  readonly failures: number
  /** Earlier claims that never ended. */
  readonly crashes: number
  /** A caller waits for the Result. */
  readonly wantsReply?: boolean
  /** Its queue has held it for its delay. */
  readonly waited?: boolean
  /** Why it cannot run, if its queue knows that already. */
  readonly defect?: unknown
  readonly tracked?: ClaimedJob['tracked']
  readonly tracker?: Tracker
}

/** What a worker does for a tracked job while it runs. */
export interface Tracker {
  report(job: Job, progress: Payload): Promise<void>
  /** Gives a function that stops watching. */
  watch(job: Job, onCancelled: () => void): () => void
}

/** What the worker has decided that a queue must do with a job. `reply` is present when a caller waits for it. */
export type Decision = { notes?: JobNotes } & (
  | { kind: 'done'; reply?: Payload }
  /** Put it back for `wait` ms. With `failed`, count one more failure. */
  | { kind: 'later'; wait: number; failed: boolean }
  | { kind: 'failed'; exception: EncapsulatedException; reply?: Payload }
)
