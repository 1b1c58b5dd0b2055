import { Activity } from '../base/activity.js'
import { AsirError } from '../base/asir-error.js'
import { currentScope } from '../base/async-hooks.js'
import { LinkedList } from '../base/linked-list.js'
import { checkOptions, type OptionNames } from '../base/option-names.js'
import { LIMITS, numberOption } from '../base/options.js'
import { Slots } from '../base/slots.js'
import { timersAreFaked } from '../base/system-timers.js'
import { endsWithin, sleep } from '../base/timers.js'
import { remainingDelay } from '../message/delay.js'
import { encapsulate } from '../message/exception.js'
import type { CallSite, EncapsulatedException, Message, Middleware, Result } from '../message/message.js'
import { middlewareList } from '../middleware/compose.js'
import { debugMiddleware } from '../middleware/debug.js'
import { directory } from '../service/directory.js'
import { methodsOf, refusePlainMethods, type Services } from '../service/services.js'
import { errorReporter } from '../transport/report.js'
import type { ServedMethod } from '../transport/served-method.js'
import type { Delivery, ErrorListener, Handler, ListenOptions, Reserve } from '../transport/transport.js'
import { prepareToServe, prepareToStream } from '../values/extras.js'
import { webValues } from '../values/web-values.js'
import { type ErrorPolicyOptions, errorPolicy, visibility } from './error-policy.js'
import { invoker } from './invoker.js'
import { resultPolicy } from './result-policy.js'
import { RunningCall } from './running-call.js'
import { ServedStreams } from './served-streams.js'
import { WaitingRoom } from './waiting-room.js'

/** The options of `serve`, which the handlers for your own server take too. */
export interface ServeOptions extends ErrorPolicyOptions {
  /** Middleware, outermost first. */
  use?: Middleware | readonly Middleware[]
  /** Calls that run at once. Default: no limit, but 1 for a queue's worker. */
  concurrency?: number
  /** How long closing waits for running calls, in ms. Default 10,000. */
  grace?: number
  /** Hears of faults outside a call, of failed one-way calls, and of unexpected errors. Default: `console.error`. */
  onError?: ErrorListener
  /** Calls that may wait for their delay or a slot; more are refused with `overloaded`. Default 100,000. */
  maxBuffered?: number
  /** Refuse to start if a caller could reach a method that `method` did not make. */
  strict?: boolean
}

export const SERVE_OPTIONS: OptionNames<ServeOptions> = {
  use: 1,
  concurrency: 1,
  grace: 1,
  stacks: 1,
  forwardable: 1,
  unforwardable: 1,
  onError: 1,
  maxBuffered: 1,
  strict: 1,
}

/** The server without a transport. */
export interface Dispatcher {
  readonly handle: Handler
  /** As in `ListenOptions`. */
  readonly reserve: Reserve
  /** As in `ListenOptions`. */
  screen(thrown: unknown): EncapsulatedException
  /** As in `ListenOptions`. */
  readonly yields: ListenOptions['yields']
  /** As in `ListenOptions`. */
  readonly defersUpload: ListenOptions['defersUpload']
  /** As in `ListenOptions`. */
  methods(): ServedMethod[]
  /** The given `onError`, made safe to call. */
  readonly onError: ErrorListener
  readonly grace: number
  /** Resolves when a method throws `Terminate`. */
  readonly terminated: Promise<void>
  /**
   * Waits for `listenerClosed`, and for the running calls, until the grace time is over. Then it aborts the calls that
   * are left, and refuses all later ones.
   */
  close(listenerClosed?: Promise<unknown>): Promise<void>
}

/** Makes the handler that `serve` gives a transport, for code that receives messages by other means. */
export function dispatcher(services: Services, options: ServeOptions = {}): Dispatcher {
  checkOptions('dispatcher', options, SERVE_OPTIONS)
  return createDispatcher(services, options, false)
}

