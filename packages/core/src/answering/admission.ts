import { Activity } from '../base/activity.js'
import { AsirError } from '../base/asir-error.js'
import { Fifo } from '../base/fifo.js'
import { IdMap } from '../base/id-map.js'
import { withAncestorLimits } from '../calling/ancestor-limits.js'
import type { MessageCodec } from '../encoding/message-codec.js'
import type { Result } from '../message/message.js'
import { rejection } from '../message/rejection.js'
import { streamEnd } from '../streams/stream-end.js'
import type { ErrorListener, Handler, Reserve } from '../transport/transport.js'
import { DeadlineSweep } from './deadline-sweep.js'
import { HANDLER_BYTES, type HeldCalls, outOfMemory } from './held-calls.js'
import type { IncomingCall } from './incoming-call.js'
import type { ReplyWriter } from './reply-writer.js'

export interface AdmissionOptions {
  readonly handler: Handler
  readonly reserve: Reserve | undefined
  readonly records: MessageCodec
  /** For the calls that came in batches. */
  readonly replies?: ReplyWriter
  readonly maxCalls: number
  /** The most methods that may still be running after their calls have released their places. */
  readonly maxBuffered: number
  /** Shared by all of a server's connections. */
  readonly held: HeldCalls
  /** While this is true, a one-way call is acknowledged only when it has ended. */
  readonly isCrowded?: (() => boolean) | undefined
  readonly onError: ErrorListener
  /** Runs when the number of waiting calls changes. */
  onBacklog(): void
}

// Under a limit this small, every call is traced. It fills quickly, and its calls cost far more than the tracing does.
const SMALL_LIMIT = 256
// A connection with fewer calls than this may use the server's reserve of memory, for a call of fewer bytes than this.
const FEW_CALLS = 32
const SMALL_CALL = 16 * 1024

/** Starts one connection's calls as there is room, and passes on how each ended. */
export class Admission {
  /** The calls whose callers still wait for a reply. */
  owed = 0
  /** About the bytes that the calls which wait for a place take in memory. */
  backlog = 0
  readonly #options: AdmissionOptions
  readonly #waiting = new Fifo<IncomingCall>()
  /** The two-way calls that are waiting or running, by id. Unlabelled frames get negative ids. */
  readonly #awaited = new IdMap<IncomingCall>()
  readonly #unanswered = new Activity()
  #delayed = 0
  #running = 0
  #withoutPlace = 0
  #blocked = false
  #limitId: string | undefined
  #crowdedAt = Number.POSITIVE_INFINITY
  readonly #sweep = new DeadlineSweep(() => this.#releaseExpired())

  constructor(options: AdmissionOptions) {
    this.#options = options
  }

  get waiting(): number {
    return this.#waiting.size
  }

