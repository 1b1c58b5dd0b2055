// What a job may do next is written here. The copies in Lua and SQL are held to it by the conformance suite.
import type { JobState } from '../../transport/jobs.js'
import type { Letter } from '../../transport/journal.js'
import type { Verdict } from '../contract/verdict.js'
import { type DebounceRules, debounceRules } from './debounce-rules.js'
import { type GroupRules, groupRules } from './group-rules.js'
import { hasEnded, type JobClaim, type JobFacts, type JobGuard } from './job-facts.js'
import { hasCancel, type MailboxRules, mailboxRules } from './mailbox-rules.js'

/** The fields to set. One that is there as undefined is to be removed. */
type Changes<Data = never> = Partial<JobFacts<Data>>

interface Notes<Data> {
  readonly outcome?: Data
  readonly failure?: string
  readonly progress?: Data
}

/** Each transition gives the fields to change, or undefined if the job may not make it. None changes its arguments. */
export interface JobRules extends DebounceRules, GroupRules, MailboxRules {
  /** The state to show, in which a delayed job that has fallen due is ready. */
  stateOf(job: JobFacts, now: number): JobState
  /** When its record goes. Infinity until it has ended. */
  expiryOf(job: JobFacts): number
  /** Whether a new job may take the id that this one has, if there is one. */
  freesId(job: JobFacts | undefined, now: number): boolean
  /** Whether this run still holds the job. Only then may it store progress, or append to the journal. */
  holds(job: JobFacts, run: JobClaim): boolean
  /** Whether a guarded write may still change this job. */
  isAsRead(job: JobFacts, guard: JobGuard, now: number): boolean

  create(stamp: string, keep: number, delay: number, now: number, id?: string): JobFacts<never>
  claim(job: JobFacts, claim: string, now: number): Changes | undefined
  /** Its worker has died, or has not renewed its claim. */
  lapse(job: JobFacts): Changes | undefined
  /**
   * Only the holder decides. A run that has lost its claim may still end that same job with a success, unless it has a
   * mailbox. A success with an `unread` cancel makes the job ready, so that it can undo its work.
   */
  settle<Data>(
    job: JobFacts,
    run: JobClaim,
    verdict: Verdict<unknown>,
    notes: Notes<Data>,
    now: number,
    unread?: readonly Pick<Letter, 'kind'>[],
  ): Changes<Data> | undefined
  cancel(job: Pick<JobFacts, 'state'>, now: number): Changes | undefined
  /** For an operator. The job keeps its stamp, its place in line and its record of errors. */
  retry(job: Pick<JobFacts, 'state' | 'retries'>, now: number, id?: string): Changes | undefined
  /** Ends the wait of a delayed job. */
  promote(job: Pick<JobFacts, 'state'>, now: number, id?: string): Changes | undefined
}

const MOST_ERROR_TEXT = 262_144

const stateOf: JobRules['stateOf'] = ({ state, dueAt = 0 }, now) =>
  state === 'delayed' && dueAt <= now ? 'ready' : state

const expiryOf: JobRules['expiryOf'] = ({ endedAt = Number.POSITIVE_INFINITY, keep }) => endedAt + keep

const isSameJob = ({ stamp, retries = 0 }: JobFacts, known: JobClaim | JobGuard): boolean =>
  stamp === known.stamp && retries === known.retries

const holds: JobRules['holds'] = (job, run) =>
  job.state === 'running' && job.claim === run.claim && isSameJob(job, run)

const waiting = (wait: number, now: number): Pick<JobFacts, 'state' | 'dueAt'> =>
  wait > 0 ? { state: 'delayed', dueAt: now + Math.ceil(wait) } : { state: 'ready', dueAt: undefined }

/** A debounced job must first take the front of its key, so it becomes ready only by falling due. */
const madeReady = (now: number, id = ''): Pick<JobFacts, 'state' | 'dueAt'> =>
  debounceRules.debounceKeyOf(id) === undefined ? waiting(0, now) : { state: 'delayed', dueAt: now - 1 }

function withFailure(
  { errors = [], failures = 0 }: JobFacts,
  failure: string | undefined,
  at: number,
): Changes {
  if (failure === undefined) return { failures: failures + 1 }
  const kept = [...errors, { at, failure }]
  let size = kept.reduce((sum, error) => sum + error.failure.length, 0)
  while (size > MOST_ERROR_TEXT) size -= kept.shift()?.failure.length ?? size
  return { errors: kept, failures: failures + 1 }
}

/** Every transition of a job, as pure functions, for a driver that keeps its records in JavaScript. */
export const jobRules: JobRules = {
  ...debounceRules,
  ...groupRules,
  ...mailboxRules,
  stateOf,
  expiryOf,
  holds,
  isAsRead: (job, guard, now) =>
    isSameJob(job, guard) &&
    !(guard.withoutMailbox && job.mailbox) &&
    guard.states.includes(stateOf(job, now)),
  freesId: (job, now) => !job || job.state === 'cancelled' || expiryOf(job) <= now,

  create: (stamp, keep, delay, now, id) => ({
    stamp,
    keep,
    createdAt: now,
    ...(delay > 0 ? waiting(delay, now) : madeReady(now, id)),
  }),
  claim: (job, claim, now) =>
    stateOf(job, now) === 'ready' ? { state: 'running', claim, startedAt: now } : undefined,
  lapse: ({ state, crashes = 0 }) =>
    state === 'running' ? { state: 'ready', crashes: crashes + 1 } : undefined,

  settle(job, run, verdict, { outcome, failure, progress }, now, unread = []) {
    const mayBeLate = verdict.kind === 'done' && !verdict.mailbox
    if (!(mayBeLate ? isSameJob(job, run) && !hasEnded(job.state) : holds(job, run))) return undefined
    const notes = {
      ...(progress !== undefined && { progress }),
      ...(verdict.mailbox && { mailbox: verdict.mailbox }),
    }
    if (verdict.kind === 'later')
      return {
        ...notes,
        ...(verdict.failed && withFailure(job, failure, now)),
        ...waiting(verdict.wait, now),
      }
    if (verdict.kind === 'done')
      return {
        ...notes,
        ...(verdict.mailbox && hasCancel(unread)
          ? waiting(0, now)
          : { state: 'done', endedAt: now, outcome }),
      }
    if (verdict.cancelled) return { ...notes, state: 'cancelled', endedAt: now }
    return { ...notes, ...withFailure(job, failure, now), state: 'failed', endedAt: now, outcome }
  },
  cancel: ({ state }, now) => (hasEnded(state) ? undefined : { state: 'cancelled', endedAt: now }),
  promote: ({ state }, now, id) => (state === 'delayed' ? madeReady(now, id) : undefined),
  retry({ state, retries = 0 }, now, id) {
    if (state !== 'failed' && state !== 'cancelled') return undefined
    return {
      ...madeReady(now, id),
      failures: 0,
      crashes: 0,
      retries: retries + 1,
      startedAt: undefined,
      endedAt: undefined,
      progress: undefined,
      outcome: undefined,
    }
  },
}
