import type { JobFormat } from './job-format.js'
import type { Server } from './server.js'

/** What the caller, the worker and the operator's view share. */
export interface Setup {
  readonly server: Server
  /** A caller uses the first. A worker takes from each only when those before it are empty. */
  readonly queues: readonly [string, ...string[]]
  readonly format: JobFormat
  /** The coder is Ruby's, so Ruby's workers may share the queues. */
  readonly forRuby: boolean
  /** Something moves the delayed jobs to their queues when they fall due. */
  readonly scheduler: boolean
  readonly lease: number
  /** The wait after the nth poll in a row that found nothing. */
  throttle(polls: number): number
}
