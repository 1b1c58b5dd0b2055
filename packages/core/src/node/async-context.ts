import { AsyncLocalStorage } from 'node:async_hooks'
import { sharedState } from '../base/shared-state.js'
import type { Middleware } from '../message/message.js'
import { type CurrentCall, context, currentCall } from '../service/current-call.js'

/**
 * Server middleware that makes `currentCall()` work after an `await` too. It is opt-in because
 * AsyncLocalStorage slows every promise in the process on Node 20.
 */
export function asyncContext(): Middleware {
  const storage = sharedState('async-context', () => new AsyncLocalStorage<CurrentCall>())
  context.ambient = () => storage.getStore()
  context.enter = (call, work) => storage.run(call, work)
  return (message, next) => storage.run(currentCall(), next, message)
}
