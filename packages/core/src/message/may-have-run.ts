import { AsirError } from '../base/asir-error.js'
import { encapsulate, toThrown } from './exception.js'
import type { Result } from './message.js'

// `mayHaveRun: false` is about one call. An error that says so may come from another call that middleware or a hook
// made, or from a later attempt, so whoever knows that this call may have run passes the outcome through here.

export function certainlyDidNotRun(error: unknown): boolean {
  return error instanceof AsirError && !error.mayHaveRun
}

/** The Result is a refusal, as for a method that is not served. */
export function isRefused(result: Result | undefined): boolean {
  return result?.exception?.fields?.mayHaveRun === false && certainlyDidNotRun(toThrown(result.exception))
}

/** A copy, since other calls may share the error. */
export function errorAfterRunning(error: unknown): unknown {
  if (!certainlyDidNotRun(error)) return error
  const original = error as AsirError
  const copy = new AsirError(original.code, original.message, { cause: original.cause })
  Object.setPrototypeOf(copy, Object.getPrototypeOf(original))
  // The status was that of another call's refusal.
  const { status: _, ...fields } = original
  return Object.assign(copy, fields, { stack: original.stack, mayHaveRun: true })
}

export function resultAfterRunning<Given extends Result | undefined>(result: Given): Given {
  if (!result?.exception || !isRefused(result)) return result
  const exception = encapsulate(errorAfterRunning(toThrown(result.exception)))
  if (result.exception.stack === undefined) delete exception.stack
  return { ...result, exception }
}

/** Records whether any send of one call may have run it, and corrects `mayHaveRun` in the call's outcome to match. */
export class SendHistory {
  mayHaveRun = false
  #out = 0

  async watch(sending: Promise<Result | undefined>): Promise<Result | undefined> {
    this.#out++
    try {
      const result = await sending
      if (!isRefused(result)) this.mayHaveRun = true
      return result
    } catch (error) {
      if (!certainlyDidNotRun(error)) this.mayHaveRun = true
      throw error
    } finally {
      this.#out--
    }
  }

  async conclude(work: () => Promise<Result | undefined>): Promise<Result | undefined> {
    try {
      const result = await work()
      return this.mayHaveRun || this.#out > 0 ? resultAfterRunning(result) : result
    } catch (error) {
      throw this.mayHaveRun || this.#out > 0 ? errorAfterRunning(error) : error
    }
  }
}

/**
 * Marks the cause of a lost connection as `mayHaveRun`, because it does not show whether the calls that were out on it
 * ran.
 */
export function asLoss(cause: unknown): unknown {
  return certainlyDidNotRun(cause)
    ? new AsirError('connection_lost', (cause as AsirError).message, { cause })
    : cause
}
