import type { Payload } from '../../base/payload.js'
import type { Message } from '../../message/message.js'
import type { JobQueue } from '../../transport/jobs.js'
import type { Letter } from '../../transport/journal.js'
import type { JournalWrite } from '../contract/job-journal.js'
import type { ClaimedJob } from '../contract/queue-driver.js'

/** A claimed message, and what its queue remembers of it. */
export interface Job extends Omit<ClaimedJob, 'replyTo' | 'lease' | 'brokerTime'> {
  /** A caller waits for the Result. */
  readonly wantsReply?: boolean
  readonly tracker?: Tracker
  readonly holding?: Holding
  /** From `realTime` to the broker's clock, where that is known. */
  readonly clockLead?: number
}

/** Links a job's claim to its run, and to its queue. */
export interface Holding {
  /** The queue has said that the claim has ended. */
  readonly isLost: boolean
  /** Set once it has started. */
  run: { lose(): void } | undefined
  /** Asks the queue, if the claim may have ended without the worker's knowing. */
  confirm(): Promise<void>
  /** Stores another job in the same queue, through any outage. False if the worker closed first. */
  put(message: Message): Promise<boolean>
}

/** The journals of the jobs that a worker holds. */
export interface Journals {
  read(job: Job): Promise<readonly Payload[]>
  /** Writes are made in the order of their calls. False if the claim no longer holds the job. */
  append(job: Job, changes: Omit<JournalWrite<never>, 'job'>, alone?: boolean): Promise<boolean>
  readonly mailboxes?: {
    /** The worker's own. */
    readonly queue: JobQueue
    open(job: Job): Promise<{ entries: readonly Payload[]; letters: readonly Letter[] } | undefined>
    read(job: Job): Promise<readonly Letter[]>
  }
}

/** What a worker does for a tracked job while it runs. */
export interface Tracker {
  report(job: Job, progress: Payload): Promise<void>
  /** Absent where the queue keeps none. */
  readonly journals?: Journals
  /** Tells the run when its job is cancelled, or another run has ended it. Gives a function that stops watching. */
  watch(job: Job, onCancelled: () => void): () => void
}
