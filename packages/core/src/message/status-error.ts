import { AsirError, type AsirErrorOptions } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import { sharedState } from '../base/shared-state.js'
import { registerClass } from '../values/class-registry.js'

/** An error that is meant for the caller. `forwardable` always lets it through. */
export interface StatusError extends Error {
  /** From 400 to 599. */
  readonly status: number
}

interface StatusErrorClass {
  new (status: number, message: string, options?: ErrorOptions): StatusError
  readonly prototype: StatusError
}

export function isErrorStatus(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 400 && (value as number) < 600
}

function defineStatusError(): StatusErrorClass {
  class StatusError extends Error {
    readonly status: number

    constructor(status: number, message: string, options?: ErrorOptions) {
      if (!isErrorStatus(status))
        throw new AsirError('invalid', `StatusError takes a status from 400 to 599, not ${quote(status)}`)
      super(message, options)
      this.status = status
    }
  }
  Object.defineProperty(StatusError.prototype, 'name', {
    value: 'StatusError',
    writable: true,
    configurable: true,
  })
  // The prefix leaves the plain name to a program's own class.
  return registerClass(StatusError, { name: 'asir.StatusError' })
}

/** `throw new StatusError(401, 'Log in first')`. The caller gets the class, the message and the status. */
export const StatusError: StatusErrorClass = /* @__PURE__ */ sharedState('status-error', defineStatusError)

const refusals = sharedState('refusals', () => new WeakSet<object>())

/**
 * An error with which ASIR itself refuses a call. It reveals nothing about the server, so the caller may always see it.
 */
export function refusal(
  code: 'invalid' | 'not_found',
  text: string,
  options: Pick<AsirErrorOptions, 'issues'> = {},
): AsirError {
  return asOwnRefusal(new AsirError(code, text, { ...options, status: code === 'invalid' ? 400 : 404 }))
}

/** Marks an error as one that `forwardable` lets through. */
export function asOwnRefusal(error: AsirError): AsirError {
  refusals.add(error)
  return error
}

export function isOwnRefusal(thrown: unknown): boolean {
  return refusals.has(thrown as object)
}
