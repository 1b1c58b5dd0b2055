import type { RunningCall } from '../server/running-call.js'
import { context } from '../service/current-call.js'
import type { DeclaredCall } from './declared-call.js'

/**
 * For a function that wraps a method's body, as it is called: the call that a server is making of that very method.
 * Undefined if it was called directly, even by another served method. `last` is its last argument, which `method` makes the call.
 */
export function servedAs(method: object, self: unknown, last: unknown): RunningCall | undefined {
  const call = context.running as RunningCall | DeclaredCall | undefined
  if (!call) return undefined
  if ('served' in call) return call === last ? call.served : undefined
  const named: unknown = Object(self)[call.message.selector]
  // A spy or a tracer may have taken its place in the service.
  const isWrapped = (): boolean =>
    typeof named === 'function' && !Object.values(self as object).includes(method)
  return named === method || isWrapped() ? call : undefined
}
