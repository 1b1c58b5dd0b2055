import type { Payload } from '../base/payload.js'
import type { Message, Middleware, Result } from '../message/message.js'
import type { BasicJobQueue, JobQueue } from './jobs.js'

/** What a job is sent: an event, a request to cancel, or how one of its children has ended. */
export interface Letter {
  /** Unique among its job's. */
  readonly id: string
  readonly kind: 'event' | 'cancel' | 'done' | 'failed' | 'cancelled' | 'removed'
  /** By the broker's clock. */
  readonly at: number
  /** The child's id. */
  readonly from?: string
  /** The child's Result, or one whose value is the event's `{ name, value }`. */
  readonly payload?: Payload
}

/**
 * What becomes of a job once its method throws. It waits for `suspend` ms or its next letter, ends as `cancelled`, runs
 * `again` after its backoff, has had its `last` run, or needs code that this worker lacks, as under `awaitMethods`.
 */
export type Ending = { readonly suspend: number } | 'cancelled' | 'again' | 'last' | 'unknown'

/** One atomic write to a job's journal. */
export interface JournalChanges {
  readonly entries: readonly Payload[]
  /** The earlier entries go. */
  readonly replaces?: boolean
  /** The ids of the oldest letters, which go. */
  readonly takes?: readonly string[]
  /** As `toChild` gave them. */
  readonly children?: readonly object[]
  /** The job has got further, so the crashes before this run no longer count against `maxCrashes`. */
  readonly isProgress?: boolean
}

/** One run's hold on its job's journal and mailbox. */
export interface OpenJournal {
  /** As they were when it was opened. It throws for one that cannot be decoded. */
  entries(): unknown[]
  readonly bytes: number
  readonly letters: readonly Letter[]
  /** The job's own queue. */
  readonly queue: JobQueue
  /** It differs after each failure of the job, and after an operator's retry. */
  readonly attempt: string
  /** A failure of this run would not be the job's last. */
  readonly hasAttempts: boolean
  /** A worker has died with this job since it last got further. */
  readonly hasCrashed: boolean
  /** By the broker's clock. */
  now(): number
  /** Encodes an entry, and gives it back as it will be read. Its `error` loses what cannot travel. Throws `encode`. */
  encode<Entry extends object>(entry: Entry): { readonly payload: Payload; readonly entry: Entry }
  /** Decodes a letter's payload, by the coder of the queue that it came from. */
  decode(payload: Payload, queue?: BasicJobQueue): Result
  /** Makes a child of a tracked call, for this queue or another of its broker. */
  toChild(message: Message, queue?: BasicJobQueue): Promise<object>
  /** It tries again through an outage, so the changes may be made twice. It rejects once the run has lost its job. */
  write(changes: JournalChanges): Promise<void>
  /** The oldest letters. With `isAll`, there were no others. */
  readLetters(): Promise<{ readonly letters: readonly Letter[]; readonly isAll: boolean }>
  readonly hasAllLetters: boolean
  end(ending: Ending): void
}

/** What a method that replays from a journal has of its call. */
export interface DurableCall {
  /** Rejects if the run loses its job first. From then on, a cancel comes as a letter. */
  open(): Promise<OpenJournal>
  /** Aborts when the worker begins to close. */
  readonly closing: AbortSignal | undefined
  /** What server middleware wants around each of the method's own steps. */
  readonly stepMiddleware: Middleware | undefined
  /** Lets the worker take another job, and stops `runTimeout`. The function that it gives resolves once this one has a slot again. */
  lendSlot(): () => Promise<void>
}
