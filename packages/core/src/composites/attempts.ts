import { AsirError, type AsirErrorCode, describeError } from '../base/asir-error.js'
import { capture } from '../message/capture.js'
import { toThrown } from '../message/exception.js'
import { callName, identify } from '../message/identity.js'
import { certainlyDidNotRun, SendHistory } from '../message/may-have-run.js'
import type { Message, Result } from '../message/message.js'
import { isRejected } from '../message/rejection.js'
import { holdsStream } from '../streams/holds-stream.js'
import { alreadyRead } from '../streams/refusals.js'
import { isSingleUse } from '../streams/source.js'
import { stateOf } from '../streams/stream.js'
import { aborted } from '../transport/failures.js'
import { timeBudget } from '../transport/time-budget.js'
import type { SendOptions, Transport } from '../transport/transport.js'
import { PendingStream } from './pending-stream.js'

/** Which failures `retry` and `fallback` act on. By default, only those where the method certainly did not run. */
export interface AttemptOptions {
  /** Running twice does no harm, so also act when the method may have run. */
  idempotent?: boolean
  /** Decides instead. It also sees what the service threw. */
  when?: (error: unknown, message: Message) => boolean
  /** Ends one attempt after this many ms. The call's own `timeout` covers all attempts together. */
  attemptTimeout?: number
  /** Hears of each failure that is acted on. */
  onError?: (error: unknown, message: Message) => unknown
  /** Runs when no attempt is left, before the call rejects with `error`. */
  onFailure?: (error: AsirError, message: Message) => unknown
}

export const ATTEMPT_OPTIONS = {
  idempotent: 1,
  when: 1,
  attemptTimeout: 1,
  onError: 1,
  onFailure: 1,
} as const

export function hasCode(error: unknown, ...codes: AsirErrorCode[]): boolean {
  return error instanceof AsirError && codes.includes(error.code)
}

/**
 * A server's guard, schema or context refused a one-way call, where a two-way call gets that as its Result. Or a check
 * in front of the server refused the request.
 */
const failedCheck = (error: unknown): boolean =>
  (isRejected(error) && !hasCode(error, 'unavailable', 'overloaded')) ||
  (error instanceof AsirError && (error.status === 401 || error.status === 403))

/** Sending the same message the same way would only fail the same way. */
export function isPermanent(error: unknown): boolean {
  if (failedCheck(error)) return true
  return hasCode(error, 'encode', 'decode', 'too_large', 'signature', 'invalid', 'not_found')
}

/** The error shows that the transport is unhealthy, rather than that this message or its caller is at fault. */
export function isOutage(error: unknown): boolean {
  return !isPermanent(error) && !hasCode(error, 'aborted')
}

/** The attempts to send one message: their failures, the time that is left, and whether it may have run. */
export class Attempts {
  readonly errors: unknown[] = []
  readonly #message: Message
  readonly #limits: SendOptions | undefined
  #nextLimits: () => SendOptions | undefined
  readonly #options: AttemptOptions
  readonly #sends = new SendHistory()
  /** Gives the caller a stream before its first item has shown which attempt it will read. */
  #answerEarly: ((result: Result) => void) | undefined
  #early: PendingStream | undefined

  constructor(
    message: Message,
    limits: SendOptions | undefined,
    passesReferences: boolean | undefined,
    options: AttemptOptions,
  ) {
    if (!passesReferences) capture(message)
    identify(message)
    this.#message = message
    this.#nextLimits = timeBudget(message, limits)
    this.#limits = limits
    this.#options = options
  }

  get mayHaveRun(): boolean {
    return this.#sends.mayHaveRun
  }

  get timeLeft(): number {
    return this.#nextLimits()?.timeout ?? Number.POSITIVE_INFINITY
  }

