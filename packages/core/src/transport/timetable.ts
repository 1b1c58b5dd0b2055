import type { Message } from '../message/message.js'

/** A schedule that its queue keeps whole. Times are ms since 1970, by the broker's clock. */
export interface TimetableEntry {
  readonly name: string
  /** Changes with each `set`. */
  readonly version: string
  /** Its pattern and zone, as JSON. */
  readonly timing: string
  /** All else that its scheduler needs, as JSON with a `call`. */
  readonly details: string
  /** Its ticks up to this moment are dealt with. */
  readonly since: number
  /** When a scheduler should next look at it. */
  readonly dueAt: number
}

/** Moves a schedule on from how it was read. */
export interface TimetableMove<Job> extends Pick<TimetableEntry, 'since' | 'dueAt'> {
  readonly from: Pick<TimetableEntry, 'name' | 'version' | 'since'>
  /** Tracked jobs, for the ticks that it passes. */
  readonly jobs: readonly Job[]
}

/** The entries that are due, earliest first, and when the first of the others is. */
export interface DueEntries<More> {
  readonly now: number
  readonly entries: readonly (TimetableEntry & More)[]
  readonly next: number | undefined
}

/** The schedules that a queue owns, for a scheduler such as `@asir/cron`. The queue does not read their patterns. */
export interface Timetable {
  /**
   * Stores a schedule with its call, and makes it due. Its ticks count from now, unless its `timing` is unchanged. It
   * refuses a name that `noteSchedule` has.
   */
  set(
    entry: Pick<TimetableEntry, 'name' | 'timing' | 'details'>,
    call: Message,
  ): Promise<TimetableMove<never>['from']>
  /** Each entry's `call` decodes a new message, and throws if it cannot. */
  due(limit: number): Promise<DueEntries<{ call(): Message }>>
  /**
   * Makes each move, with its jobs, in one step, unless that schedule has changed or moved since it was read. Gives an
   * error in the place of a move whose jobs cannot be encoded.
   */
  advance(moves: readonly TimetableMove<Message>[]): Promise<(Error | undefined)[]>
}
