import { Activity } from '../base/activity.js'
import { AsirError } from '../base/asir-error.js'
import { Fifo } from '../base/fifo.js'
import { IdMap } from '../base/id-map.js'
import { LIMITS } from '../base/options.js'
import { realTime } from '../base/real-time.js'
import { withLineage } from '../calling/lineage.js'
import type { MessageCodec } from '../encoding/message-codec.js'
import type { Result } from '../message/message.js'
import { rejection } from '../message/rejection.js'
import type { ErrorListener, Handler, Reserve } from '../transport/transport.js'
import type { Arrival } from './arrival.js'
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
  readonly delayedBytes: { held: number }
  readonly onError: ErrorListener
  /** Runs when the number of waiting calls changes. */
  onBacklog(): void
}

// Looking for calls that have timed out takes a pass over all of them, so it is done at most this often, in ms.
const LEAST_BETWEEN_SWEEPS = 50
// Under a limit this small, every call is traced. It fills quickly, and its calls cost far more than the tracing does.
const SMALL_LIMIT = 256

/** Starts one connection's calls as there is room, and passes on how each ended. */
export class Admission {
  /** The calls whose callers still wait for a reply. */
  owed = 0
  delayed = 0
  /** About the bytes that the calls which wait for a place take in memory. */
  backlog = 0
  readonly #options: AdmissionOptions
  readonly #waiting = new Fifo<Arrival>()
  /** The two-way calls that are waiting or running, by id. Unlabelled frames get negative ids. */
  readonly #awaited = new IdMap<Arrival>()
  readonly #unanswered = new Activity()
  #running = 0
  #forsaken = 0
  #blocked = false
  #limitId: string | undefined
  #crowdedAt = Number.POSITIVE_INFINITY
  #cancelSweep: (() => void) | undefined
  #sweepDue = Number.POSITIVE_INFINITY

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
    for (const arrival of ids?.map((id) => this.#awaited.get(id)) ?? this.#awaited.values()) {
      arrival?.abort(reason)
      if (arrival) this.#forsake(arrival)
    }
    // Deferred, because the next frames may abort the calls that would start.
    if (this.#waiting.size > 0) void Promise.resolve().then(() => this.#startWaiting())
  }

  idle(): Promise<void> {
    return this.#unanswered.idle()
  }

  /** Whether a call would start without waiting. */
  get hasRoom(): boolean {
    return this.#waiting.size === 0 && this.#hasPlace()
  }

  /**
   * Throws unless there is room for the call. A one-way call may then be acknowledged, unless it `awaitsMiddleware`.
   */
  reserve(arrival: Arrival): void {
    if (arrival.delayed && this.#holdsEnoughDelayed())
      throw new AsirError(
        'overloaded',
        'too many delayed calls are waiting on the server (maxBuffered, or 256 MiB)',
      )
    if (arrival.message.oneWay) arrival.screened = this.#options.reserve?.(arrival.message) === true
  }

  /**
   * For a one-way call that its sender already counts as delivered. It is never refused; backpressure slows the sender
   * instead.
   */
  insist(arrival: Arrival): void {
    if (this.#holdsEnoughDelayed()) arrival.delayed = false
    this.#options.reserve?.(arrival.message, true)
  }

  admit(arrival: Arrival): void {
    const { oneWay } = arrival.message
    this.#unanswered.begin()
    if (!oneWay || arrival.acknowledge) this.owed++
    if (arrival.screened) arrival.onAdmitted = () => this.#onAdmitted(arrival)
    if (arrival.delayed || this.hasRoom) this.#start(arrival)
    else if (!oneWay && this.isReentrant(arrival)) this.#startBeyondLimit(arrival)
    else this.#hold(arrival)
  }

  /** One of its ancestors holds a place here, so it must not wait for one. */
  isReentrant({ lineage }: Arrival): boolean {
    return this.#limitId !== undefined && lineage?.includes(this.#limitId) === true
  }

  #onAdmitted(arrival: Arrival): void {
    arrival.onAdmitted = undefined
    if (!arrival.takenAtEnd) this.#acknowledge(arrival)
  }

  #acknowledge(arrival: Arrival, refusal?: unknown): void {
    const { acknowledge } = arrival
    if (!acknowledge) return
    arrival.acknowledge = undefined
    this.owed--
    acknowledge(refusal)
  }

  #holdsEnoughDelayed(): boolean {
    return this.delayed >= this.#options.maxBuffered || this.#options.delayedBytes.held >= LIMITS.maxHeldBytes
  }

