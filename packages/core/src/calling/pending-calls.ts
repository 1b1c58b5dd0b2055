import { onAbort } from '../base/abort.js'
import { Activity } from '../base/activity.js'
import { AsirError, type AsirErrorCode, wrapError } from '../base/asir-error.js'
import { type AsyncScope, currentScope } from '../base/async-hooks.js'
import { IdMap } from '../base/id-map.js'
import { LIMITS, numberOption } from '../base/options.js'
import { LONGEST_TIMER } from '../base/real-time.js'
import { startTimer, stopTimer, timersAreFaked } from '../base/system-timers.js'
import { after } from '../base/timers.js'
import { remainingDelay } from '../message/delay.js'
import { callName } from '../message/identity.js'
import type { Message, Result } from '../message/message.js'
import { exceptionIn, toRejected } from '../message/rejection.js'
import { inScope, outsideCalls } from '../service/current-call.js'
import { type StreamState, stateOf } from '../streams/stream.js'
import { aborted, closed, timedOut } from '../transport/failures.js'
import type { SendOptions } from '../transport/transport.js'

/** A call that has not settled. It settles once; later attempts do nothing. */
export interface PendingCall<State = unknown> {
  /** Counts up from 1 for each transport. */
  readonly id: number
  readonly message: Message
  /** It expects no Result, because the message or the transport is one-way. */
  readonly oneWay: boolean
  readonly settled: boolean
  /** The ms left until it times out. */
  readonly timeLeft: number
  /** Set this when the message leaves. A failure after that says that the method may have run. */
  sent: boolean
  /** Whatever the transport keeps for this call. */
  state: State
  resolve(result?: Result): void
  /** Rejects with an AsirError that names the address. `code` is for a cause that is not an AsirError. */
  fail(cause: unknown, code?: AsirErrorCode, mayHaveRun?: boolean): void
}

/** The options of `PendingCalls`. */
export interface PendingCallsOptions<State> {
  address: string | (() => string)
  /** The transport never brings a Result back. */
  oneWay?: boolean
  /** For calls that have no timeout of their own. Default 30,000. */
  timeout?: number
  /** Calls that may be pending at once; more are refused with `overloaded`. Default 100,000. */
  maxBuffered?: number
  /** Runs as a call settles. `cancelled` is set when a timeout, an abort or closing ended it. */
  onSettled?: (call: PendingCall<State>, cancelled?: AsirError) => void
}

export type Start<State> = (call: PendingCall<State>, options: SendOptions | undefined) => unknown

function failOnAbort(stream: StreamState, signal: AbortSignal, address: string, message: Message): void {
  void stream.ended.then(onAbort(signal, () => stream.fail(aborted(address, message, signal, true))))
}

class Call<State> implements PendingCall<State> {
  readonly id: number
  readonly message: Message
  readonly oneWay: boolean
  readonly promise: Promise<Result | undefined>
  readonly book: PendingCalls<State>
  readonly scope: AsyncScope = currentScope()
  fulfil!: (result: Result | undefined) => void
  reject!: (error: unknown) => void
  settled = false
  sent = false
  state = undefined as State
  timeout = 0
  deadline = 0
  signal: AbortSignal | undefined = undefined
  forgetSignal: (() => void) | undefined = undefined
  /** Set under fake timers. Only the fake timer then times the call out. */
  stopFakeTimer: (() => void) | undefined = undefined
  // An outbox's fields. They are declared here so that every call has the same hidden class.
  link: unknown = undefined
  size = 0
  alone = false
  urgent = false

  constructor(book: PendingCalls<State>, id: number, message: Message, oneWay: boolean) {
    this.book = book
    this.id = id
    this.message = message
    this.oneWay = oneWay
    this.promise = new Promise((fulfil, reject) => {
      this.fulfil = fulfil
      this.reject = reject
    })
  }

  get timeLeft(): number {
    return this.deadline - performance.now()
  }

  resolve(result?: Result): void {
    if (!this.book.release(this)) return
    const { identifier } = this.message
    if (result !== undefined && identifier !== undefined) result.identifier = identifier
    const stream = this.signal && stateOf(result?.result)
    if (stream) failOnAbort(stream, this.signal as AbortSignal, this.book.address, this.message)
    this.fulfil(this.oneWay ? undefined : result)
  }

  fail(
    cause: unknown,
    code: AsirErrorCode = this.sent ? 'connection_lost' : 'unavailable',
    mayHaveRun?: boolean,
  ): void {
    const exception = exceptionIn(cause)
    if (exception && !this.oneWay) this.resolve({ exception })
    if (!this.book.release(this)) return
    if (exception) this.reject(inScope(this.scope, () => toRejected(exception)))
    else this.reject(wrapError(cause, code, `${this.book.address}: ${callName(this.message)}`, mayHaveRun))
  }

  cancel(error: AsirError): void {
    if (this.book.release(this, error)) this.reject(error)
  }
}

/**
 * Runs work that may reach a user's code, such as a coder, in the async context in which its call was made. Without a
 * call, as for a frame that several share, it runs in nobody's.
 */
export function inContextOf<Value>(call: PendingCall | undefined, work: () => Value): Value {
  return call instanceof Call ? inScope(call.scope, work) : outsideCalls(work)
}

