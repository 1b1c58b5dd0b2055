import { AsirError, wrapError } from '../../base/asir-error.js'
import { backoff } from '../../base/backoff.js'
import { numberOption, quote } from '../../base/options.js'
import { type Payload, toBytes } from '../../base/payload.js'
import type { BasicMessageCodec } from '../../encoding/message-codec.js'
import { decodeRefusal, isRefusal } from '../../encoding/refusal.js'
import { continuationOf } from '../../message/continuation.js'
import { dueIn, endDelay, remainingDelay } from '../../message/delay.js'
import { encapsulate, forwardable } from '../../message/exception.js'
import { LONGEST_WAIT, type Terms, termsIn } from '../../message/job-terms.js'
import { errorAfterRunning, isRefused, resultAfterRunning } from '../../message/may-have-run.js'
import type { EncapsulatedException, Message, Result } from '../../message/message.js'
import type { ErrorListener } from '../../transport/transport.js'
import { footprint } from '../../values/footprint.js'
import type { Verdict } from '../contract/verdict.js'
import { failureNote } from './failure-note.js'
import { JobMemory } from './job-memory.js'
import { JobRun, type Serving, timeOf } from './job-run.js'
import type { Job } from './job-types.js'

/** The options of every queue's worker. */
export interface JobOptions extends Terms {
  /** A job is set aside once this many workers have died while they had it. Its last try runs alone. Default 5. */
  maxCrashes?: number
}

/** Gives a job back untouched. */
export const RELEASE: Verdict = Object.freeze({ kind: 'later', wait: 0, failed: false })

const DONE: Verdict = Object.freeze({ kind: 'done' })

const OUTAGE_WAIT = 1000

/** Middleware could not reach what it needs, as `dedupe` its store. The method did not start, so no attempt is used. */
const isOutage = (result: Result): boolean =>
  isRefused(result) && result.exception?.fields?.code === 'unavailable'

const waitAfter = (terms: Terms, failures: number): number =>
  backoff({ delay: 1000, maxDelay: 600_000, ...terms.backoff })(failures)

const mailboxOf = (run: JobRun): Verdict['mailbox'] => (run.hasMailbox ? 'open' : undefined)

const isRepeat = (job: Job): boolean => job.failures + job.crashes > 0

export function crashLimit(options: JobOptions): number {
  return numberOption('maxCrashes', options.maxCrashes, 5)
}

export type JobRunner = (job: Job, serving: Serving) => Verdict | Promise<Verdict>

function setAside(exception: EncapsulatedException, thrown = exception, reply?: Payload): Verdict {
  return { kind: 'failed', exception, reply, notes: { failure: failureNote(thrown) } }
}

/** A job also fails when its result cannot be stored, and may fail again after an operator's retry. */
function afterFailure(call: Message, exception: EncapsulatedException, { tracked }: Job): Message {
  const [result] = call.arguments as [Result]
  const failure = result.exception
    ? result
    : { exception: forwardable(exception, false), identifier: result.identifier }
  const identifier = result.identifier && `${result.identifier}-failed${tracked?.retries || ''}`
  return { ...call, arguments: [failure], identifier }
}