  #hasPlace(): boolean {
    return !this.#blocked && this.#running < this.#options.maxCalls
  }

  #startBeyondLimit(arrival: Arrival): void {
    const { maxCalls } = this.#options
    if (this.#running < 2 * maxCalls) {
      this.#start(arrival)
      return
    }
    const text = `${this.#running} calls are running, and this one was made by one of them (maxCalls is ${maxCalls})`
    this.#giveUp(arrival, new AsirError('overloaded', text))
  }

  #hold(arrival: Arrival): void {
    if (!arrival.message.oneWay) this.#awaited.add(arrival)
    arrival.onAdmitted?.()
    this.#waiting.push(arrival)
    this.backlog += arrival.cost
    if (this.#waiting.size === 1) this.#sweepBy(0)
    this.#options.onBacklog()
  }

  #startWaiting(): void {
    if (this.#waiting.size === 0) return
    while (this.#waiting.size > 0 && this.#hasPlace()) {
      const arrival = this.#waiting.shift() as Arrival
      this.backlog -= arrival.cost
      this.#awaited.delete(arrival.id)
      if (arrival.aborted) this.#giveUp(arrival, arrival.signal.reason)
      else if (arrival.expires <= performance.now()) this.#giveUp(arrival, expired())
      else this.#start(arrival)
    }
    if (this.#waiting.size === 0) this.#stopSweeping()
    this.#options.onBacklog()
  }

  /**
   * A caller sends a notice when it times out, but not every medium delivers that, so the server checks deadlines too.
   */
  #sweepBy(due: number): void {
    if (due >= this.#sweepDue) return
    this.#stopSweeping()
    this.#sweepDue = due
    const wait = Math.max(LEAST_BETWEEN_SWEEPS, due - performance.now())
    this.#cancelSweep = realTime.after(wait, () => this.#forsakeExpired(), false)
  }

  #stopSweeping(): void {
    this.#cancelSweep?.()
    this.#sweepDue = Number.POSITIVE_INFINITY
  }

  #forsakeExpired(): void {
    this.#stopSweeping()
    const now = performance.now()
    let next = Number.POSITIVE_INFINITY
    for (const arrival of this.#awaited.values()) {
      if (arrival.expires <= now) this.#forsake(arrival)
      else if (arrival.place === 'held') next = Math.min(next, arrival.expires)
    }
    this.#sweepBy(next)
    this.#startWaiting()
  }

  #forsake(arrival: Arrival): void {
    if (arrival.place !== 'held' || this.#forsaken >= this.#options.maxBuffered) return
    arrival.place = 'given up'
    this.#running--
    this.#forsaken++
  }

  #run(arrival: Arrival): Result | Promise<Result> {
    const { handler } = this.#options
    arrival.limitId = this.#limitId
    if (arrival.lineage === undefined && this.#running < this.#crowdedAt)
      return handler(arrival.message, arrival)
    const lineage = new Set(arrival.lineage)
    if (this.#limitId !== undefined) lineage.add(this.#limitId)
    return withLineage([...lineage], () => handler(arrival.message, arrival))
  }

  #start(arrival: Arrival): void {
    let outcome: Result | Promise<Result>
    try {
      outcome = this.#run(arrival)
    } catch (cause) {
      outcome = Promise.reject(cause)
    }
    if (!(outcome instanceof Promise)) {
      this.#answer(arrival, outcome)
      return
    }
    if (!arrival.message.oneWay) this.#awaited.add(arrival)
    if (arrival.delayed) {
      this.delayed++
      this.#options.delayedBytes.held += arrival.cost
    } else {
      arrival.place = 'held'
      this.#running++
      if (this.#waiting.size > 0) this.#sweepBy(arrival.expires)
    }
    outcome.then(
      (result) => {
        this.#answer(arrival, result)
        this.#ended(arrival)
      },
      (cause) => {
        this.#giveUp(arrival, cause)
        this.#ended(arrival)
      },
    )
  }

  #ended(arrival: Arrival): void {
    this.#awaited.delete(arrival.id)
    if (arrival.delayed) this.#options.delayedBytes.held -= arrival.cost
    if (arrival.delayed) this.delayed--
    else if (arrival.place === 'held') this.#running--
    else this.#forsaken--
    this.#startWaiting()
  }

  #answer(arrival: Arrival, result: Result = {}): void {
    if (!arrival.message.oneWay) this.owed--
    else this.#acknowledge(arrival, arrival.onAdmitted && result.exception && rejection(result.exception))
    if (arrival.replyInTurn) {
      const reply = this.#options.records.encodeReply(result, this.#options.onError)
      if (reply instanceof Promise) void this.#unanswered.track(reply.then(arrival.replyInTurn))
      else arrival.replyInTurn(reply)
    } else if (!arrival.message.oneWay && !arrival.aborted) this.#options.replies?.result(arrival.id, result)
    this.#unanswered.end()
  }

  #giveUp(arrival: Arrival, cause: unknown): void {
    if (!arrival.message.oneWay) this.owed--
    if (arrival.acknowledge) this.#acknowledge(arrival, cause)
    else if (arrival.message.oneWay) this.#options.onError(cause, arrival.message)
    else if (arrival.replyInTurn) arrival.replyInTurn(this.#options.records.encodeRefusal(cause))
    else if (!arrival.aborted) this.#options.replies?.refuse([arrival.id], cause)
    this.#unanswered.end()
  }
}

function expired(): AsirError {
  return new AsirError('timeout', 'the call timed out while it waited for a place (maxCalls)', {
    mayHaveRun: false,
  })
}