export function createDispatcher(
  services: Services,
  options: ServeOptions,
  passesReferences: boolean,
  transport?: CallSite['transport'],
): Dispatcher {
  prepareToServe()
  prepareToStream(webValues)
  const onError = errorReporter(options.onError)
  const grace = numberOption('grace', options.grace, LIMITS.grace, 0)
  const maxBuffered = numberOption('maxBuffered', options.maxBuffered, LIMITS.maxBuffered)
  const slots = new Slots(numberOption('concurrency', options.concurrency, Number.POSITIVE_INFINITY))
  let onTerminate = (): void => {}
  const terminated = new Promise<void>((resolve) => {
    onTerminate = resolve
  })
  const middleware = middlewareList(options.use)
  const methods = directory(services, passesReferences)
  if (options.strict) refusePlainMethods(services)
  const visible = visibility(options, methods.declared)
  const errors = errorPolicy(visible, passesReferences, onError)
  const streams = new ServedStreams(passesReferences, onError)
  const run = invoker({
    directory: methods,
    streams,
    middleware: [...debugMiddleware('server'), ...middleware],
    transport,
    errors,
    screenValue: passesReferences ? undefined : resultPolicy(visible, errors, onError),
    onTerminate,
  })
  // Calls share their connection's async context, so what one sets with `enterWith` would stay there for the next.
  const invoke: typeof run = passesReferences
    ? run
    : (call) => currentScope().runInAsyncScope(() => run(call))

  /** The calls that did not end synchronously, each with the way to give up on it. */
  const unfinished = new LinkedList<readonly [RunningCall, (error: AsirError) => void]>()
  const activity = new Activity()
  /** Acknowledged calls that the transport has yet to hand over, each with whether it is delayed. */
  const reserved = new Map<Message, boolean>()
  let reservedDelayed = 0
  const waiting = new WaitingRoom(slots, maxBuffered)
  let endsAt = Number.POSITIVE_INFINITY
  let stopped = false

  const shuttingDown = (): AsirError =>
    new AsirError('unavailable', 'the server shut down before the call could start')

  function track(call: RunningCall, work: Promise<Result>): Promise<Result> {
    activity.begin()
    return new Promise((resolve, reject) => {
      const end = (): void => {
        call.finish()
        if (unfinished.delete(entry)) activity.end()
      }
      const giveUp = (error: unknown): void => {
        end()
        reject(error)
      }
      const entry = unfinished.add([call, giveUp])
      work.then((result) => {
        if (!call.lentSlot) slots.release()
        end()
        resolve(result)
      }, giveUp)
    })
  }

  function runWhenDue(call: RunningCall, delivery: Delivery | undefined): Promise<Result> {
    call.admit()
    return waiting.wait(call, delivery, () => {
      call.started = true
      return invoke(call)
    })
  }

  const isTooLate = (delay: number): boolean => stopped || (delay > 0 && performance.now() + delay > endsAt)

  const reserve: Reserve = (message, force) => {
    if (reserved.has(message)) return false
    const delay = remainingDelay(message)
    if (!force && isTooLate(delay)) throw shuttingDown()
    const forSlots = reserved.size - reservedDelayed + (delay > 0 ? 0 : 1)
    const wouldWait = delay > 0 || forSlots > slots.free
    const ahead = waiting.size + reservedDelayed + Math.max(0, reserved.size - reservedDelayed - slots.free)
    if (!force && wouldWait && ahead >= maxBuffered) throw waiting.overloaded()
    reserved.set(message, delay > 0)
    if (delay > 0) reservedDelayed++
    return delay === 0 && (middleware.length > 0 || methods.declared?.(message) !== undefined)
  }

  const defersUpload: Dispatcher['defersUpload'] = (message, bytes, whole) => {
    const declared = whole && middleware.length > 0 ? undefined : methods.declared?.(message)
    return declared?.checksFirst || bytes > (declared?.declaration.limits.maxBlobBytes ?? bytes)
  }

  function takeReservation(message: Message): boolean {
    if (reserved.get(message)) reservedDelayed--
    return reserved.delete(message)
  }

  const handle: Handler = (message, delivery) => {
    const isReserved = reserved.size > 0 && takeReservation(message)
    const delay = remainingDelay(message)
    if (isTooLate(delay)) return Promise.reject(shuttingDown())
    const call = new RunningCall(message, delivery, waiting)
    if (call.upload)
      call.upload.around = (reading) => waiting.duringUpload(call, delivery as Delivery, reading)
    if (delay > 0 || !slots.tryTake())
      return waiting.size < maxBuffered || isReserved
        ? track(call, runWhenDue(call, delivery))
        : Promise.reject(waiting.overloaded())
    call.started = true
    const outcome = invoke(call)
    if (outcome instanceof Promise) return track(call, outcome)
    if (!call.lentSlot) slots.release()
    call.finish()
    return outcome
  }

  function abandon(isLost: (call: RunningCall) => boolean): void {
    for (const [call, giveUp] of unfinished) {
      if (!isLost(call)) continue
      const text = `the server closed while the call ran, after waiting ${grace} ms (grace)`
      const error = call.started ? new AsirError('closed', text, { mayHaveRun: true }) : shuttingDown()
      call.abort(error)
      giveUp(error)
    }
  }

  async function close(listenerClosed?: Promise<unknown>): Promise<void> {
    endsAt = Math.min(endsAt, performance.now() + grace)
    waiting.close()
    abandon((call) => !call.started && performance.now() + remainingDelay(call.message) > endsAt)
    const drained = Promise.allSettled([listenerClosed, streams.close(grace)]).then(() => {
      stopped = true
      return activity.idle()
    })
    const over = new AbortController()
    await endsWithin(grace, timersAreFaked() ? Promise.race([drained, sleep(grace, over.signal)]) : drained)
    over.abort()
    stopped = true
    abandon(() => true)
    await listenerClosed
  }

  return {
    handle,
    reserve,
    yields: methods.yields,
    defersUpload,
    methods: () => methodsOf(services),
    screen: (thrown) => errors(encapsulate(thrown)),
    onError,
    grace,
    terminated,
    close,
  }
}
