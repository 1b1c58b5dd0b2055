import type { Result } from '../message/message.js'
import type { CurrentCall } from '../service/current-call.js'

/** A call as a server makes it. */
export interface CheckedCall extends CurrentCall {
  /** Set if `method` made the method that it reached. */
  readonly declared?: unknown
  readonly ran?: boolean
  skipsBody?: boolean
}

/**
 * For server middleware that answers in a method's place, as a cache does. It runs the later middleware and the
 * method's checks, but not its body. Gives the Result that refuses the call, or undefined if it would have run.
 */
export async function checkOnly(
  call: CurrentCall,
  next: () => Promise<Result | undefined>,
): Promise<Result | undefined> {
  const served: CheckedCall = call
  served.skipsBody = true
  try {
    const result = await next()
    return served.skipsBody ? (result ?? {}) : undefined
  } finally {
    served.skipsBody = false
  }
}
