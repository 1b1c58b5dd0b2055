import type { Payload } from '../../base/payload.js'
import type { EncapsulatedException } from '../../message/message.js'
import type { JobNotes } from './job-steps.js'

/** What is to become of a job after a run. */
export type Verdict<Reply = Payload> = {
  /** Present when a caller waits for the Result. */
  reply?: Reply
  /** What to add to a tracked job's record, in the same step. A plain job that is set aside has a `failure` too. */
  notes?: JobNotes
  /** Set if the run has opened its job's mailbox. A job that is put back as `suspended` is woken by any letter. */
  mailbox?: 'open' | 'suspended'
} & (
  | { readonly kind: 'done' }
  /** Put it back for `wait` ms. With `failed`, count one more failure. With `holdsGroup`, its group waits too. */
  | { readonly kind: 'later'; readonly wait: number; readonly failed: boolean; readonly holdsGroup?: boolean }
  /** Set it aside for an operator. With `cancelled`, it ends as that, which only a job with a mailbox does. */
  | { readonly kind: 'failed'; readonly exception: EncapsulatedException; readonly cancelled?: boolean }
)
