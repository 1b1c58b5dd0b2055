import { AsirError } from '../base/asir-error.js'
import { sharedState } from '../base/shared-state.js'
import { toThrown } from './exception.js'
import type { EncapsulatedException } from './message.js'

// A server's own code can refuse a call before there is a Result to say so in: a request's `context`, or the
// middleware in front of a one-way call. That travels as a refusal which carries the exception.

const rejected = sharedState('rejections', () => new WeakSet<object>())

/**
 * The refusal for such an exception. Its text leaves out the exception's message, because that text does not go through
 * the coder.
 */
export function rejection(exception: EncapsulatedException): AsirError {
  const status = exception.fields?.status
  const text = `the server's context or middleware refused the call${typeof status === 'number' ? ` with status ${status}` : ''}`
  return Object.assign(new AsirError('invalid', text), { exception })
}

/** The exception that a refusal from `rejection` carries. Undefined for any other. */
export function exceptionIn(refusal: unknown): EncapsulatedException | undefined {
  return refusal instanceof AsirError
    ? (refusal as { exception?: EncapsulatedException }).exception
    : undefined
}

/** What a one-way call rejects with. */
export function toRejected(exception: EncapsulatedException): unknown {
  const thrown = toThrown(exception)
  if (Object(thrown) === thrown) rejected.add(thrown as object)
  return thrown
}

/** The error is the server's own refusal of the call, which shows that the transport works. */
export function isRejected(error: unknown): boolean {
  return rejected.has(error as object)
}
