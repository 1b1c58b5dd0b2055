import { LazyAbort } from '../../base/abort.js'
import { AsirError } from '../../base/asir-error.js'
import type { Payload } from '../../base/payload.js'
import { after } from '../../base/timers.js'
import type { BasicMessageCodec } from '../../encoding/message-codec.js'
import { isRefusal } from '../../encoding/refusal.js'
import { toThrown } from '../../message/exception.js'
import { callName, identify } from '../../message/identity.js'
import { Permanent, RetryLater } from '../../message/job-errors.js'
import type { EncapsulatedException, Message } from '../../message/message.js'
import { asOwnRefusal, isOwnRefusal } from '../../message/status-error.js'
import type { CurrentJob } from '../../transport/jobs.js'
import type { Delivery, ErrorListener, RetryDecision } from '../../transport/transport.js'
import type { Job } from './job-types.js'

/** ASIR itself has refused the call, as `validate` does, and would refuse it again. */
const isPermanentRefusal = (thrown: unknown): boolean =>
  isOwnRefusal(thrown) && !(thrown as AsirError).mayHaveRun

/** One attempt at a job, as its method and middleware see it. */
export class JobRun extends LazyAbort implements Delivery {
  readonly retriesOnFailure: boolean
  interrupted: Promise<never> | undefined = undefined
  /** What the method threw, before `forwardable`. */
  thrown: EncapsulatedException | undefined = undefined
  retryDecision: RetryDecision | undefined = undefined
  /** Set by `RetryLater`. */
  postponed: number | undefined = undefined
  progress: Payload | undefined = undefined
  cancelled = false
  /** It no longer holds its job, so only a success of it counts. */
  lost = false
  /** The call of its continuation, once its method has ended for good. */
  continuation: Message | undefined = undefined
  readonly #claimed: Job
  readonly #message: Message
  readonly #codec: BasicMessageCodec
  readonly #onError: ErrorListener
  #startTimer: (() => () => void) | undefined
  #stopTimer: (() => void) | undefined
  #isOver = false
  #isSignalRead = false

  constructor(
    claimed: Job,
    message: Message,
    codec: BasicMessageCodec,
    hasAttempts: boolean,
    onError: ErrorListener,
  ) {
    super()
    this.#claimed = claimed
    this.#message = message
    this.#codec = codec
    this.#onError = onError
    this.retriesOnFailure = hasAttempts
  }

  override get signal(): AbortSignal {
    this.#isSignalRead = true
    return super.signal
  }

  /** It was told to stop, so what it throws says nothing of the job. */
  get isExcused(): boolean {
    return this.cancelled || (this.lost && this.#isSignalRead)
  }

  get job(): CurrentJob {
    const { tracked, failures } = this.#claimed
    const id = tracked?.id ?? identify(this.#message)
    return { id, attempt: failures + 1, progress: (value) => this.#report(value) }
  }

  limit(runTimeout: number): void {
    this.interrupted = new Promise((_, reject) => {
      this.#startTimer = () =>
        after(runTimeout, () => {
          const text = `${callName(this.#message)} ran for longer than ${runTimeout} ms (runTimeout)`
          const error = asOwnRefusal(new AsirError('timeout', text))
          // Rejects before aborting, or a method that throws as its signal aborts would hide the cause.
          reject(error)
          this.abort(error)
        })
    })
    this.interrupted.catch(() => {})
    this.#stopTimer = this.#startTimer?.()
  }

  untimed<Value>(wait: Promise<Value>): Promise<Value> {
    if (!this.#startTimer) return wait
    this.#stopTimer?.()
    return wait.finally(() => {
      this.#stopTimer?.()
      if (!this.#isOver) this.#stopTimer = this.#startTimer?.()
    })
  }

  takeContinuation(call: Message): void {
    this.continuation = call
  }

  lose(): void {
    if (this.#isOver || this.cancelled || this.lost) return
    this.lost = true
    const text = `${callName(this.#message)} no longer holds its job, because its claim has ended (lease)`
    const error = new AsirError('aborted', text, { mayHaveRun: true })
    this.abort(error)
    this.#onError(error, this.#message)
  }

  cancel(): void {
    this.cancelled = true
    this.abort(new AsirError('aborted', 'The job was cancelled'))
  }

  judge(exception: EncapsulatedException): RetryDecision {
    const thrown = toThrown(exception)
    this.thrown = exception
    if (thrown instanceof RetryLater) this.postponed = thrown.delay
    if (this.isExcused || this.postponed !== undefined) this.retryDecision = 'excused'
    else if (thrown instanceof Permanent || isPermanentRefusal(thrown)) this.retryDecision = 'last'
    else this.retryDecision = this.retriesOnFailure ? 'again' : 'last'
    return this.retryDecision
  }

  end(): void {
    this.#isOver = true
    this.#stopTimer?.()
  }

  #report(value: unknown): Promise<void> {
    const { tracker, tracked } = this.#claimed
    if (!tracked || !tracker || this.#isOver) return Promise.resolve()
    const payload = this.#codec.encodeResult({ result: value })
    if (isRefusal(payload))
      throw new AsirError('encode', 'this progress cannot be stored; give plain data, within maxPayload')
    this.progress = payload
    return tracker.report(this.#claimed, payload)
  }
}
