import { AsirError, describeError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import { callersError } from '../message/callers-errors.js'
import { encapsulate, forwardable, toThrown } from '../message/exception.js'
import { callName } from '../message/identity.js'
import { InvalidOutput } from '../message/invalid-output.js'
import { certainlyDidNotRun } from '../message/may-have-run.js'
import type { EncapsulatedException, Message } from '../message/message.js'
import { isErrorStatus, isOwnRefusal, StatusError } from '../message/status-error.js'
import type { Directory } from '../service/directory.js'
import { unexpected } from '../transport/report.js'
import type { ErrorListener } from '../transport/transport.js'
import { type Class, registeredClass, registeredPrototype } from '../values/class-registry.js'
import { isError } from '../values/error-record.js'
import { defineField } from '../values/fields.js'
import { isTerminate } from './terminate.js'

export interface ErrorPolicyOptions {
  /** Send errors' stacks to callers. Default true, unless `NODE_ENV` is `production`. */
  stacks?: boolean
  /**
   * Only errors of these classes or of a method's `errors`, a `StatusError` and ASIR's refusals reach the caller. Any other
   * arrives as code `unforwardable` with an `id`, and `onError` gets it whole, with that id as its `errorId`.
   */
  forwardable?: readonly Class[]
  /** Errors of these classes reach the caller as code `unforwardable`, and `onError` as they are. */
  unforwardable?: readonly Class[]
}

/** Where an exception came from. Absent for one that came before any call. */
interface Origin {
  readonly message: Message
  /** Nobody waits for the call any more. */
  readonly abandoned: boolean
}

/** Decides what a caller may learn of an exception, and reports those that an operator should hear of. */
export type ErrorPolicy = (exception: EncapsulatedException, origin?: Origin) => EncapsulatedException

function isOneOf(classes: readonly Class[], thrown: unknown): boolean {
  return classes.some(
    (given) =>
      Object.prototype.isPrototypeOf.call(given.prototype, thrown as object) ||
      // These know the instances of their other copies.
      ((given === AsirError || registeredPrototype(given.prototype)) &&
        thrown instanceof (given as ErrorConstructor)),
  )
}

function classList(option: string, classes: readonly Class[] = []): readonly Class[] {
  if (
    Array.isArray(classes) &&
    classes.every((given) => typeof given === 'function' && (given as Class).prototype)
  )
    return classes
  throw new AsirError('invalid', `${option} must be an array of error classes, not ${quote(classes)}`)
}

function isExpected(thrown: unknown, { fields = {} }: EncapsulatedException): boolean {
  if (!isError(thrown)) return false
  if (isOwnRefusal(thrown) || registeredClass(thrown)) return true
  const status = fields.status ?? fields.statusCode
  // An error with a `response` has the status that another server sent to this one.
  return isErrorStatus(status) && status < 500 && !('response' in thrown)
}

function withId(thrown: unknown, errorId: string): Error {
  const error =
    isError(thrown) && Object.isExtensible(thrown)
      ? thrown
      : new Error(describeError(thrown), { cause: thrown })
  defineField(error, 'errorId', errorId)
  return error
}

const isNoComplaint = (error: unknown): boolean => !(error instanceof InvalidOutput)

const isProduction = (): boolean => globalThis.process?.env?.NODE_ENV === 'production'

/** What the options say that a caller may see. */
export interface Visibility {
  readonly stacks: boolean
  /** `forwardable` was given, so an error is hidden unless it `isShown`. */
  readonly isListing: boolean
  /** `unforwardable` names a class. */
  readonly isHolding: boolean
  isHeld(thrown: unknown): boolean
  /** It is of a class in the `errors` of the message's method. */
  isDeclared(thrown: unknown, message: Message | undefined): boolean
  isShown(thrown: unknown, message: Message | undefined): boolean
}

export function visibility(options: ErrorPolicyOptions, declared: Directory['declared']): Visibility {
  const { stacks = !isProduction() } = options
  const held = classList('unforwardable', options.unforwardable ?? [])
  const listed = classList('forwardable', options.forwardable)
  const isHeld = (thrown: unknown): boolean => isOneOf(held, thrown)
  const isDeclared: Visibility['isDeclared'] = (thrown, message) =>
    isOneOf((message && declared?.(message)?.declaration.errors) ?? [], thrown)
  const isShown: Visibility['isShown'] = (thrown, message) =>
    !isHeld(thrown) &&
    !(thrown instanceof InvalidOutput) &&
    (isOwnRefusal(thrown) ||
      thrown instanceof StatusError ||
      isOneOf(listed, thrown) ||
      isDeclared(thrown, message))
  return {
    stacks,
    isListing: options.forwardable !== undefined,
    isHolding: held.length > 0,
    isHeld,
    isDeclared,
    isShown,
  }
}

/** With `passesReferences`, the caller is in this process and gets the very error that was thrown. */
export function errorPolicy(
  { stacks, isListing, isHeld, isDeclared, isShown }: Visibility,
  passesReferences: boolean,
  onError: ErrorListener,
): ErrorPolicy {
  const inProduction = isProduction()

  function mask(thrown: unknown, origin: Origin | undefined): EncapsulatedException {
    const id = Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) =>
      byte.toString(16).padStart(2, '0'),
    ).join('')
    if (!isCallersDoing(thrown, origin)) onError(unexpected(withId(thrown, id)), origin?.message)
    const what = origin ? callName(origin.message) : 'The request'
    const error = new AsirError('unforwardable', `${what} failed on the server, whose log has it as ${id}`, {
      mayHaveRun: origin !== undefined && !certainlyDidNotRun(thrown),
    })
    const exception = encapsulate(Object.assign(error, { id }))
    delete exception.stack
    return exception
  }

  function reveal(thrown: unknown, exception: EncapsulatedException, origin?: Origin): EncapsulatedException {
    const message = origin?.message
    const terminates = isTerminate(thrown)
    if (terminates || isHeld(thrown)) {
      if (!terminates) onError(thrown, message)
      const kind = (thrown as object).constructor?.name ?? exception.name
      const what = message ? callName(message) : 'The request'
      return encapsulate(new AsirError('unforwardable', `${what} threw ${kind}: ${describeError(thrown)}`))
    }
    const isLogged =
      inProduction &&
      !passesReferences &&
      !isListing &&
      !isExpected(thrown, exception) &&
      !isDeclared(thrown, message)
    if (isLogged && !isCallersDoing(thrown, origin)) onError(unexpected(thrown), message)
    else if (message?.oneWay) onError(thrown, message)
    return exception
  }

  return (exception, origin) => {
    const thrown = toThrown(exception)
    const callers = callersError(thrown)
    if (callers && !passesReferences) return forwardable(callers, false)
    const shows = (error: unknown): boolean => isShown(error, origin?.message)
    const isMasked = isListing ? !shows(thrown) : thrown instanceof InvalidOutput && !passesReferences
    const told = isMasked ? mask(thrown, origin) : reveal(thrown, exception, origin)
    if (passesReferences) return told
    return forwardable(told, stacks, isListing ? shows : isNoComplaint, isListing)
  }
}

/** The method threw only because its caller aborted, timed out or disconnected, so the error is not logged. */
function isCallersDoing(thrown: unknown, origin: Origin | undefined): boolean {
  if (!origin?.abandoned || origin.message.oneWay) return false
  if (thrown instanceof AsirError) return ['aborted', 'timeout', 'connection_lost'].includes(thrown.code)
  return isError(thrown) && thrown.name === 'AbortError'
}