/** Returns a function that runs a job and never throws or rejects. */
export function jobRunner(codec: BasicMessageCodec, options: JobOptions): JobRunner {
  const own = termsIn(options) ?? {}
  const maxCrashes = crashLimit(options)
  const memory = new JobMemory()

  function termsOf({ terms }: Message): Terms {
    return terms ? { ...termsIn(terms.producer ?? {}), ...own, ...termsIn(terms) } : own
  }

  function later(job: Job, run: JobRun, wait: number, failure?: EncapsulatedException): Verdict {
    const notes = job.tracked && { progress: run.progress, failure: failure && failureNote(failure) }
    return {
      kind: 'later',
      wait: Math.min(wait, LONGEST_WAIT),
      failed: failure !== undefined,
      holdsGroup: run.postponed?.group,
      mailbox: mailboxOf(run),
      notes,
    }
  }

  function ended(
    job: Job,
    run: JobRun,
    exception: EncapsulatedException | undefined,
    reply: Payload,
  ): Verdict {
    if (!job.tracked) return exception ? setAside(exception, run.thrown, reply) : { kind: 'done', reply }
    // A job whose Result cannot be stored counts as failed.
    const failure = exception ?? (isRefusal(reply) ? encapsulate(decodeRefusal(reply)) : undefined)
    const notes = {
      outcome: reply,
      progress: run.progress,
      failure: failure && failureNote(run.thrown ?? failure),
    }
    const mailbox = mailboxOf(run)
    return failure ? { kind: 'failed', exception: failure, notes, mailbox } : { kind: 'done', notes, mailbox }
  }

  function endCancelled(job: Job, run: JobRun, onError: ErrorListener): Verdict | Promise<Verdict> {
    const error = new AsirError('aborted', `The job ${quote(job.tracked?.id)} was cancelled`, {
      mayHaveRun: true,
    })
    const notes = { progress: run.progress }
    const verdict: Verdict = {
      kind: 'failed',
      exception: encapsulate(error),
      cancelled: true,
      mailbox: 'open',
      notes,
    }
    const call = continuationAfter(job, error)
    return call ? store(job, call, verdict, onError) : verdict
  }

  function conclude(
    job: Job,
    run: JobRun,
    terms: Terms,
    result: Result,
    serving: Serving,
  ): Verdict | Promise<Verdict> {
    const { exception } = result
    const { ending } = run
    // Whatever middleware has made of what the method threw.
    if (typeof ending === 'object') return { ...later(job, run, ending.suspend), mailbox: 'suspended' }
    if (ending === 'cancelled') return endCancelled(job, run, serving.onError)
    if (exception) {
      if (run.isExcused) return RELEASE
      const retryDecision = run.retryDecision ?? run.judge(exception)
      if (run.postponed !== undefined) return later(job, run, Math.max(1, run.postponed.delay))
      if (!job.wantsReply && isOutage(result)) return later(job, run, OUTAGE_WAIT)
      if (retryDecision === 'again') return later(job, run, waitAfter(terms, job.failures + 1), run.thrown)
    }
    // Whoever cancelled the job has told its continuation.
    if (run.cancelled) return RELEASE
    const verdict = finish(job, run, result, serving.onError)
    return run.continuation ? proceed(job, run.continuation, terms, verdict, serving) : verdict
  }

  /** A continuation is part of its job: it has run or is stored before the job ends, so that no crash in between loses it. */
  async function proceed(
    job: Job,
    given: Message,
    terms: Terms,
    deciding: Verdict | Promise<Verdict>,
    serving: Serving,
  ): Promise<Verdict> {
    const verdict = await deciding
    await serving.slots.takeBack(job)
    let call = given
    if (verdict.kind === 'failed') {
      // Another worker may have the job by now, and succeed.
      await job.holding?.confirm()
      if (job.holding?.isLost) return RELEASE
      call = afterFailure(given, verdict.exception, job)
    }
    const run = new JobRun(job, call, codec, false, serving)
    run.isContinuation = true
    if (Number.isFinite(terms.runTimeout)) run.limit(terms.runTimeout as number)
    const attempt = async (): Promise<Result> => serving.handler({ ...call }, run)
    const hasFailed = await attempt().then(
      ({ exception }) => exception !== undefined,
      () => true,
    )
    run.end()
    await run.log?.written
    if (!hasFailed) return verdict
    const wait = Math.min(run.postponed?.delay ?? waitAfter(terms, 1), LONGEST_WAIT)
    return store(job, { ...call, terms, delay: dueIn(wait) }, verdict, serving.onError)
  }

  async function store(job: Job, call: Message, verdict: Verdict, onError: ErrorListener): Promise<Verdict> {
    try {
      return (await job.holding?.put(call)) === false ? RELEASE : verdict
    } catch (cause) {
      const error = wrapError(cause, 'unavailable', 'Cannot store the continuation of a job', true)
      onError(error, call)
      return refuse(job, error)
    }
  }

  function finish(job: Job, run: JobRun, result: Result, onError: ErrorListener): Verdict | Promise<Verdict> {
    const { exception } = result
    if (!job.wantsReply && !job.tracked) return exception ? setAside(exception, run.thrown) : DONE
    const encode = codec.encodeReply ?? codec.encodeResult
    const reply = encode.call(codec, isRepeat(job) ? resultAfterRunning(result) : result, onError)
    return reply instanceof Promise
      ? reply.then((read) => ended(job, run, exception, read))
      : ended(job, run, exception, reply)
  }

  function refuse(job: Job, cause: unknown): Verdict {
    const exception = encapsulate(cause)
    const refusal = (): Payload => codec.encodeRefusal(isRepeat(job) ? errorAfterRunning(cause) : cause)
    if (job.tracked)
      return { kind: 'failed', exception, notes: { outcome: refusal(), failure: failureNote(exception) } }
    return setAside(exception, undefined, job.wantsReply ? refusal() : undefined)
  }

  function continuationAfter(job: Job, error: AsirError): Message | undefined {
    // Decoding it may be what kills the workers.
    if (job.crashes > maxCrashes + 1) return undefined
    try {
      const message = codec.decodeMessage(job.payload)
      const result = { exception: forwardable(encapsulate(error), false), identifier: message.identifier }
      return (
        message.continueWith && {
          ...continuationOf(message, message.continueWith, result),
          terms: termsOf(message),
        }
      )
    } catch {
      // What cannot be decoded names no continuation.
      return undefined
    }
  }

  function giveUp(job: Job, onError: ErrorListener): Verdict | Promise<Verdict> {
    const error = new AsirError(
      'unforwardable',
      `${job.crashes} workers died while they had this job (maxCrashes)`,
    )
    onError(error)
    const call = continuationAfter(job, error)
    return call ? store(job, call, refuse(job, error), onError) : refuse(job, error)
  }

  /** A new method's job may hold a class, or be in a format, that only a newer worker knows. */
  function undecodable(job: Job, cause: unknown, { awaitMethod, onError }: Serving): Verdict {
    const name =
      job.tracked?.id ??
      String(toBytes(job.payload).reduce((hash, byte) => Math.imul(hash ^ byte, 16_777_619), 1))
    const wait = job.defect ? undefined : awaitMethod?.(name, timeOf(job))
    if (wait !== undefined) return { kind: 'later', wait, failed: false }
    onError(cause)
    return refuse(job, cause)
  }

  /** A job that waits for memory keeps only its payload, and is decoded again. */
  async function runLater(
    room: Promise<void>,
    size: number,
    ...args: Parameters<JobRunner>
  ): Promise<Verdict> {
    await room
    try {
      return await start(...args, true)
    } finally {
      memory.release(size)
    }
  }

  function start(job: Job, serving: Serving, hasRoom = false): Verdict | Promise<Verdict> {
    if (job.holding?.isLost) return RELEASE
    if (job.crashes >= maxCrashes && !job.defect) return giveUp(job, serving.onError)
    let message: Message
    let terms: Terms
    let size: number
    try {
      if (job.defect) throw job.defect
      message = codec.decodeMessage(job.payload)
      size = footprint(message, job.payload.length)
      terms = termsOf(message)
    } catch (cause) {
      return undecodable(job, cause, serving)
    }
    if (job.waited || job.failures > 0) endDelay(message)
    const wait = remainingDelay(message)
    if (wait > 0) return { kind: 'later', wait, failed: false }
    if (hasRoom) size = 0
    const room = memory.take(size)
    if (room) return runLater(room, size, job, serving)
    if (!job.wantsReply) message.oneWay = true
    const { attempts = 1, runTimeout = Number.POSITIVE_INFINITY } = terms
    const run = new JobRun(job, message, codec, job.failures + 1 < attempts, serving)
    if (job.holding) job.holding.run = run
    if (Number.isFinite(runTimeout)) run.limit(runTimeout)
    // The handler gave up, as when the server closes. The job is released without counting a failure.
    const release = (): Verdict => {
      run.end()
      memory.release(size)
      return RELEASE
    }
    const onResult = (result: Result): Verdict | Promise<Verdict> => {
      memory.release(size)
      size = 0
      run.end()
      // Only the job's holder can add to its log.
      if (run.log) return run.log.written.then(() => conclude(job, run, terms, result, serving))
      return conclude(job, run, terms, result, serving)
    }
    try {
      const outcome = serving.handler(message, run)
      if (!(outcome instanceof Promise)) return onResult(outcome)
      const verdict = outcome.then(onResult, release)
      return job.tracked && job.tracker
        ? verdict.finally(job.tracker.watch(job, () => run.cancel()))
        : verdict
    } catch {
      return release()
    }
  }

  return start
}
