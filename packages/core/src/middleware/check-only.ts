import type { Result } from '../message/message.js'
import type { CurrentCall } from '../service/current-call.js'

/** A call as a server makes it. */
export interface CheckedCall extends CurrentCall {
  /** Set if `method` made the method that it reached. */
  readonly declared?: unknown
  readonly ran?: boolean
  /** The times that it has got as far as its method's body. */
  readonly passes?: number
  inPlaceOfBody?: Result
}

/**
 * For server middleware that answers in a method's place, as a cache does. It runs the later middleware and the
 * method's checks, but not its body. Gives `answer` if the call passes them, and otherwise their refusal.
 */
export async function checkOnly(
  call: CurrentCall,
  next: () => Promise<Result | undefined>,
  answer: Result,
): Promise<Result | undefined> {
  const served: CheckedCall = call
  const { passes } = served
  // It stays set, since later middleware may call on again, or after it has answered.
  served.inPlaceOfBody = answer
  const outcome = next()
  await outcome.catch(() => {})
  return served.passes === passes ? outcome : answer
}
