import { LazyAbort } from '../base/abort.js'
import { Activity } from '../base/activity.js'
import { Fifo } from '../base/fifo.js'
import type { Payload } from '../base/payload.js'
import type { MessageCodec } from '../encoding/message-codec.js'
import type { Message, Result } from '../message/message.js'
import type { Delivery, ErrorListener, Handler, Peer } from '../transport/transport.js'
import type { ReplyWriter } from './reply-writer.js'

/** A decoded call on its way to the handler. */
export class Arrival extends LazyAbort implements Delivery {
  readonly id: number
  readonly message: Message
  readonly peer: Peer | undefined
  deadline: number | undefined = undefined
  /** A delayed call is not running, and must not hold back those that could be. */
  delayed = false
  /** Set for an unlabelled frame. */
  replyInTurn: ((reply: Payload | undefined) => void) | undefined = undefined

  constructor(id: number, message: Message, peer: Peer | undefined) {
    super()
    this.id = id
    this.message = message
    this.peer = peer
  }
}

export interface AdmissionOptions {
  readonly handler: Handler
  readonly records: MessageCodec
  readonly replies: ReplyWriter
  readonly maxCalls: number
  readonly onError: ErrorListener
  readonly onFull?: (full: boolean) => void
}

/** Starts one connection's calls as there is room, and passes on how each ended. */
export class Admission {
  readonly #options: AdmissionOptions
  readonly #waiting = new Fifo<Arrival>()
  /** The two-way calls that are waiting or running, by id. Unlabelled frames get negative ids. */
  readonly #awaited = new Map<number, Arrival>()
  readonly #unanswered = new Activity()
  #owed = 0
  #running = 0
  #delayed = 0
  #blocked = false
  #full = false

  constructor(options: AdmissionOptions) {
    this.#options = options
  }

  /** The calls whose callers still wait for a reply. */
  get owed(): number {
    return this.#owed
  }

  get delayed(): number {
    return this.#delayed
  }

  /** While the peer is not reading, no call starts. */
  setBlocked(blocked: boolean): void {
    this.#blocked = blocked
    this.#startWaiting()
  }

  /** Aborts the calls with these ids, or all that a caller waits for. */
  abort(reason: Error, ids: Iterable<number> = this.#awaited.keys()): void {
    for (const id of ids) this.#awaited.get(id)?.abort(reason)
  }

  idle(): Promise<void> {
    return this.#unanswered.idle()
  }

  admit(arrival: Arrival): void {
    this.#unanswered.begin()
    if (!arrival.message.oneWay) this.#owed++
    if (arrival.delayed || (this.#waiting.size === 0 && this.#hasRoom())) {
      this.#start(arrival)
      return
    }
    if (!arrival.message.oneWay) this.#awaited.set(arrival.id, arrival)
    this.#waiting.push(arrival)
    this.#reportFull()
  }

  #hasRoom(): boolean {
    return !this.#blocked && this.#running < this.#options.maxCalls
  }

  #reportFull(): void {
    // Refusals need no slot, so a peer that does not read must not be read either.
    const full = this.#blocked || this.#waiting.size > 0
    if (full === this.#full) return
    this.#full = full
    this.#options.onFull?.(full)
  }

  #startWaiting(): void {
    while (this.#waiting.size > 0 && this.#hasRoom()) {
      const arrival = this.#waiting.shift() as Arrival
      this.#awaited.delete(arrival.id)
      if (arrival.aborted) this.#giveUp(arrival, arrival.signal.reason)
      else this.#start(arrival)
    }
    this.#reportFull()
  }

  #start(arrival: Arrival): void {
    let outcome: Result | Promise<Result>
    try {
      outcome = this.#options.handler(arrival.message, arrival)
    } catch (cause) {
      outcome = Promise.reject(cause)
    }
    if (!(outcome instanceof Promise)) {
      this.#answer(arrival, outcome)
      return
    }
    if (!arrival.message.oneWay) this.#awaited.set(arrival.id, arrival)
    this.#count(arrival, 1)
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

  #count(arrival: Arrival, change: number): void {
    if (arrival.delayed) this.#delayed += change
    else this.#running += change
  }

  #ended(arrival: Arrival): void {
    this.#awaited.delete(arrival.id)
    this.#count(arrival, -1)
    if (this.#full) this.#startWaiting()
  }

  #answer(arrival: Arrival, result: Result = {}): void {
    if (!arrival.message.oneWay) this.#owed--
    if (arrival.replyInTurn) arrival.replyInTurn(this.#options.records.encodeResult(result))
    else if (!arrival.message.oneWay && !arrival.aborted) this.#options.replies.result(arrival.id, result)
    this.#unanswered.end()
  }

  #giveUp(arrival: Arrival, cause: unknown): void {
    if (!arrival.message.oneWay) this.#owed--
    if (arrival.message.oneWay) this.#options.onError(cause, arrival.message)
    else if (arrival.replyInTurn) arrival.replyInTurn(this.#options.records.encodeRefusal(cause))
    else if (!arrival.aborted) this.#options.replies.refuse([arrival.id], cause)
    this.#unanswered.end()
  }
}
