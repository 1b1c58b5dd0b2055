// What stands between a call and a method's body.

import { quote } from '../base/options.js'
import { andThen, isThenable } from '../base/thenable.js'
import { callName } from '../message/identity.js'
import { errorAfterRunning } from '../message/may-have-run.js'
import type { Message } from '../message/message.js'
import { throwIfRefusal } from '../message/returned-refusal.js'
import { isOwnRefusal, StatusError } from '../message/status-error.js'
import { extraArguments, invalidArguments, located, refuseIfUnsafe } from '../middleware/schemas.js'
import { isLiteral, joinContext } from '../service/call-context.js'
import { isFields } from '../values/fields.js'
import type { Checked, StandardSchema } from '../values/standard-schema.js'
import type { MethodCall } from './builder-types.js'
import type { DeclaredCall } from './declared-call.js'

/** Throws or rejects to refuse the call. It gives a promise only if it must wait. */
export type Step = (call: DeclaredCall) => unknown

export type Check = (call: MethodCall, input: unknown) => unknown

const isPlainObject = (value: unknown): value is object => isFields(value) && isLiteral(value)

function obey(call: DeclaredCall, answer: unknown): void {
  if (answer === undefined || answer === true) return
  if (isPlainObject(answer)) {
    call.context = joinContext(call.context, answer)
    return
  }
  const refused = `${callName(call.message)} is not allowed for this caller`
  throwIfRefusal(answer, refused)
  if (!answer) throw new StatusError(403, refused)
  // Text may be a reason for refusing, and a list may be the empty result of a query.
  const given =
    typeof answer === 'string' ? 'text' : isFields(answer) ? 'an instance of a class' : quote(answer)
  throw new TypeError(
    `A check of ${callName(call.message)} gave ${given}, and must give true, false or a plain object such as { user }`,
  )
}

/** The refusal of a call that a check has made is the server's fault, and not its caller's. */
function rethrow(thrown: unknown): never {
  throw isOwnRefusal(thrown) ? errorAfterRunning(thrown) : thrown
}

export function checkStep(check: Check): Step {
  return (call) => {
    const answer = call.enter(() => check(call, call.input))
    return isThenable(answer)
      ? Promise.resolve(answer).then((given) => obey(call, given), rethrow)
      : obey(call, answer)
  }
}

function refuseExtras({ message, args }: DeclaredCall, count: number): void {
  const issues = extraArguments(args, count)
  if (issues.length > 0) throw invalidArguments(message, issues)
}

/** An object with the fields of both, where the later win. Either may be missing, under an optional schema. */
function merged({ message }: DeclaredCall, earlier: unknown, later: unknown): unknown {
  if (earlier === undefined || later === undefined) return earlier ?? later
  if (isPlainObject(earlier) && isPlainObject(later)) return { ...earlier, ...later }
  throw new TypeError(`${callName(message)} has more than one input, so each schema must give a plain object`)
}

export function inputStep(schema: StandardSchema, isFirst: boolean): Step {
  const standard = schema['~standard']

  function parse(call: DeclaredCall): unknown {
    // A later schema gets what the checks have seen, so one that keeps unknown fields cannot bring the raw ones back.
    const validate = ([given]: unknown[]): Checked | Promise<Checked> =>
      call.enter(() => standard.validate(isFirst ? given : merged(call, given, call.input)))
    const checking = andThen(refuseIfUnsafe(call.args, validate), () => validate(call.args))
    return andThen(checking, (checked: Checked) => {
      if (checked.issues) throw invalidArguments(call.message, located(checked, 'arguments', 0))
      call.input = isFirst ? checked.value : merged(call, call.input, checked.value)
    })
  }

  if (!isFirst) return parse
  return (call) => {
    if (call.args.length > 1) refuseExtras(call, 1)
    return andThen(call.readUpload(), () => parse(call))
  }
}

const RESULT_FIELDS = ['identifier', 'result', 'exception', 'metadata']

/** On a queue, a continuation is an ordinary message, so it is known by its shape. */
function isContinuation({ oneWay, arguments: [given, ...more] }: Message): boolean {
  const keys = isFields(given) && more.length === 0 ? Object.keys(given) : []
  return oneWay === true && keys.length > 0 && keys.every((key) => RESULT_FIELDS.includes(key))
}

/** The last step of a method without `input`. As a continuation, such a method does not care how the call ended. */
export const NO_INPUT: Step = (call) =>
  call.args.length === 0 || isContinuation(call.message) || refuseExtras(call, 0)
