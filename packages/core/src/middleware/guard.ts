import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import { isThenable } from '../base/thenable.js'
import { callName } from '../message/identity.js'
import type { Message, Middleware } from '../message/message.js'
import { throwIfRefusal } from '../message/returned-refusal.js'
import { StatusError } from '../message/status-error.js'
import { type CallContext, servedCall } from '../service/current-call.js'
import { type MethodOf, scopeOf } from './scope.js'

/** Gives, or resolves with, something truthy to let the call run. An Error or a Response refuses it, as does a throw. */
export type GuardCheck = (context: CallContext, message: Message) => unknown

/** Server middleware that refuses a service's calls, with status 403, unless `allows` says yes. */
export function guard(target: object, allows: GuardCheck): Middleware
/** The same for one method or several. */
export function guard<Target extends object>(
  target: Target,
  methods: MethodOf<Target> | readonly MethodOf<Target>[],
  allows: GuardCheck,
): Middleware
export function guard(target: object, ...rest: unknown[]): Middleware {
  const allows = rest.pop() as GuardCheck
  if (typeof allows !== 'function')
    throw new AsirError('invalid', `guard's last argument must be a function, not ${quote(allows)}`)
  const methods = rest.length === 0 ? undefined : (rest.flat() as string[])
  if (methods?.length === 0) throw new AsirError('invalid', 'guard was given an empty list of methods')
  const { covers } = scopeOf('guard', target, methods)

  return async (message, next) => {
    const call = servedCall(message)
    if (!call) throw new AsirError('invalid', 'guard() belongs in the use option of serve, not of a client')
    if (!covers(message) || methods?.includes(message.selector) === false) return next(message)
    const given = allows(call.context, message)
    const answer = isThenable(given) ? await given : given
    if (answer === true) return next(message)
    const refused = `${callName(message)} is not allowed for this caller`
    throwIfRefusal(answer, refused)
    if (answer) return next(message)
    throw new StatusError(403, refused)
  }
}
