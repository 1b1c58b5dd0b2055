import { LazyAbort } from '../base/abort.js'
import { Activity } from '../base/activity.js'
import { AsirError, wrapError } from '../base/asir-error.js'
import { LIMITS } from '../base/options.js'
import { type PendingCall, PendingCalls } from '../calling/pending-calls.js'
import type { Coder } from '../coders/coder.js'
import { recordCodec } from '../encoding/record-codec.js'
import type { Message, Result } from '../message/message.js'
import { createDispatcher, type ServeOptions } from '../server/dispatcher.js'
import { closed } from '../transport/failures.js'
import type { Delivery, SendOptions, Transport } from '../transport/transport.js'

export interface LocalOptions extends ServeOptions {
  /** Encode and decode every message and Result, to prove in a test that they would travel. */
  coder?: Coder<unknown, unknown>
  /** Default: `coder`. */
  resultCoder?: Coder<unknown, unknown>
}

const ADDRESS = 'local'

class LocalDelivery extends LazyAbort implements Delivery {
  deadline: number | undefined
  expires: number | undefined
}

/** Runs the services in this process. Without a coder it passes references, and it has no default timeout. */
export function local(services: readonly object[], options: LocalOptions = {}): Transport<false> {
  const { coder, resultCoder = coder } = options
  const passesReferences = coder === undefined
  const server = createDispatcher(services, options, resultCoder === undefined)
  const messages = coder && recordCodec(coder)
  const results = resultCoder && recordCodec(resultCoder)
  const calls = new PendingCalls<LocalDelivery | undefined>({
    address: ADDRESS,
    timeout: Number.POSITIVE_INFINITY,
    maxBuffered: Number.POSITIVE_INFINITY,
    onSettled: (call, cancelled) => cancelled && call.state?.abort(cancelled),
  })
  const { maxBuffered = LIMITS.maxBuffered } = options
  const unfinished = new Activity()
  let closing: Promise<void> | undefined
  let isClosed = false

  function arrive(message: Message): Message {
    if (!messages) return message
    const arrived = messages.decodeMessage(messages.encodeMessage(message))
    // The same Date, which knows whether it was made from a length of time.
    if (arrived.delay !== undefined) arrived.delay = message.delay
    return arrived
  }

  function giveBack(call: PendingCall, result: Result): void {
    try {
      call.resolve(results ? results.decodeResult(results.encodeResult(result)) : result)
    } catch (cause) {
      call.fail(cause, 'encode', true)
    }
  }

  function startOneWay(message: Message): void {
    // Nothing else holds back a caller that does not wait for its methods.
    if (unfinished.size >= maxBuffered)
      throw new AsirError('overloaded', `${maxBuffered} one-way calls have yet to end (maxBuffered)`)
    server.reserve(message)
    const outcome = server.handle(message)
    if (outcome instanceof Promise)
      unfinished
        .track(outcome)
        .catch((error) => server.onError(wrapError(error, 'unavailable', ADDRESS), message))
  }

  function start(call: PendingCall<LocalDelivery | undefined>): void {
    const message = arrive(call.message)
    if (call.oneWay) {
      startOneWay(message)
      call.resolve()
      return
    }
    const delivery = new LocalDelivery()
    const { timeLeft } = call
    if (Number.isFinite(timeLeft)) {
      delivery.deadline = Date.now() + timeLeft
      delivery.expires = performance.now() + timeLeft
    }
    call.state = delivery
    call.sent = true
    const outcome = server.handle(message, delivery)
    if (outcome instanceof Promise)
      outcome.then(
        (result) => giveBack(call, result),
        (cause) => call.fail(cause),
      )
    else giveBack(call, outcome)
  }

  function send(message: Message, sendOptions?: SendOptions): Promise<Result | undefined> {
    if (isClosed) return Promise.reject(closed(ADDRESS, message, false))
    const plain = !sendOptions && !messages && !results && !message.oneWay && message.delay === undefined
    if (!plain) return calls.send(message, sendOptions, start)
    // Nothing to watch or encode: a method that answers at once needs no bookkeeping.
    const delivery = new LocalDelivery()
    const outcome = server.handle(message, delivery)
    if (!(outcome instanceof Promise)) return Promise.resolve(outcome)
    return calls.send(message, undefined, (call) => {
      call.state = delivery
      call.sent = true
      outcome.then(
        (result) => call.resolve(result),
        (cause) => call.fail(cause),
      )
    })
  }

  function close(): Promise<void> {
    isClosed = true
    closing ??= calls.close().then(() => server.close())
    return closing
  }

  server.terminated.then(() => {
    isClosed = true
    return server.close()
  })
  return { oneWay: false, address: ADDRESS, passesReferences, send, close }
}