/**
 * The bookkeeping that every sending transport needs: ids to match answers by, timeouts, aborts, a limit, and
 * closing. It keeps the process alive exactly while a call is pending, so a transport can unref its sockets.
 */
export class PendingCalls<State = undefined> {
  readonly #options: PendingCallsOptions<State>
  readonly #calls = new IdMap<Call<State>>()
  readonly #activity = new Activity()
  readonly #timeout: number
  readonly #maxBuffered: number
  #lastId = 0
  #closed = false
  // One timer for the earliest deadline: a timer for each call would cost as much as encoding it.
  #timer: ReturnType<typeof setTimeout> | undefined
  #timerDue = 0

  constructor(options: PendingCallsOptions<State>) {
    this.#options = options
    this.#timeout = numberOption('timeout', options.timeout, LIMITS.timeout)
    this.#maxBuffered = numberOption('maxBuffered', options.maxBuffered, LIMITS.maxBuffered)
  }

  get address(): string {
    const { address } = this.#options
    return typeof address === 'string' ? address : address()
  }

  get size(): number {
    return this.#calls.size
  }

  get closed(): boolean {
    return this.#closed
  }

  get(id: number): PendingCall<State> | undefined {
    return this.#calls.get(id)
  }

  /** Oldest first. */
  values(): IterableIterator<PendingCall<State>> {
    return this.#calls.values()
  }

  /**
   * The body of a transport's `send`. Unless the call is refused, it runs `start` at once, which should encode
   * the message and see that the call gets settled. What `start` throws or rejects with fails the call.
   */
  send(message: Message, options: SendOptions | undefined, start: Start<State>): Promise<Result | undefined> {
    const signal = options?.signal
    if (this.#closed) return Promise.reject(closed(this.address, message, false))
    if (signal?.aborted) return Promise.reject(aborted(this.address, message, signal, false))
    const call = new Call(
      this,
      ++this.#lastId,
      message,
      this.#options.oneWay === true || message.oneWay === true,
    )
    this.#calls.add(call)
    this.#activity.begin()
    try {
      if (this.#calls.size > this.#maxBuffered) {
        throw new AsirError('overloaded', `${this.#maxBuffered} calls are already waiting (maxBuffered)`)
      }
      const delay = remainingDelay(message)
      call.timeout = numberOption('timeout', options?.timeout, this.#timeout, 0)
      const isEndless = call.timeout === Number.POSITIVE_INFINITY
      call.deadline = isEndless ? call.timeout : performance.now() + call.timeout + (call.oneWay ? 0 : delay)
      if (timersAreFaked() && !isEndless)
        call.stopFakeTimer = after(call.timeout + (call.oneWay ? 0 : delay), () => this.#timeOut(call))
      this.#watch(call.deadline)
      call.signal = signal
      if (signal)
        call.forgetSignal = onAbort(signal, () =>
          call.cancel(aborted(this.address, message, signal, call.sent)),
        )
      const started = start(call, options)
      if (started instanceof Promise) started.catch((cause) => call.fail(cause))
    } catch (cause) {
      call.fail(cause)
    }
    return call.promise
  }

  /**
   * Refuses new calls and waits for `flush`, which sends what is pending, and for the one-way calls to be handed
   * over. Then it rejects the calls that still await a Result.
   */
  async close(flush?: () => unknown): Promise<void> {
    this.#closed = true
    // Each call's own timeout bounds this wait, even if the flush never ends.
    await Promise.race([flush?.(), this.#activity.idle()])
    for (const call of this.#calls.values()) {
      if (!call.oneWay) call.cancel(closed(this.address, call.message, call.sent))
    }
    await this.#activity.idle()
    stopTimer(this.#timer)
    this.#timer = undefined
  }

  /** @internal Marks a call as settled, and forgets it. False if it has settled already. */
  release(call: Call<State>, cancelled?: AsirError): boolean {
    if (call.settled) return false
    call.settled = true
    call.forgetSignal?.()
    call.stopFakeTimer?.()
    this.#calls.delete(call.id)
    if (this.#calls.size === 0) this.#timer?.unref?.()
    this.#options.onSettled?.(call, cancelled)
    this.#activity.end()
    return true
  }

  #watch(deadline: number): void {
    if (this.#timer !== undefined && this.#timerDue <= deadline) {
      if (this.#calls.size === 1) this.#timer.ref?.()
      return
    }
    stopTimer(this.#timer)
    this.#timerDue = deadline
    const wait = Math.max(0, Math.min(Math.ceil(deadline - performance.now()), LONGEST_TIMER))
    this.#timer = startTimer(() => this.#expire(), wait)
  }

  #timeOut(call: Call<State>): void {
    call.cancel(timedOut(this.address, call.message, call.timeout, call.sent))
  }

  #expire(): void {
    this.#timer = undefined
    const now = performance.now()
    let next = Number.POSITIVE_INFINITY
    for (const call of this.#calls.values()) {
      if (call.stopFakeTimer) continue
      if (call.deadline <= now) this.#timeOut(call)
      else next = Math.min(next, call.deadline)
    }
    if (this.#calls.size > 0) this.#watch(next)
  }
}
