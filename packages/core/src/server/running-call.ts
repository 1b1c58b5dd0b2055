import { onAbort } from '../base/abort.js'
import { AsirError } from '../base/asir-error.js'
import { type AsyncScope, currentScope, EMPTY_SCOPE } from '../base/async-hooks.js'
import { hasStepped, toWallClock } from '../base/clock.js'
import { after } from '../base/timers.js'
import { callName, identify } from '../message/identity.js'
import type { EncapsulatedException, Message, Middleware, Result } from '../message/message.js'
import { asOwnRefusal } from '../message/status-error.js'
import { ownContext } from '../service/call-context.js'
import { type CallContext, type CurrentCall, inScope } from '../service/current-call.js'
import type { Declared } from '../service/declaration.js'
import type { AwaitedUpload } from '../streams/awaited-upload.js'
import type { StreamState } from '../streams/stream.js'
import type { CurrentJob } from '../transport/jobs.js'
import type { Delivery, Peer, RetryDecision, Transport } from '../transport/transport.js'
import { within } from './nested-calls.js'
import type { ResultPolicy } from './result-policy.js'

const UNKNOWN_PEER: Peer = Object.freeze({})

/** Resolves once the call has a slot again. It rejects if the call is aborted first. */
export type TakeBack = () => Promise<void>

/** A server's slots, as its calls see them. */
export interface SlotLender {
  /** The server has a `concurrency`. */
  readonly hasLimit: boolean
  readonly closing: AbortSignal
  lend(call: RunningCall, delivery: Delivery | undefined): TakeBack
}

const goesNowhere = async (): Promise<void> => {}

/** One call on the server. Its signal and timer are made only if `signal` is read. */
export class RunningCall implements CurrentCall {
  message: Message
  finished = false
  started = false
  /** Its method has been called. */
  ran = false
  /** Set as a function that `method` made is called, so that it can tell this call from a direct one. */
  callee: Declared | undefined
  /** What the method that it last reached declares. */
  declared: Declared | undefined
  /** Its method's checks are under way, and its body may yet start. */
  checking = false
  /** Set by `checkOnly`. */
  inPlaceOfBody: Result | undefined
  /** The times that it has got as far as its method's body. */
  passes = 0
  /** Set if it started before its Blobs were read. */
  upload: AwaitedUpload | undefined
  /** It has given up its place among the server's `concurrency`. */
  lentSlot = false
  /** It has its Result, though a stream may go on. */
  answered = false
  /** The method's stream, and any that middleware wrapped around it. The call lasts until they end. */
  streams: StreamState[] | undefined
  /** Progress and the log reach a caller through its handle, as a result does. */
  screenProgress: ResultPolicy | undefined
  declare stepMiddleware?: Middleware
  readonly #delivery: Delivery | undefined
  readonly #lender: SlotLender | undefined
  #controller: AbortController | undefined
  /** Where its middleware or method first read the signal. Its listeners run there, whoever aborts it. */
  #signalScope: AsyncScope | undefined
  #context: CallContext | undefined
  #reason: unknown
  #unlink: (() => void) | undefined
  #stopTimer: (() => void) | undefined

  constructor(message: Message, delivery: Delivery | undefined, lender?: SlotLender) {
    this.message = message
    this.#lender = lender
    this.#delivery = delivery
    this.upload = (delivery as { upload?: AwaitedUpload } | undefined)?.upload
  }

  get deadline(): number | undefined {
    // The timeout covers only the wait for a stream to begin, so a call that is streaming has no deadline.
    if (this.streams) return undefined
    const { deadline, expires } = this.#delivery ?? {}
    return deadline !== undefined && expires !== undefined && hasStepped(deadline, expires)
      ? toWallClock(expires)
      : deadline
  }

