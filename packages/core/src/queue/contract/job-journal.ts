import type { Payload } from '../../base/payload.js'
import type { Letter } from '../../transport/journal.js'
import type { Eventually } from './eventually.js'
import type { NewJob } from './queued-job.js'

/** A tracked job that is stored with an entry of its parent's journal. */
export interface ChildJob extends NewJob {
  /** The `queue` of its transport's mailboxes. Undefined for its parent's. */
  readonly queue: unknown
}

/** One atomic change to a job's journal. All but `entries` come only where the queue has mailboxes. */
export interface JournalWrite<Claimed> {
  readonly job: Claimed
  readonly entries: readonly Payload[]
  /** The earlier entries go. */
  readonly replaces?: boolean
  /** The letters to delete, which are the oldest. */
  readonly takes?: readonly string[]
  /** Stored as by `put`. When one ends or is removed, its parent gets a letter in the same step. */
  readonly children?: readonly ChildJob[]
  /** The job has got further, so its count of crashes begins again. */
  readonly clearsCrashes?: boolean
}

/** Where a tracked job gets letters from others, which wake it. `jobRules` says when. They go with its record. */
export interface Mailboxes<Connection, Claimed> {
  /** Queues can have each other's children only if this is the same. It may be a getter. */
  readonly broker: unknown
  readonly queue: unknown
  /** Sets each job's `mailbox` to `open`, and gives what it has stored, or undefined if its claim no longer holds it. */
  open(
    connection: Connection,
    jobs: readonly Claimed[],
    mostLetters: number,
  ): Eventually<readonly ({ entries: readonly Payload[]; letters: readonly Letter[] } | undefined)[]>
  /** Each job's oldest letters. */
  read(
    connection: Connection,
    jobs: readonly Claimed[],
    most: number,
  ): Eventually<readonly (readonly Letter[])[]>
  /** Adds a letter, if the rule `takesLetter` allows it, and tells whether it did. Without an event, it is a `cancel`. */
  post(connection: Connection, id: string, event: Payload | undefined): Eventually<boolean>
}

/**
 * A list of entries for each tracked job. It outlasts the job's runs and an operator's retry, and goes with its record:
 * when that expires, is removed, or gives its id to a new job. A job without entries must store nothing for it.
 */
export interface JobJournal<Connection, Claimed> {
  /**
   * Makes each write, in order, if its claim still holds its job, and tells for each whether it did. After an error they
   * may or may not have been made.
   */
  append(connection: Connection, writes: readonly JournalWrite<Claimed>[]): Eventually<readonly boolean[]>
  /** A job's entries, oldest first, and none for an id that is not kept. Text may come back as its bytes. */
  read(connection: Connection, id: string): Eventually<readonly Payload[]>
  readonly mailboxes?: Mailboxes<Connection, Claimed>
}
