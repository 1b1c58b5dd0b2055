import { realTime } from '../base/real-time.js'
import { isThenable } from '../base/thenable.js'
import { continuationOf } from '../message/continuation.js'
import { encapsulate, toThrown, valueOrThrow } from '../message/exception.js'
import { resultAfterRunning } from '../message/may-have-run.js'
import type { CallSite, EncapsulatedException, Message, Middleware, Result } from '../message/message.js'
import { runMiddleware } from '../middleware/compose.js'
import { asAmbient, context } from '../service/current-call.js'
import type { Directory } from '../service/directory.js'
import { isStreamable } from '../streams/source.js'
import { type StreamState, stateOf } from '../streams/stream.js'
import type { ErrorPolicy } from './error-policy.js'
import type { ResultPolicy } from './result-policy.js'
import type { RunningCall } from './running-call.js'
import type { ServedStreams } from './served-streams.js'
import { isTerminate } from './terminate.js'

export interface InvokerOptions {
  directory: Directory
  middleware: readonly Middleware[]
  transport: CallSite['transport']
  errors: ErrorPolicy
  /** Absent where a caller may see all that a result holds. */
  screenValue: ResultPolicy | undefined
  streams: ServedStreams
  onTerminate: () => void
}

type Outcome = Result | Promise<Result>

// Middleware may hold a call back for long, as a rate limit does. A one-way caller waits no longer than this for it.
const LONGEST_MIDDLEWARE_WAIT = 1000

const raised = (thrown: unknown): Result => ({ exception: encapsulate(thrown) })

const itemScreen =
  (policy: ResultPolicy, message: Message): StreamState['screenItem'] =>
  (item) =>
    policy(item, message)

