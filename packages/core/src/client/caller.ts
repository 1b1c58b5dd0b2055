import { capture } from '../message/capture.js'
import { remainingDelay } from '../message/delay.js'
import { toThrown } from '../message/exception.js'
import { errorAfterRunning, isRefused, SendHistory } from '../message/may-have-run.js'
import type { Message, Middleware, Result } from '../message/message.js'
import { runMiddleware } from '../middleware/compose.js'
import { findCurrentCall } from '../service/current-call.js'
import { enforce } from '../transport/enforce.js'
import { timeBudget } from '../transport/time-budget.js'
import type { SendOptions, Transport } from '../transport/transport.js'
import type { CallOptions } from './client-types.js'
import { needsWatching, withCallerFrames } from './extras.js'
import type { Caller } from './proxy.js'
import { reportingUpload } from './reporting-upload.js'

/** Adds to each message, before the call returns. */
export type Extra = (message: Message) => void

/** Turns method calls on one receiver into messages, and their Results into values or exceptions. */
export function caller(
  receiver: Message['receiver'],
  transport: Transport,
  options: CallOptions,
  extra?: Extra,
): Caller {
  const { delay, oneWay, timeout, signal, metadata, continueWith, onResult, onUploadProgress } = options
  const middleware = options.use ? [options.use].flat() : []
  const given = timeout === undefined && !signal ? undefined : { timeout, signal }

  function send(message: Message): Promise<Result | undefined> {
    const target = findCurrentCall()?.narrow?.(transport) ?? transport
    const sent = middleware.length
      ? sendThrough(middleware, transport, target, message, given)
      : target.send(message, given)
    return given && needsWatching(target, middleware) ? enforce(sent, message, given, transport) : sent
  }

  return async function call(selector, args) {
    const message: Message = { receiver, selector, arguments: args }
    if (oneWay) message.oneWay = true
    if (metadata) message.metadata = { ...metadata }
    if (continueWith) message.continueWith = continueWith
    if (delay !== undefined) {
      message.delay = delay
      remainingDelay(message)
    }
    let result: Result | undefined
    try {
      extra?.(message)
      result = await (onUploadProgress ? reportingUpload(message, onUploadProgress, send) : send(message))
    } catch (failure) {
      throw withCallerFrames(failure)
    }
    if (!result || oneWay) return undefined
    try {
      if (onResult) await onResult(result)
    } catch (failure) {
      throw isRefused(result) ? failure : errorAfterRunning(failure)
    }
    if (!result.exception) return result.result
    const thrown = toThrown(result.exception)
    throw transport.passesReferences ? thrown : withCallerFrames(thrown)
  }
}

async function sendThrough(
  middleware: readonly Middleware[],
  transport: Transport,
  target: Pick<Transport, 'send'>,
  message: Message,
  limits: SendOptions | undefined,
): Promise<Result | undefined> {
  // Middleware may wait before it passes the message on.
  if (!transport.passesReferences) capture(message)
  const nextLimits = timeBudget(message, limits)
  const sends = new SendHistory()
  const last = (passed: Message): Promise<Result | undefined> =>
    sends.watch(target.send(passed, nextLimits()))
  return sends.conclude(() => runMiddleware(middleware, message, last, { transport }))
}