  /** Sets the id of these calls' limit, so that a nested call which comes back to the same limit can be recognised. */
  trace(limitId: string, window: number): void {
    this.#limitId = limitId
    const limit = Math.min(window, this.#options.maxCalls)
    this.#crowdedAt = limit <= SMALL_LIMIT ? 0 : Math.floor(limit / 2)
  }

  /** While the peer is not reading, no call starts. */
  setBlocked(blocked: boolean): void {
    this.#blocked = blocked
    this.#startWaiting()
  }

  /** Aborts the calls with these ids, or all that a caller waits for. */
  abort(reason: Error, ids?: readonly number[]): void {
    for (const incoming of ids?.map((id) => this.#awaited.get(id)) ?? this.#awaited.values()) {
      incoming?.abort(reason)
      if (incoming) this.#releasePlace(incoming)
    }
    // Deferred, because the next frames may abort the calls that would start.
    if (this.#waiting.size > 0) void Promise.resolve().then(() => this.#startWaiting())
  }

  /** The two-way calls that have yet to start never will, whatever they wait for. */
  revoke(reason: Error): void {
    for (const incoming of this.#awaited.values()) incoming.revoke(reason)
  }

  idle(): Promise<void> {
    return this.#unanswered.idle()
  }

  /**
   * Throws unless there is room for the call, which must then be admitted. A one-way call may be acknowledged now, unless
   * it `awaitsMiddleware` or `acknowledgesAtEnd`.
   */
  reserve(incoming: IncomingCall): void {
    if (incoming.delayed && this.#holdsEnoughDelayed())
      throw new AsirError(
        'overloaded',
        'too many delayed calls are waiting on the server (maxBuffered, 256 MiB or a quarter of its heap)',
      )
    this.checkMemory(incoming.size)
    if (incoming.message.oneWay) {
      incoming.awaitsMiddleware = this.#options.reserve?.(incoming.message) === true
      incoming.acknowledgesAtEnd ||= !incoming.delayed && this.#options.isCrowded?.() === true
    }
    this.#count(incoming, 1)
  }

  /** Throws unless the server can hold so many bytes more. */
  checkMemory(size: number): void {
    // Without `maxCalls`, these are the calls of many connections.
    const hasFew = this.#unanswered.size < FEW_CALLS || !Number.isFinite(this.#options.maxCalls)
    if (!this.#options.held.hasRoomFor(size, hasFew && size < SMALL_CALL)) throw outOfMemory()
  }

  /**
   * For a one-way call that its sender already counts as delivered. It is never refused; backpressure slows the sender
   * instead.
   */
  forceReserve(incoming: IncomingCall): void {
    if (this.#holdsEnoughDelayed()) incoming.delayed = false
    incoming.isForced = true
    this.#options.reserve?.(incoming.message, true)
    this.#count(incoming, 1)
  }

  admit(incoming: IncomingCall): void {
    const { oneWay } = incoming.message
    this.#unanswered.begin()
    if (!oneWay || incoming.acknowledge) this.owed++
    if (incoming.awaitsMiddleware) incoming.onAdmitted = () => this.#onAdmitted(incoming)
    if (incoming.delayed || (this.#waiting.size === 0 && this.#hasPlace(incoming))) this.#start(incoming)
    else if (!oneWay && this.isReentrant(incoming)) this.#startBeyondLimit(incoming)
    else this.#hold(incoming)
  }

  /** One of its ancestors holds a place here, so it must not wait for one. */
  isReentrant({ ancestorLimits }: IncomingCall): boolean {
    return this.#limitId !== undefined && ancestorLimits?.includes(this.#limitId) === true
  }

  #onAdmitted(incoming: IncomingCall): void {
    // A sender stops its upload when it is acknowledged.
    if (incoming.upload?.isWhole === false) return
    incoming.onAdmitted = undefined
    if (!incoming.acknowledgesAtEnd) this.#acknowledge(incoming)
  }

  #acknowledge(incoming: IncomingCall, refusal?: unknown): void {
    const { acknowledge } = incoming
    if (!acknowledge) return
    incoming.acknowledge = undefined
    this.owed--
    acknowledge(refusal)
  }

  #holdsEnoughDelayed(): boolean {
    return this.#delayed >= this.#options.maxBuffered || !this.#options.held.hasRoomForDelayed
  }

  #count({ size, blobBytes, delayed }: IncomingCall, count: 1 | -1): void {
    this.#options.held.add(count * size)
    if (!delayed) return
    this.#delayed += count
    this.#options.held.addDelayed(count * (size + blobBytes + HANDLER_BYTES))
  }

  #hasPlace({ isForced }: IncomingCall): boolean {
    if (this.#blocked || this.#running >= this.#options.maxCalls) return false
    // A call that could not be refused waits for memory instead, which slows its sender down.
    return !isForced || this.#running === 0 || this.#options.held.hasRoomFor(0)
  }

  #startBeyondLimit(incoming: IncomingCall): void {
    const { maxCalls } = this.#options
    if (this.#running < 2 * maxCalls) {
      this.#start(incoming)
      return
    }
    const text = `${this.#running} calls are running, and this one was made by one of them (maxCalls is ${maxCalls})`
    this.#giveUp(incoming, new AsirError('overloaded', text))
  }

  #hold(incoming: IncomingCall): void {
    if (!incoming.message.oneWay) this.#awaited.add(incoming)
    incoming.onAdmitted?.()
    this.#waiting.push(incoming)
    this.backlog += incoming.cost
    if (this.#waiting.size === 1) this.#sweep.by(0)
    this.#options.onBacklog()
  }

  #startWaiting(): void {
    if (this.#waiting.size === 0) return
    while (this.#waiting.size > 0 && this.#hasPlace(this.#waiting.peek() as IncomingCall)) {
      const incoming = this.#waiting.shift() as IncomingCall
      this.backlog -= incoming.cost
      this.#awaited.delete(incoming.id)
      if (incoming.aborted) this.#giveUp(incoming, incoming.signal.reason)
      else if (incoming.revoked) this.#giveUp(incoming, incoming.revoked)
      else if (incoming.expires <= performance.now()) this.#giveUp(incoming, expired())
      else this.#start(incoming)
    }
    if (this.#waiting.size === 0) this.#sweep.stop()
    this.#options.onBacklog()
  }

  #releaseExpired(): void {
    const now = performance.now()
    let next = Number.POSITIVE_INFINITY
    for (const incoming of this.#awaited.values()) {
      if (incoming.expires <= now) this.#releasePlace(incoming)
      else if (incoming.place === 'held') next = Math.min(next, incoming.expires)
    }
    this.#sweep.by(next)
    this.#startWaiting()
  }

  #releasePlace(incoming: IncomingCall): void {
    if (incoming.place !== 'held' || this.#withoutPlace >= this.#options.maxBuffered) return
    incoming.place = 'given up'
    this.#running--
    this.#withoutPlace++
  }

  #run(incoming: IncomingCall): Result | Promise<Result> {
    const { handler } = this.#options
    incoming.limitId = this.#limitId
    if (incoming.ancestorLimits === undefined && this.#running < this.#crowdedAt)
      return handler(incoming.message, incoming)
    const ancestorLimits = new Set(incoming.ancestorLimits)
    if (this.#limitId !== undefined) ancestorLimits.add(this.#limitId)
    return withAncestorLimits([...ancestorLimits], () => handler(incoming.message, incoming))
  }

  #start(incoming: IncomingCall): void {
    let outcome: Result | Promise<Result>
    try {
      outcome = this.#run(incoming)
    } catch (cause) {
      outcome = Promise.reject(cause)
    }
    if (!(outcome instanceof Promise)) {
      this.#answer(incoming, outcome)
      return
    }
    if (!incoming.message.oneWay) this.#awaited.add(incoming)
    this.#options.held.add(HANDLER_BYTES)
    if (!incoming.delayed) {
      incoming.place = 'held'
      this.#running++
      if (this.#waiting.size > 0) this.#sweep.by(incoming.expires)
    }
    outcome.then(
      (result) => {
        this.#answer(incoming, result)
        this.#ended(incoming)
      },
      (cause) => {
        this.#giveUp(incoming, cause)
        this.#ended(incoming)
      },
    )
  }

  #ended(incoming: IncomingCall): void {
    this.#awaited.delete(incoming.id)
    this.#options.held.add(-HANDLER_BYTES)
    if (incoming.place === 'held') this.#running--
    else if (incoming.place === 'given up') this.#withoutPlace--
    this.#startWaiting()
  }

  #answer(incoming: IncomingCall, result: Result = {}): void {
    if (!incoming.message.oneWay) this.owed--
    else this.#acknowledge(incoming, incoming.onAdmitted && result.exception && rejection(result.exception))
    // A generator holds its arguments until its stream has ended.
    const streaming = streamEnd(result)
    if (streaming) void streaming.then(() => this.#count(incoming, -1))
    else this.#count(incoming, -1)
    if (incoming.settle) incoming.settle.resolve(result)
    else if (incoming.replyInOrder) {
      const reply = this.#options.records.encodeReply(result, this.#options.onError)
      if (reply instanceof Promise) void this.#unanswered.track(reply.then(incoming.replyInOrder))
      else incoming.replyInOrder(reply)
    } else if (!incoming.message.oneWay && !incoming.aborted)
      this.#options.replies?.result(incoming.id, result)
    this.#unanswered.end()
  }

  #giveUp(incoming: IncomingCall, cause: unknown): void {
    if (!incoming.message.oneWay) this.owed--
    this.#count(incoming, -1)
    if (incoming.acknowledge) this.#acknowledge(incoming, cause)
    else if (incoming.message.oneWay) this.#options.onError(cause, incoming.message)
    else if (incoming.settle) incoming.settle.reject(cause)
    else if (incoming.replyInOrder) incoming.replyInOrder(this.#options.records.encodeRefusal(cause))
    else if (!incoming.aborted) this.#options.replies?.refuse([incoming.id], cause)
    if (incoming.message.oneWay) incoming.settle?.resolve({})
    this.#unanswered.end()
  }
}

function expired(): AsirError {
  return new AsirError('timeout', 'the call timed out while it waited for a place (maxCalls)', {
    mayHaveRun: false,
  })
}
