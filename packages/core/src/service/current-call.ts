import { AsirError } from '../base/asir-error.js'
import { type AsyncScope, currentScope, EMPTY_SCOPE } from '../base/async-hooks.js'
import { sharedState } from '../base/shared-state.js'
import type { Message, Middleware } from '../message/message.js'
import type { CurrentJob } from '../transport/jobs.js'
import type { Peer, Transport } from '../transport/transport.js'

/**
 * What a server knows of a call's caller. A program declares its fields:
 * `declare module '@asir/core' { interface CallContext { user: User } }`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: programs add the fields
export interface CallContext {}

/** What a method can learn of its own call, from `currentCall()`. */
export interface CurrentCall {
  readonly message: Message
  /** Made by the `context` option and by middleware, which may add to it. It never travels. */
  context: CallContext
  /** Aborts when the caller times out, aborts or disconnects, or when the server's grace time ends. */
  readonly signal: AbortSignal
  /** When the caller stops waiting, in ms since 1970. */
  readonly deadline: number | undefined
  readonly peer: Peer
  /** It came from a queue, which keeps it if it fails. */
  readonly queued: boolean
  readonly job: CurrentJob
  /** Server middleware may set this, to wrap each step that the method takes on its own, as a workflow does. */
  stepMiddleware?: Middleware
  /** The method has ended. Work that it left behind no longer inherits its deadline and signal. */
  readonly finished: boolean
}

interface Context {
  /** Set only while a method or middleware runs synchronously. */
  running: CurrentCall | undefined
  /** Set by `asyncContext()`. */
  ambient: (() => CurrentCall | undefined) | undefined
  /** Set by `asyncContext()`: makes a call the ambient one, for some work and all that it starts. */
  enter?: <Value>(call: CurrentCall, work: () => Value) => Value
}

export const context = sharedState<Context>('context', () => ({ running: undefined, ambient: undefined }))

/** A call as the client sees it, when a method makes calls of its own. */
interface OuterCall extends CurrentCall {
  /** Gives a way to send by which calls inherit this one's deadline and signal, while it runs. */
  narrow?(transport: Transport): Pick<Transport, 'send'> | undefined
}

export function findCurrentCall(): OuterCall | undefined {
  return context.running ?? context.ambient?.()
}

/** Where `asyncContext()` has made another call the ambient one, this call takes its place for some work. */
export function asAmbient<Value>(call: CurrentCall, work: () => Value): Value {
  return context.enter && context.ambient?.() ? context.enter(call, work) : work()
}

/** For middleware, before its first `await`: the call that it is serving, or undefined in a client. */
export function servedCall(message: Message): CurrentCall | undefined {
  return context.running?.message === message ? context.running : undefined
}

/** The call being served. Works in a method or server middleware until its first `await`. */
export function currentCall(): CurrentCall {
  const call = findCurrentCall()
  if (call) return call
  throw new AsirError(
    'invalid',
    "currentCall() works in a served method until its first await. Call it earlier, or add asyncContext() from '@asir/core/node' to the server's use option",
  )
}

/** Runs work in a captured async context, and in the served call `running` rather than in any that is running now. */
export function inScope<Value>(scope: AsyncScope, work: () => Value, running?: CurrentCall): Value {
  const outer = context.running
  context.running = running
  try {
    return scope.runInAsyncScope(work)
  } finally {
    context.running = outer
  }
}

/** Runs work that serves many calls, such as opening a connection, so that it sees no user's context. */
export function outsideCalls<Value>(work: () => Value): Value {
  return inScope(EMPTY_SCOPE.runInAsyncScope(currentScope), work)
}

/** Returns a function that runs work later as if it ran now: in this async context, and in this served call. */
export function keepContext(): <Value>(work: () => Value) => Value {
  const [scope, { running }] = [currentScope(), context]
  return (work) => inScope(scope, work, running)
}
