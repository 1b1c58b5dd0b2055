import type { Eventually } from './eventually.js'

/**
 * A store for the status notes that a queue's workers write, for `queue.activity`. A queue that nobody watches keeps
 * none. Times are ms since 1970, by the broker's clock.
 */
export interface Board<Connection> {
  /** Keeps `text` in the place of that worker's last note for `keep` ms, but only while the board is watched. Gives the time. */
  post(connection: Connection, worker: string, text: string, keep: number): Eventually<number>
  /** Gives the time and the notes that are kept, and makes the board watched for `watchFor` ms. */
  read(connection: Connection, watchFor: number): Eventually<{ now: number; notes: readonly string[] }>
}

/** The lengths of the steps in which ended jobs are counted, in ms. */
export const STEPS = { recent: 5000, hour: 60_000 } as const
export const STEPS_KEPT = 60

/** The jobs that were done and that failed in each step, by the step's number since 1970. */
export type Tally = Record<number, [done: number, failed: number]>

export interface WorkerNote extends Record<keyof typeof STEPS, Tally> {
  readonly host: string
  readonly pid: number
  readonly startedAt: number
  /** Without a later note it counts as dead from then on. 0 once it has closed. */
  readonly until: number
  readonly concurrency: number
  readonly running: number
}
