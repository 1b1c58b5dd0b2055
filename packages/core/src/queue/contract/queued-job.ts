import type { Payload } from '../../base/payload.js'
import type { Tracking } from '../../message/job-terms.js'
import type { Message } from '../../message/message.js'

/** A job on its way into a queue. */
export interface NewJob {
  readonly payload: Payload
  /** The ms until it may run, or 0. */
  readonly delay: number
  /** Present when a caller waits for the Result. Store it beside the payload, and give it back with the claim. */
  readonly replyTo: string | undefined
  /** For a driver that reads its own settings from `metadata`. */
  readonly message: Message
  /** Set for a job of `$job`, and only where the driver has `jobs`. */
  readonly tracking?: Tracking
  /** For a continuation: the claimed job that it follows. A driver of several queues stores it in that job's. */
  readonly beside?: ClaimedJob
}

/** A job that a worker holds. A driver adds what it needs to find the job again, such as an id. */
export interface ClaimedJob {
  readonly payload: Payload
  /** Earlier runs that threw. */
  readonly failures: number
  /** Earlier claims that were never settled. */
  readonly crashes: number
  readonly replyTo?: unknown
  /** The queue has held it for its delay. Otherwise the worker's clock decides whether it is due. */
  readonly waited?: boolean
  /** The ms for which this claim holds, if not the driver's `lease`. */
  readonly lease?: number
  /** Why it cannot run, if the queue knows that already. Core then has it set aside. */
  readonly defect?: unknown
  /** When it was claimed, by the broker's clock. Default: this machine's clock. */
  readonly brokerTime?: number
  /** Set for a tracked job, as in its `JobRecord`. */
  readonly tracked?: { readonly id: string; readonly stamp: string; readonly retries: number }
}
