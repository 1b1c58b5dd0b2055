import type { Payload, QueueCounts, Tracking } from '@asir/core'
import { type JobFacts, type JobRecord, jobRules, type Letter } from '@asir/core/driver'

/** A job in memory, plain or tracked. */
export interface Entry extends JobFacts<Payload> {
  payload: Payload
  readonly replyTo: string | undefined
  readonly tracking: Tracking | undefined
  readonly priority: number
  /** Empty for no group. */
  readonly group: string
  /** Its place in line. */
  readonly place: number
  /** What the caller of a failed plain job was told. */
  error?: string
  journal?: Payload[]
  letters?: Letter[]
  /** Gives its parent a letter. */
  tellParent?(letter: Omit<Letter, 'id' | 'at'>): void
}

const padded = (number: number): string => String(number).padStart(16, '0')

/** Ended jobs are listed as they ended, delayed ones as they fall due, and others as they were made. */
export function cursorOf(entry: Entry, now: number): string {
  const time = jobRules.stateOf(entry, now) === 'delayed' ? entry.dueAt : entry.endedAt
  return `${padded(time ?? 0)} ${padded(entry.place)}`
}

export function toRecord(entry: Entry, now: number, withPayload: boolean): JobRecord {
  const { stamp, priority, failures = 0, crashes = 0, retries = 0, errors = [] } = entry
  const { createdAt, dueAt, startedAt, endedAt, progress, outcome } = entry
  return {
    id: entry.tracking?.id ?? stamp,
    state: jobRules.stateOf(entry, now),
    cursor: cursorOf(entry, now),
    payload: withPayload ? entry.payload : undefined,
    group: entry.tracking?.group,
    hasMailbox: entry.mailbox !== undefined,
    ...{ stamp, priority, failures, crashes, retries, errors },
    ...{ createdAt, dueAt, startedAt, endedAt, progress, outcome },
  }
}

export const countsOf = (inState: (state: keyof QueueCounts) => readonly Entry[]): QueueCounts => ({
  ready: inState('ready').length,
  delayed: inState('delayed').length,
  running: inState('running').length,
  failed: inState('failed').length,
})