/** Runs a call that is due: its middleware, its method and its continuation. It rejects only if its Blobs do not arrive. */
export function invoker(options: InvokerOptions): (call: RunningCall) => Outcome {
  const { directory, middleware, streams, screenValue } = options
  function serves(message: Pick<Message, 'receiver' | 'selector'>): boolean {
    try {
      directory.check(message)
      return true
    } catch {
      return false
    }
  }
  const site: CallSite = { transport: options.transport, serves }

  /** Middleware may have refused it for that reason, or passed it on to another method. */
  function isUnknown({ ran, queued, message }: RunningCall): boolean {
    if (ran || !queued) return false
    const next = message.continueWith
    return !serves(message) || (next !== undefined && !serves(directory.continuationOf(next)))
  }

  function returned(call: RunningCall, value: unknown): Result {
    if (typeof value !== 'object') return { result: value }
    try {
      return { result: streams.adopt(call, value) }
    } catch (refusal) {
      return raised(refusal)
    }
  }

  /** Gives the method's own promise, if it returned one. */
  function callMethod(call: RunningCall, message: Message): Result | Promise<unknown> {
    const callee = directory.declared?.(message)
    if (!callee) call.admit()
    try {
      directory.check(message)
      const next = message.continueWith
      if (next) directory.check(directory.continuationOf(next))
    } catch (notFound) {
      return raised(notFound)
    }
    call.declared = callee
    // Middleware has passed the call on to a plain method.
    if (!callee && call.upload)
      return call.upload.read(message.arguments).then(() => {
        const outcome = apply(call, message)
        return outcome instanceof Promise ? outcome : valueOrThrow(outcome)
      })
    return apply(call, message)
  }

  function apply(call: RunningCall, message: Message): Result | Promise<unknown> {
    const outer = context.running
    call.message = message
    call.callee = call.declared
    // A declared method may yet refuse the call, so it says itself when its body begins.
    if (!call.callee) call.begin(call.inPlaceOfBody)
    if (!call.callee && call.inPlaceOfBody) return call.inPlaceOfBody
    context.running = call
    try {
      const value = directory.apply(message)
      return isThenable(value) ? Promise.resolve(value) : returned(call, value)
    } catch (thrown) {
      return raised(thrown)
    } finally {
      context.running = outer
      // Nothing took the call, so other code has replaced the declared method.
      if (call.callee) call.begin(undefined)
      call.callee = undefined
    }
  }

  async function callThroughMiddleware(call: RunningCall, message: Message): Promise<Result> {
    const inContext = middleware.map<Middleware>((step) => (current, next) => {
      const outer = context.running
      call.message = current
      context.running = call
      try {
        return step(current, next, site)
      } finally {
        context.running = outer
      }
    })
    const last = async (current: Message): Promise<Result> => {
      const outcome = callMethod(call, current)
      return outcome instanceof Promise ? outcome.then((value) => returned(call, value), raised) : outcome
    }
    const stopWaiting = call.awaitsAdmission
      ? realTime.after(LONGEST_MIDDLEWARE_WAIT, () => call.admit())
      : undefined
    try {
      return (await runMiddleware(inContext, message, last)) ?? { result: undefined }
    } catch (thrown) {
      return raised(thrown)
    } finally {
      stopWaiting?.()
    }
  }

  function withScreenedValue(
    policy: ResultPolicy,
    call: RunningCall,
    message: Message,
    result: Result,
  ): Result {
    const isRead = !message.oneWay || call.queued || message.continueWith
    if (!isRead || isStreamable(result.result)) return result
    try {
      const value = policy(result.result, message)
      return value === result.result ? result : { ...result, result: value }
    } catch (failure) {
      return screen(call, message, raised(failure))
    }
  }

  function screen(call: RunningCall, message: Message, result: Result): Result {
    if (!result.exception) return screenValue ? withScreenedValue(screenValue, call, message, result) : result
    if (isTerminate(toThrown(result.exception))) options.onTerminate()
    return { ...result, exception: options.errors(result.exception, { message, abandoned: call.abandoned }) }
  }

  // A function of its own, so that the closure which the stream's state holds does not keep the stream alive.
  function streamScreen(call: RunningCall, message: Message): StreamState['screen'] {
    return (error) => {
      const exception = screen(call, message, resultAfterRunning(raised(error)))
        .exception as EncapsulatedException
      return [exception, toThrown(exception)]
    }
  }

  function finish(call: RunningCall, given: Message, outcome: Result, continues: boolean): Outcome {
    // As for an upload that fails before its call starts, so that its sender may try elsewhere.
    if (call.upload?.failure && outcome.exception && !call.ran) return Promise.reject(call.upload.failure)
    // Middleware may have passed the call on to a method with other `errors`.
    const { receiver, selector } = call.message
    const message = call.declared && selector !== given.selector ? { ...given, receiver, selector } : given
    const known = (call.ran || call.checking) && outcome.exception ? resultAfterRunning(outcome) : outcome
    const retryDecision =
      known.exception && !continues ? call.judge(known.exception, isUnknown(call)) : 'last'
    if (retryDecision === 'excused') return outcome
    let result = screen(call, message, known)
    if (call.streams || middleware.length > 0)
      result = streams.conclude(call, result, streamScreen(call, message))
    const stream = screenValue && call.streams && stateOf(result.result)
    if (stream) stream.screenItem = itemScreen(screenValue, message)
    if (message.identifier !== undefined) {
      // Middleware may give one Result to many calls.
      if (middleware.length > 0) result = { ...result }
      result.identifier = message.identifier
    }
    if (!message.continueWith || retryDecision === 'again') return result
    const continuation = continuationOf(message, message.continueWith, result)
    if (call.handOver(continuation)) return result
    call.upload = undefined
    call.inPlaceOfBody = undefined
    // Through the middleware too, or a continuation would be a way around authentication.
    return Promise.resolve(run(call, continuation, true)).then(() => result)
  }

  function run(call: RunningCall, message: Message, continues: boolean): Outcome {
    directory.normalize(message)
    call.screenProgress = screenValue
    const isBare = middleware.length === 0 && !call.awaitsAdmission
    const outcome = isBare ? callMethod(call, message) : callThroughMiddleware(call, message)
    if (!(outcome instanceof Promise)) return finish(call, message, outcome, continues)
    const interrupted = continues ? undefined : call.interrupted
    return (interrupted ? Promise.race([interrupted, outcome]) : outcome).then(
      (value) => finish(call, message, isBare ? returned(call, value) : (value as Result), continues),
      (thrown) => finish(call, message, raised(thrown), continues),
    )
  }

  // After an `await`, a call that another makes in process would otherwise take that one for its own.
  return (call) => asAmbient(call, () => run(call, call.message, false))
}
