// A queue keeps two jobs for each key: the `last` that a call made, and the one in `front`, which alone may be ready or
// running. A debounced job always begins as delayed, and takes the front as it falls due.
import type { Tracking } from '../../message/job-terms.js'
import { hasEnded, type JobFacts } from './job-facts.js'

// The id holds the key, so a record needs no field for it, and a queue can tell such a job without reading more.
const PREFIX = 'asir.debounce:'
const SUFFIX_LENGTH = 37
const RECHECK = { least: 25, most: 2000, share: 10 }

export const debouncedId = (key: string): string => `${PREFIX}${key}:${crypto.randomUUID()}`

export interface DebounceRules {
  /** The key in a debounced job's id, and undefined for any other id. */
  debounceKeyOf(id: string): string | undefined
  /**
   * What a debounced call changes in the last job of its key, beside the payload. Undefined if the call needs a job of
   * its own. A job with a mailbox is never replaced, since its journal belongs to its arguments.
   */
  replace(
    last: JobFacts,
    debounce: Omit<NonNullable<Tracking['debounce']>, 'key'>,
    now: number,
  ): Partial<JobFacts<never>> | undefined
  /**
   * For a debounced job that has fallen due: the ms until it should be tried again, or 0 if it may take the front.
   * `front` is another job that is there. `isClaimed` says that a claim of the one there is not settled, as after a cancel.
   */
  waitBehind(job: JobFacts, front: JobFacts | undefined, isClaimed: boolean, now: number): number
}

export const debounceRules: DebounceRules = {
  debounceKeyOf: (id) => (id.startsWith(PREFIX) ? id.slice(PREFIX.length, -SUFFIX_LENGTH) : undefined),

  replace(
    { state, createdAt, startedAt = createdAt, crashes = 0, retries = 0, mailbox },
    { wait, maxWait },
    now,
  ) {
    if (mailbox || (state !== 'delayed' && state !== 'ready')) return undefined
    const dueAt = Math.max(now, Math.min(now + wait, startedAt + maxWait))
    return {
      failures: 0,
      crashes: 0,
      // Otherwise a run of the old arguments whose claim had lapsed could still end the job.
      retries: retries + Math.min(crashes, 1),
      ...((state === 'delayed' || dueAt > now) && { state: 'delayed', dueAt }),
    }
  },

  // It asks again rather than being told, so it also starts after a front that an earlier release has ended.
  waitBehind({ createdAt }, front, isClaimed, now) {
    if (!isClaimed && (!front || hasEnded(front.state))) return 0
    return Math.min(Math.max(Math.floor((now - createdAt) / RECHECK.share), RECHECK.least), RECHECK.most)
  },
}