  /** The id of the `maxCalls` limit in which this call holds a place. */
  get limitId(): string | undefined {
    return (this.#delivery as { limitId?: string } | undefined)?.limitId
  }

  get job(): CurrentJob {
    const [job, screen] = [this.#delivery?.job, this.screenProgress]
    if (!job) return { id: identify(this.message), attempt: 1, progress: goesNowhere, log: goesNowhere }
    if (!screen && job.log) return job as CurrentJob
    const screened = (value: unknown): unknown => (screen ? screen(value, this.message) : value)
    return {
      ...job,
      progress: (value) => job.progress(screened(value)),
      log: (value) => job.log?.(screened(value)) ?? goesNowhere(),
    }
  }

  get openJournal(): Delivery['openJournal'] {
    return this.#delivery?.openJournal
  }

  /** Aborts when its server begins to close. */
  get closing(): AbortSignal | undefined {
    return this.#lender?.closing
  }

  /** The slots of which it holds one, unless there is no limit to them. */
  get slots(): SlotLender | undefined {
    return this.#lender?.hasLimit || this.#delivery?.lendSlot ? this.#lender : undefined
  }

  /** Lets another call have its slot while this one only waits. */
  lendSlot(): TakeBack {
    return this.slots?.lend(this, this.#delivery) ?? goesNowhere
  }

  get interrupted(): Promise<never> | undefined {
    return this.#delivery?.interrupted
  }

  judge(exception: EncapsulatedException, isUnknown: boolean): RetryDecision {
    return (
      this.#delivery?.judge?.(exception, isUnknown) ?? (this.#delivery?.retriesOnFailure ? 'again' : 'last')
    )
  }

  untimed<Value>(wait: Promise<Value>): Promise<Value> {
    return this.#delivery?.untimed?.(wait) ?? wait
  }

  /** False if the transport leaves the continuation to the handler. */
  handOver(continuation: Message): boolean {
    this.#delivery?.takeContinuation?.(continuation)
    return this.#delivery?.takeContinuation !== undefined
  }

  get takesStreams(): boolean {
    return this.#delivery?.streams === true && !this.message.oneWay
  }

  get queued(): boolean {
    return this.#delivery?.retriesOnFailure !== undefined
  }

  get context(): CallContext {
    this.#context ??= ownContext(this.#delivery?.context)
    return this.#context
  }

  set context(context: CallContext) {
    this.#context = context
  }

  /** Its caller has stopped waiting, or the server has given up on it. */
  get abandoned(): boolean {
    return this.#controller?.signal.aborted === true
  }

  /** The call is one-way, and its acknowledgement waits until the middleware has let it through. */
  get awaitsAdmission(): boolean {
    return this.#delivery?.onAdmitted !== undefined
  }

  /** Lets the transport acknowledge a one-way call. A failure after this is no longer sent to the caller. */
  admit(): void {
    this.#delivery?.onAdmitted?.()
  }

  /** Goes on after a check that had to wait, unless the call was given up meanwhile. */
  async afterCheck(check: PromiseLike<unknown>, next: () => unknown): Promise<unknown> {
    this.checking = true
    try {
      await check
    } finally {
      this.checking = false
    }
    // These spare it from making a signal, which costs more than the call.
    const { aborted, revoked } = (this.#delivery ?? {}) as { aborted?: boolean; revoked?: AsirError }
    if (revoked) throw asOwnRefusal(revoked)
    if (this.#reason !== undefined || (aborted ?? this.#delivery?.signal?.aborted)) throw this.signal.reason
    return next()
  }

  /** The call has passed every check. Unless a Result takes the place of its body, it may have run from here on. */
  begin(inPlaceOfBody: Result | undefined): void {
    this.passes++
    if (!inPlaceOfBody) this.ran = true
    this.admit()
  }

  get peer(): Peer {
    return this.#delivery?.peer ?? UNKNOWN_PEER
  }

  get signal(): AbortSignal {
    if (this.#controller === undefined) {
      this.#controller = new AbortController()
      if (this.#reason !== undefined) this.#controller.abort(this.#reason)
      else this.#follow()
    }
    if (this.started) this.#signalScope ??= currentScope()
    return this.#controller.signal
  }

  narrow(transport: Transport): Pick<Transport, 'send'> | undefined {
    return this.finished ? undefined : within(this, transport)
  }

  abort(reason: unknown): void {
    this.#reason ??= reason
    if (this.#controller)
      inScope(this.#signalScope ?? EMPTY_SCOPE, () => this.#controller?.abort(this.#reason))
  }

  addStream(stream: StreamState): void {
    this.streams = [...(this.streams ?? []), stream]
    this.#stopTimer?.()
  }

  endStreams(): void {
    for (const stream of this.streams ?? []) stream.stop().catch(() => {})
    this.#end()
  }

  finish(): void {
    this.answered = true
    if (!this.streams) this.#end()
  }

  #end(): void {
    this.finished = true
    this.#unlink?.()
    this.#stopTimer?.()
  }

  #follow(): void {
    const caller = this.#delivery?.signal
    if (caller?.aborted) this.abort(caller.reason)
    if (this.finished) return
    this.#unlink = onAbort(caller, () => this.abort(caller?.reason))
    const { deadline } = this
    if (deadline === undefined) return
    // The caller sends a notice when it times out, but a broken network would lose it, so the server keeps its own
    // timer.
    const expire = (): void =>
      this.abort(new AsirError('timeout', `The caller of ${callName(this.message)} timed out`))
    this.#stopTimer = after(deadline - Date.now() + 1, expire)
  }
}
