import type { QueueCounts } from './broker.js'

/** A queue at one moment. */
export interface QueueOverview {
  readonly counts: QueueCounts
  /** It has `$job`, lists, pausing and schedules. */
  readonly keepsRecords: boolean
  readonly paused: boolean
  /** The ms for which the oldest ready job has waited, by this machine's clock. Undefined if none waits, or the queue cannot tell. */
  readonly oldestAge: number | undefined
}

/** A worker that has sent a heartbeat within the last ten seconds. */
export interface WorkerStatus {
  readonly host: string
  readonly pid: number
  readonly startedAt: Date
  readonly concurrency: number
  readonly running: number
}

/** The runs that ended in each of 60 steps of time, oldest first. A run that is tried again counts as failed too. */
export interface Throughput {
  readonly from: Date
  /** In ms. */
  readonly step: number
  readonly done: readonly number[]
  readonly failed: readonly number[]
}

/** What a queue's workers say of themselves. */
export interface QueueActivity {
  readonly workers: readonly WorkerStatus[]
  /** The last five minutes. */
  readonly recent: Throughput
  readonly hour: Throughput
}
