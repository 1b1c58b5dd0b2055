import { sharedState } from '../base/shared-state.js'
import { isError } from '../values/error-record.js'
import { encapsulate } from './exception.js'
import type { EncapsulatedException } from './message.js'

const records = sharedState('callers-errors', () => new WeakMap<Error, EncapsulatedException>())

/** Notes that the source of a caller's upload threw this. It is no fault of the server, and no secret from that caller. */
export function asCallersError(thrown: unknown): unknown {
  if (isError(thrown)) records.set(thrown, encapsulate(thrown))
  return thrown
}

/** Such an error as it arrived, without the fields that the server's code may have added since. */
export function callersError(thrown: unknown): EncapsulatedException | undefined {
  return records.get(thrown as Error)
}
