import { AsirError } from '../../../base/asir-error.js'
import { type BackoffOptions, backoff } from '../../../base/backoff.js'
import { numberOption } from '../../../base/options.js'
import type { Payload } from '../../../base/payload.js'
import type { MessageCodec } from '../../../encoding/message-codec.js'
import { errorAfterRunning, isRefused, resultAfterRunning } from '../../../message/certainty.js'
import { endDelay, remainingDelay } from '../../../message/delay.js'
import { encapsulate } from '../../../message/exception.js'
import type { EncapsulatedException, Message, Result } from '../../../message/message.js'
import type { ErrorListener, Handler } from '../../../transport/transport.js'

/** The options of every queue's worker. */
export interface JobOptions {
  /** Runs of a job whose method throws, the first included. Then it is set aside. Default 1. */
  attempts?: number
  /** The waits between those runs. Default: 1 s, doubling to 10 minutes. */
  backoff?: BackoffOptions
  /** A job is set aside once this many workers have died while they had it. Its last try runs alone. Default 5. */
  maxCrashes?: number
}

/** A claimed message, and what its queue remembers of it. */
export interface Job {
  readonly payload: Payload
  /** Earlier runs that threw. */
  readonly failures: number
  /** Earlier claims that never ended. */
  readonly crashes: number
  /** A caller waits for the Result. */
  readonly wantsReply?: boolean
  /** Its queue has held it for its delay. */
  readonly waited?: boolean
  /** Why it cannot run, if its queue knows that already. */
  readonly defect?: unknown
}

/** What a queue must do with a job. `reply` is present when a caller waits for it. */
export type Verdict =
  | { kind: 'done'; reply?: Payload }
  /** Put it back for `wait` ms. With `failed`, count one more failure. */
  | { kind: 'later'; wait: number; failed: boolean }
  | { kind: 'failed'; exception: EncapsulatedException; reply?: Payload }

/** Gives a job back untouched. */
export const RELEASE: Verdict = Object.freeze({ kind: 'later', wait: 0, failed: false })

const OUTAGE_WAIT = 1000

/** Middleware could not reach what it needs, as `dedupe` its store. The method did not start, so no attempt is used. */
const isOutage = (result: Result): boolean =>
  isRefused(result) && result.exception?.fields?.code === 'unavailable'

const isRepeat = (job: Job): boolean => job.failures + job.crashes > 0

export function crashLimit(options: JobOptions): number {
  return numberOption('maxCrashes', options.maxCrashes, 5)
}

export type JobRunner = (job: Job, handler: Handler, onError: ErrorListener) => Verdict | Promise<Verdict>

/** Returns a function that runs a job and never throws or rejects. */
export function jobRunner(codec: MessageCodec, options: JobOptions): JobRunner {
  const attempts = numberOption('attempts', options.attempts, 1)
  const maxCrashes = crashLimit(options)
  const waitAfter = backoff({ delay: 1000, maxDelay: 600_000, ...options.backoff })
  // The handler gave up, as when the server closes. That is no fault of the job.
  const release = (): Verdict => RELEASE

  function judge(job: Job, result: Result, onError: ErrorListener): Verdict | Promise<Verdict> {
    const { exception } = result
    if (exception && !job.wantsReply && isOutage(result))
      return { kind: 'later', wait: OUTAGE_WAIT, failed: false }
    if (exception && job.failures + 1 < attempts)
      return { kind: 'later', wait: waitAfter(job.failures + 1), failed: true }
    const reply = job.wantsReply
      ? codec.encodeReply(isRepeat(job) ? resultAfterRunning(result) : result, onError)
      : undefined
    const verdict = (reply: Payload | undefined): Verdict =>
      exception ? { kind: 'failed', exception, reply } : { kind: 'done', reply }
    return reply instanceof Promise ? reply.then(verdict) : verdict(reply)
  }

  return (job, handler, onError) => {
    let message: Message
    try {
      if (job.defect) throw job.defect
      if (job.crashes >= maxCrashes) {
        throw new AsirError(
          'unforwardable',
          `${job.crashes} workers died while they had this job (maxCrashes)`,
        )
      }
      message = codec.decodeMessage(job.payload)
    } catch (cause) {
      onError(cause)
      return {
        kind: 'failed',
        exception: encapsulate(cause),
        reply: job.wantsReply
          ? codec.encodeRefusal(isRepeat(job) ? errorAfterRunning(cause) : cause)
          : undefined,
      }
    }
    if (job.waited || job.failures > 0) endDelay(message)
    const wait = remainingDelay(message)
    if (wait > 0) return { kind: 'later', wait, failed: false }
    if (!job.wantsReply) message.oneWay = true
    try {
      const outcome = handler(message, { retriesOnFailure: job.failures + 1 < attempts })
      return outcome instanceof Promise
        ? outcome.then((result) => judge(job, result, onError), release)
        : judge(job, outcome, onError)
    } catch {
      return release()
    }
  }
}
