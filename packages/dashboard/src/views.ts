// What the server sends to the page. Times are ms since 1970, and values are text already.

export type State = 'ready' | 'delayed' | 'running' | 'failed' | 'done' | 'cancelled'

export interface Series {
  from: number
  step: number
  done: readonly number[]
  failed: readonly number[]
}

export interface QueueFigures {
  counts: Partial<Record<State, number>>
  keepsRecords: boolean
  paused: boolean
  oldestAge?: number
  activity?: {
    workers: { host: string; pid: number; startedAt: number; concurrency: number; running: number }[]
    recent: Series
    hour: Series
  }
  schedules: { name: string; pattern: string; timezone: string; call: string; nextRun?: number }[]
}

export interface QueueView {
  name: string
  address?: string
  /** The last that came. There are none before the first answer. */
  figures?: QueueFigures
  /** Why they are not current. */
  problem?: string
}

export interface OverviewView {
  readOnly: boolean
  queues: QueueView[]
}

export interface JobRow {
  id: string
  state: State
  tracked: boolean
  call: string
  progress?: string
  attempts: number
  group?: string
  error?: string
  /** When it came into its state, or when it falls due. */
  at?: number
  /** Where to begin looking for a plain job, which no queue finds by its id. */
  after?: string
}

export interface JobsView {
  jobs: JobRow[]
  next?: string
  /** How many jobs a search has looked at, if it stopped before its page was full. */
  searched?: number
}

export interface FailureGroup {
  key: string
  error: string
  count: number
  calls: string[]
  latest?: number
  /** Of its jobs' ids, where the queue keeps no times. */
  digest?: string
}

export interface FailuresView {
  groups: FailureGroup[]
  /** The groups are of only the first so many jobs. */
  partOf?: number
  /** The groups that are not shown. */
  others: number
  isReading?: boolean
}

export interface JobView extends JobRow {
  priority: number
  crashes: number
  createdAt?: number
  dueAt?: number
  startedAt?: number
  endedAt?: number
  result?: string
  failures: (ErrorView & { causes: ErrorView[]; cause?: string; at?: number })[]
}

export interface ErrorView {
  name: string
  message: string
  stack?: string
  code?: string
}

export type Change = 'retry' | 'cancel' | 'remove'