  /** `copy` numbers a send that is a call of its own, and no repeat, so that `dedupe` does not take it for one. */
  send(part: Transport, copy?: number): Promise<Result | undefined> {
    const limits = this.#nextLimits()
    if (limits?.signal?.aborted)
      return Promise.reject(aborted(part.address, this.#message, limits.signal, false))
    // A stream that is passed by reference may have been read by the last attempt, and nothing records whether it was.
    if (
      part.passesReferences &&
      this.errors.length > 0 &&
      this.mayHaveRun &&
      holdsStream(this.#message.arguments, isSingleUse)
    )
      return Promise.reject(alreadyRead())
    const { attemptTimeout } = this.#options
    const own =
      attemptTimeout === undefined ? limits : { ...limits, timeout: Math.min(attemptTimeout, this.timeLeft) }
    const message = this.#message
    const sent = copy === undefined ? message : { ...message, identifier: `${message.identifier}.${copy}` }
    return this.#sends.watch(part.send(sent, own))
  }

  /** Runs all the attempts. Once one may have run, no later refusal or failing hook can say that the call did not. */
  run(work: () => Promise<Result | undefined>): Promise<Result | undefined> {
    const { when, idempotent } = this.#options
    if (!when && !idempotent) return this.#sends.conclude(work)
    return new Promise((resolve, reject) => {
      this.#answerEarly = resolve
      const outcome = this.#sends.conclude(work)
      outcome.then(resolve, reject).then(() => this.#early?.follow(outcome))
    })
  }

  /** Throws what a stream throws before its first item, which may then be acted on like any other failure. */
  async #untilFirstItem(result: Result): Promise<Result> {
    this.#early ??= new PendingStream()
    const early = this.#early
    this.#answerEarly?.({ ...result, result: early.take() })
    this.#answerEarly = undefined
    // A subscription may be quiet for longer than the call's timeout, and the next attempt needs all of it.
    await early.begin(result.result).finally(() => {
      this.#nextLimits = timeBudget(this.#message, this.#limits)
    })
    return result
  }

  /**
   * Sends once. Gives the Result to pass on, or 'again' after a failure that is to be acted on, and throws any
   * other failure. `isWorthIt` narrows the default choice.
   */
  async try(part: Transport, isWorthIt: (error: unknown) => boolean): Promise<Result | undefined | 'again'> {
    const { when, idempotent } = this.#options
    let result: Result | undefined
    try {
      if (this.#early?.isLeft) return undefined
      result = await this.send(part)
      if ((when || idempotent) && result && stateOf(result.result))
        result = await this.#untilFirstItem(result)
    } catch (error) {
      // An error that the stream's producer threw comes from the service, so it is not a transport failure to retry.
      if (this.#early && !when && !(error instanceof AsirError)) throw error
      // Another transport may lack the check that this one made.
      if (!when && failedCheck(error)) throw error
      const allowed = when
        ? when(error, this.#message)
        : (idempotent || certainlyDidNotRun(error)) && isWorthIt(error)
      const wasAborted = this.#nextLimits()?.signal?.aborted && hasCode(error, 'aborted', 'timeout')
      if (!allowed || wasAborted) throw this.final(error)
      await this.record(error, certainlyDidNotRun(error))
      if (this.timeLeft > 0) return 'again'
      throw await this.giveUp('timeout', 'ran out of time')
    }
    if (!when || !result?.exception) return result
    const thrown = toThrown(result.exception)
    if (!when(thrown, this.#message)) return result
    await this.record(thrown, certainlyDidNotRun(thrown))
    return 'again'
  }

  /** Notes a failure here and in the message's metadata, where the next receiver can read it. */
  async record(error: unknown, didNotRun: boolean): Promise<void> {
    this.errors.push(error)
    if (!didNotRun) this.#sends.mayHaveRun = true
    const message = this.#message
    // The composite inside has noted its own failures already.
    if (!(error instanceof AsirError && error.errors)) {
      const earlier = message.metadata?.transportExceptions
      const note = error instanceof AsirError ? `${error.code}: ${error.message}` : describeError(error)
      const notes = [...(Array.isArray(earlier) ? earlier : []), note]
      message.metadata = { ...message.metadata, transportExceptions: notes }
    }
    await this.#options.onError?.(error, message)
  }

  /** A failure that is not acted on keeps its code, and carries those before it. */
  final(error: unknown): unknown {
    if (!(error instanceof AsirError) || (this.errors.length === 0 && !this.#sends.mayHaveRun)) return error
    const errors = this.errors.includes(error) ? this.errors : [...this.errors, error]
    const mayHaveRun = this.#sends.mayHaveRun || error.mayHaveRun
    return new AsirError(error.code, error.message, {
      cause: error.cause,
      status: error.status,
      errors,
      mayHaveRun,
    })
  }

  async giveUp(code: AsirErrorCode, what: string): Promise<AsirError> {
    const causes = [...new Set(this.errors.map(describeError))].join('; ')
    const error = new AsirError(code, `${callName(this.#message)} ${what}: ${causes}`, {
      cause: this.errors.at(-1),
      errors: this.errors,
      mayHaveRun: this.#sends.mayHaveRun,
    })
    await this.#options.onFailure?.(error, this.#message)
    return error
  }
}
