import { quote } from '../base/options.js'
import { isError } from '../values/error-record.js'
import { isErrorStatus, StatusError } from './status-error.js'

/** By its tag, since a framework may have a Response class of its own. */
const isResponse = (value: unknown): value is Response =>
  Object.prototype.toString.call(value) === '[object Response]' ||
  (globalThis.Response !== undefined && value instanceof Response)

/**
 * Throws if a user's check gave an Error or a Response. Either was meant as a refusal, but is truthy and an object,
 * and so would let the caller in. A Response gives only its status, or 403 for one such as a redirect.
 */
export function throwIfRefusal(given: unknown, refused: string): void {
  if (isError(given)) throw given
  if (isResponse(given)) throw new StatusError(isErrorStatus(given.status) ? given.status : 403, refused)
}

/** Checks what a `context` function gave. Anything but an object or nothing was meant as a refusal, and throws. */
export function toContext(made: unknown): object | undefined {
  throwIfRefusal(made, 'The context refused the call')
  if (made === undefined || (typeof made === 'object' && made !== null)) return made
  throw new TypeError(`context must return an object, not ${quote(made)}`)
}
