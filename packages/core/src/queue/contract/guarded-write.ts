import type { JobFacts, JobGuard } from '../rules/job-facts.js'
import type { Eventually } from './eventually.js'
import type { JobSteps } from './job-steps.js'

type Writable =
  'state' | 'failures' | 'crashes' | 'retries' | `${'due' | 'started' | 'ended'}At` | 'progress' | 'outcome'

/** A change to one tracked job, to be made only if the job still fits the guard. */
export interface JobWrite extends JobGuard {
  readonly id: string
  /**
   * Gives the fields to set, for the time of the write. One that is there as undefined is to be removed. A driver whose
   * broker has the clock passes 0, and adds the time there. Without `changes`, the job is to be deleted.
   */
  readonly changes?: (now: number) => Partial<Pick<JobFacts<never>, Writable>>
}

/** The two steps from which `changeByRules` makes a driver's `change`. */
export interface GuardedWrite<Connection> extends Pick<JobSteps<Connection, never, never>, 'read'> {
  /**
   * Checks and makes each write atomically, and tells for each whether it was made. No two name the same job. A job that
   * leaves `running` is no longer held, but its claim counts against its group until it is settled or lapses.
   */
  write(connection: Connection, writes: readonly JobWrite[]): Eventually<readonly boolean[]>
}
