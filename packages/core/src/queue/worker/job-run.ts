import { LazyAbort } from '../../base/abort.js'
import { AsirError } from '../../base/asir-error.js'
import type { Payload } from '../../base/payload.js'
import { realTime } from '../../base/real-time.js'
import { after } from '../../base/timers.js'
import type { BasicMessageCodec } from '../../encoding/message-codec.js'
import { isRefusal } from '../../encoding/refusal.js'
import { toThrown } from '../../message/exception.js'
import { callName, identify } from '../../message/identity.js'
import { Permanent, RetryLater } from '../../message/job-errors.js'
import type { EncapsulatedException, Message } from '../../message/message.js'
import { asOwnRefusal, isOwnRefusal } from '../../message/status-error.js'
import type { CurrentJob } from '../../transport/jobs.js'
import type { Ending } from '../../transport/journal.js'
import type { Delivery, ErrorListener, Handler, RetryDecision } from '../../transport/transport.js'
import { JobLog } from './job-log.js'
import type { Job } from './job-types.js'
import { openJournal } from './open-journal.js'
import type { AwaitMethod } from './unknown-methods.js'
import type { WorkerSlots } from './worker-slots.js'

/** ASIR itself has refused the call, as `validate` does, and would refuse it again. */
const isPermanentRefusal = (thrown: unknown): boolean =>
  isOwnRefusal(thrown) && !(thrown as AsirError).mayHaveRun

/** What the jobs of one worker share. */
export interface Serving {
  readonly handler: Handler
  readonly onError: ErrorListener
  readonly slots: WorkerSlots
  /** Set under `awaitMethods`. */
  readonly awaitMethod: AwaitMethod | undefined
}

/** By its broker's clock. */
export const timeOf = ({ clockLead }: Job): number =>
  clockLead === undefined ? Date.now() : Math.floor(realTime.now() + clockLead)

/** One attempt at a job, as its method and middleware see it. */
export class JobRun extends LazyAbort implements Delivery {
  readonly retriesOnFailure: boolean
  interrupted: Promise<never> | undefined = undefined
  /** What the method threw, before `forwardable`. */
  thrown: EncapsulatedException | undefined = undefined
  retryDecision: RetryDecision | undefined = undefined
  /** Set by `RetryLater`, and for a method that is awaited. */
  postponed: Pick<RetryLater, 'delay' | 'group'> | undefined = undefined
  log: JobLog | undefined = undefined
  /** It has opened its job's mailbox. */
  hasMailbox = false
  /** Set through its journal. */
  ending: Ending | undefined = undefined
  /** It runs a continuation, to which the job's journal does not belong. */
  isContinuation = false
  progress: Payload | undefined = undefined
  cancelled = false
  /** It no longer holds its job, so only a success of it counts. */
  lost = false
  /** The call of its continuation, once its method has ended for good. */
  continuation: Message | undefined = undefined
  readonly #claimed: Job
  readonly #message: Message
  readonly #codec: BasicMessageCodec
  readonly #serving: Serving
  /** As it was stored, since middleware may give one to a message that has none. */
  readonly #identifier: string | undefined
  #startTimer: (() => () => void) | undefined
  #stopTimer: (() => void) | undefined
  #isOver = false
  #isSignalRead = false

  constructor(
    claimed: Job,
    message: Message,
    codec: BasicMessageCodec,
    hasAttempts: boolean,
    serving: Serving,
  ) {
    super()
    this.#claimed = claimed
    this.#message = message
    this.#codec = codec
    this.#serving = serving
    this.#identifier = message.identifier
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
    return {
      id,
      attempt: failures + 1,
      progress: (value) => this.#report(value),
      log: (value) => this.#log(value),
    }
  }

  get isOver(): boolean {
    return this.#isOver || this.aborted
  }

  get openJournal(): Delivery['openJournal'] {
    const { tracked, tracker } = this.#claimed
    const journals = tracked && !this.isContinuation ? tracker?.journals : undefined
    if (!journals?.mailboxes || this.hasMailbox) return undefined
    return () => {
      this.hasMailbox = true
      return openJournal(this.#claimed, this, journals)
    }
  }

  now(): number {
    return timeOf(this.#claimed)
  }

  /** It reports nothing, since the job may only have been removed. */
  giveUp(): Error {
    const error = new AsirError('aborted', `${callName(this.#message)} no longer holds its job`, {
      mayHaveRun: true,
    })
    if (this.isOver) return this.signal.reason ?? error
    this.cancelled = true
    this.abort(error)
    return error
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

  lendSlot(): () => Promise<void> | undefined {
    const { slots } = this.#serving
    if (!this.#isOver) slots.lend(this.#claimed)
    return () => {
      const taken = slots.takeBack(this.#claimed)
      return taken && this.untimed(taken)
    }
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
    this.#serving.onError(error, this.#message)
  }

  cancel(): void {
    this.cancelled = true
    this.abort(new AsirError('aborted', 'The job was cancelled'))
  }

  judge(exception: EncapsulatedException, isUnknown = false): RetryDecision {
    const thrown = toThrown(exception)
    this.thrown = exception
    const { ending } = this
    if (typeof ending === 'object') this.postponed = { delay: ending.suspend }
    else if (thrown instanceof RetryLater && !ending) this.postponed = thrown
    else if (isUnknown || ending === 'unknown') this.#awaitMethod()
    if (this.isExcused || this.postponed !== undefined || ending === 'cancelled')
      this.retryDecision = 'excused'
    else if (ending) this.retryDecision = ending === 'again' ? 'again' : 'last'
    else if (thrown instanceof Permanent || isPermanentRefusal(thrown)) this.retryDecision = 'last'
    else this.retryDecision = this.retriesOnFailure ? 'again' : 'last'
    return this.retryDecision
  }

  end(): void {
    this.#isOver = true
    this.#stopTimer?.()
  }

  #awaitMethod(): void {
    const name = this.#identifier ?? callName(this.#message)
    const delay = this.#serving.awaitMethod?.(name, this.now())
    if (delay !== undefined) this.postponed = { delay }
  }

  #log(value: unknown): Promise<void> {
    const { tracker, tracked } = this.#claimed
    if (!tracked || !tracker?.journals || this.#isOver) return Promise.resolve()
    this.log ??= new JobLog(this.#claimed, tracker.journals, this.#codec)
    return this.log.add(value, new Date(this.now()))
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
