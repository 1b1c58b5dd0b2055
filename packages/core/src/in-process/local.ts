import { LazyAbort } from '../base/abort.js'
import { Activity } from '../base/activity.js'
import { AsirError, wrapError } from '../base/asir-error.js'
import { checkOptions } from '../base/option-names.js'
import { LIMITS, quote } from '../base/options.js'
import { type PendingCall, PendingCalls } from '../calling/pending-calls.js'
import type { Coder } from '../coders/coder.js'
import type { EncapsulatedException, Message, Result } from '../message/message.js'
import { rejection } from '../message/rejection.js'
import { toContext } from '../message/returned-refusal.js'
import { createDispatcher, SERVE_OPTIONS, type ServeOptions } from '../server/dispatcher.js'
import type { CallContext } from '../service/current-call.js'
import type { Services } from '../service/services.js'
import { type Stream, stateOf } from '../streams/stream.js'
import { closed } from '../transport/failures.js'
import type { ByReference, Delivery, SendOptions, Transport } from '../transport/transport.js'
import { roundTripCodec } from './round-trip.js'

/** The options of `local`, which include those of `serve`. */
export interface LocalOptions extends ServeOptions {
  /** Encode and decode every message and Result, to prove in a test that they would travel. */
  coder?: Coder<unknown, unknown>
  /** Default: `coder`. */
  resultCoder?: Coder<unknown, unknown>
  /** Each call's `currentCall().context`, or a function that makes it for each call. */
  context?: Partial<CallContext> | (() => Partial<CallContext> | Promise<Partial<CallContext>>)
}

const ADDRESS = 'local'

async function makeContext(make: () => object): Promise<object | undefined> {
  return toContext((await make()) ?? undefined)
}

class LocalDelivery extends LazyAbort implements Delivery {
  readonly streams = true
  deadline: number | undefined
  expires: number | undefined
  context: object | undefined
}

/** Runs the services in this process. Without a coder it passes references, and it has no default timeout. */
export function local(
  services: Services,
  options?: LocalOptions & { coder?: undefined; resultCoder?: undefined },
): Transport<false> & ByReference
export function local(services: Services, options?: LocalOptions): Transport<false>
export function local(services: Services, options: LocalOptions = {}): Transport<false> {
  checkOptions('local', options, { ...SERVE_OPTIONS, coder: 1, resultCoder: 1, context: 1 })
  const { context } = options
  if (context !== undefined && Object(context) !== context)
    throw new AsirError('invalid', `context must be an object or a function, not ${quote(context)}`)
  const { transport, closeOnTerminate } = localServer(services, options)
  closeOnTerminate()
  return transport(context)
}

/** One server in this process, which callers with different contexts can share. */
export interface LocalServer {
  transport(context: LocalOptions['context']): Transport<false>
  closeOnTerminate(): void
}

export function localServer(services: Services, options: LocalOptions): LocalServer {
  const { coder, resultCoder = coder } = options
  const passesReferences = coder === undefined
  const server = createDispatcher(services, options, resultCoder === undefined)
  const uploads: Stream[] = []
  const uploadsOf = new WeakMap<PendingCall, Stream[]>()
  const messages = coder && roundTripCodec(coder, uploads)
  const results = resultCoder && roundTripCodec(resultCoder)
  const calls = new PendingCalls<LocalDelivery | undefined>({
    address: ADDRESS,
    timeout: Number.POSITIVE_INFINITY,
    maxBuffered: Number.POSITIVE_INFINITY,
    onSettled(call, cancelled) {
      if (!cancelled) return
      call.state?.abort(cancelled)
      for (const upload of uploadsOf.get(call) ?? []) stateOf(upload).fail(cancelled)
    },
  })
  const { maxBuffered = LIMITS.maxBuffered } = options
  const unfinished = new Activity()
  let closing: Promise<void> | undefined
  let isClosed = false

  function arrive(message: Message): Message {
    if (!messages) return message
    const arrived = messages.decodeMessage(messages.encodeMessage(message))
    // Keeps the original Date, because a WeakMap records whether that object was made from a length of time.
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

  function refuse(call: PendingCall, exception: EncapsulatedException): void {
    call.fail(rejection(results?.decodeResult(results.encodeResult({ exception })).exception ?? exception))
  }

  function startOneWay(call: PendingCall, message: Message, made: object | undefined): void {
    // Nothing else holds back a caller that does not wait for its methods.
    if (unfinished.size >= maxBuffered)
      throw new AsirError('overloaded', `${maxBuffered} one-way calls have yet to end (maxBuffered)`)
    const onAdmitted = server.reserve(message) ? () => call.resolve() : undefined
    call.sent = true
    const outcome = server.handle(message, { context: made, onAdmitted })
    if (!onAdmitted || !(outcome instanceof Promise)) call.resolve()
    if (!(outcome instanceof Promise)) return
    unfinished
      .track(outcome)
      .then(({ exception }) => (exception && !call.settled ? refuse(call, exception) : call.resolve()))
      .catch((error) =>
        call.settled ? server.onError(wrapError(error, 'unavailable', ADDRESS), message) : call.fail(error),
      )
  }

  function start(
    call: PendingCall<LocalDelivery | undefined>,
    context: LocalOptions['context'],
  ): Promise<void> | undefined {
    uploads.length = 0
    const message = arrive(call.message)
    if (uploads.length > 0) uploadsOf.set(call, uploads.splice(0))
    if (typeof context !== 'function') return void deliver(call, message, context)
    return makeContext(context as () => object).then(
      (made) => void (call.settled || deliver(call, message, made)),
      (thrown) => refuse(call, server.screen(thrown)),
    )
  }

  function deliver(
    call: PendingCall<LocalDelivery | undefined>,
    message: Message,
    made: object | undefined,
  ): void {
    if (call.oneWay) {
      startOneWay(call, message, made)
      return
    }
    const delivery = new LocalDelivery()
    delivery.context = made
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

  function send(
    message: Message,
    sendOptions: SendOptions | undefined,
    context: LocalOptions['context'],
  ): Promise<Result | undefined> {
    if (isClosed) return Promise.reject(closed(ADDRESS, message, false))
    const plain =
      !sendOptions && !context && !messages && !results && !message.oneWay && message.delay === undefined
    if (!plain) return calls.send(message, sendOptions, (call) => start(call, context))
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

  return {
    transport: (context) => ({
      oneWay: false,
      address: ADDRESS,
      passesReferences,
      send: (message, sendOptions) => send(message, sendOptions, context),
      close,
    }),
    closeOnTerminate: () =>
      void server.terminated.then(() => {
        isClosed = true
        return server.close()
      }),
  }
}
