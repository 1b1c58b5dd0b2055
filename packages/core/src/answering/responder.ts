import { AsirError } from '../base/asir-error.js'
import { LIMITS, numberOption } from '../base/options.js'
import type { Payload } from '../base/payload.js'
import { type BatchCodec, batchCodec } from '../encoding/batch-codec.js'
import { type MessageCodec, messageCodec } from '../encoding/message-codec.js'
import { CALL, fromCallTuple, RESULT, timeoutOf } from '../encoding/tuples.js'
import { resolveWire, type WireOptions } from '../encoding/wire-options.js'
import { FrameReader } from '../framing/frame-reader.js'
import { parseLabel, unknownLabel } from '../framing/label.js'
import { remainingDelay } from '../message/delay.js'
import type { Message } from '../message/message.js'
import type { ErrorListener, Handler, Peer } from '../transport/transport.js'
import { Admission, Arrival } from './admission.js'
import { ReplyWriter } from './reply-writer.js'

export interface ResponderOptions extends WireOptions {
  /** Calls running for one connection; then it stops reading. Default 1,024. */
  maxCalls?: number
  /** Delayed calls waiting for one connection; more are refused with `overloaded`. Default 100,000. */
  maxBuffered?: number
}

/** One connection or request, as the responder sees it. */
export interface ResponderPort {
  readonly peer?: Peer
  onError: ErrorListener
  /** Return false when the peer is not keeping up. No more calls start until `resume`. */
  write(parts: Payload[]): boolean
  /** Calls are waiting to start, so stop reading; or, with false, read again. */
  onFull?(full: boolean): void
}

/** The server's half of the wire for one connection or request. */
export interface Responder {
  /** Takes bytes from the peer. Throws when they are not frames; the connection is then of no more use. */
  push(chunk: Uint8Array): void
  readonly midFrame: boolean
  /** Counts the frames that have arrived. */
  readonly frames: number
  /** The calls that have yet to get their reply. */
  readonly owed: number
  /** Writes the replies that are ready now, rather than at the end of the tick. */
  flush(): void
  /** The peer reads again. */
  resume(): void
  /** Resolves when every call so far is answered and written. */
  answered(): Promise<void>
  /** Refuses new calls, tells the peer so, and resolves when the rest are answered. */
  close(): Promise<void>
  /** The peer will read no more replies: aborts the calls that it was waiting for. */
  abandon(): void
  /**
   * The peer has finished writing. One that batches has thereby gone; any other may still be reading.
   * Resolves when there is nothing more to write to it.
   */
  endOfInput(): Promise<void>
}

interface Setup {
  readonly handler: Handler
  readonly calls: BatchCodec
  readonly results: BatchCodec
  readonly records: MessageCodec
  readonly maxCalls: number
  readonly maxBuffered: number
}

/** Returns a function that makes the responder for each connection or request. */
export function responders(
  handler: Handler,
  options: ResponderOptions = {},
): (port: ResponderPort) => Responder {
  const wire = resolveWire(options)
  const setup: Setup = {
    handler,
    calls: batchCodec(wire.coder, CALL),
    results: batchCodec(wire.resultCoder, RESULT),
    records: messageCodec(options),
    maxCalls: numberOption('maxCalls', options.maxCalls, LIMITS.maxCalls),
    maxBuffered: numberOption('maxBuffered', options.maxBuffered, LIMITS.maxBuffered),
  }
  return (port) => new Session(setup, port)
}

class Session implements Responder {
  frames = 0
  readonly #setup: Setup
  readonly #port: ResponderPort
  readonly #reader: FrameReader
  readonly #replies: ReplyWriter
  readonly #calls: Admission
  #batches = false
  #closing = false
  #abandoned = false

  constructor(setup: Setup, port: ResponderPort) {
    this.#setup = setup
    this.#port = port
    this.#replies = new ReplyWriter(setup.results, (parts) => {
      if (!this.#abandoned && !port.write(parts)) this.#calls.setBlocked(true)
    })
    this.#calls = new Admission({
      handler: setup.handler,
      records: setup.records,
      maxCalls: setup.maxCalls,
      replies: this.#replies,
      onError: port.onError,
      onFull: port.onFull,
    })
    this.#reader = new FrameReader({
      maxPayload: setup.records.maxPayload,
      onFrame: (payload, label) => this.#receive(payload, label),
      onOversized: (error, label) => {
        const { kind, ids } = parseLabel(label)
        if (kind === 'calls') this.#refuse(ids, error)
        return kind === 'calls'
      },
    })
  }

  get midFrame(): boolean {
    return this.#reader.midFrame
  }

  get owed(): number {
    return this.#calls.owed
  }

  flush(): void {
    this.#replies.flush()
  }

  push(chunk: Uint8Array): void {
    this.#reader.push(chunk)
  }

  resume(): void {
    this.#calls.setBlocked(false)
  }

  async answered(): Promise<void> {
    await this.#calls.idle()
    this.#replies.flush()
  }

  async close(): Promise<void> {
    this.#closing = true
    if (this.#batches) this.#replies.notice('closing', [])
    await this.answered()
    if (this.#batches) this.#replies.notice('closed', [])
    this.#replies.flush()
  }

  abandon(): void {
    this.#abandoned = true
    this.#calls.abort(new AsirError('connection_lost', 'The caller disconnected'))
    this.resume()
  }

  async endOfInput(): Promise<void> {
    if (this.#batches) this.abandon()
    else await this.answered()
  }

  #receive(payload: Uint8Array, label: string): void {
    this.frames++
    if (label === '') {
      this.#receiveRecord(payload)
      return
    }
    const { kind, ids } = parseLabel(label)
    this.#batches = true
    if (kind === 'calls') {
      this.#receiveCalls(payload, ids)
    } else if (kind === 'abort' || kind === 'timeout') {
      const reason =
        kind === 'abort'
          ? new AsirError('aborted', 'The caller aborted')
          : new AsirError(kind, 'The caller timed out')
      this.#calls.abort(reason, ids)
    } else {
      throw unknownLabel(label)
    }
  }

  #receiveRecord(payload: Uint8Array): void {
    const { records } = this.#setup
    const replyInTurn = this.#replies.takeTurn()
    let message: Message
    try {
      message = records.decodeMessage(payload)
    } catch (cause) {
      // The message may have been one-way, and then this reply would be taken for the next call's.
      // So it is the last: the throw ends the connection.
      replyInTurn(records.encodeRefusal(cause))
      throw cause
    }
    if (this.#closing && !message.oneWay) {
      replyInTurn(records.encodeRefusal(shuttingDown()))
      return
    }
    const arrival = new Arrival(-this.frames, message, this.#port.peer)
    arrival.delayed = remainingDelay(message) > 0
    if (message.oneWay) replyInTurn(undefined)
    else arrival.replyInTurn = replyInTurn
    this.#calls.admit(arrival)
  }

  #receiveCalls(payload: Uint8Array, ids: number[]): void {
    if (this.#closing) {
      this.#replies.refuse(ids, shuttingDown())
      return
    }
    let items: unknown[]
    try {
      items = this.#setup.calls.read(payload, ids.length)
    } catch (cause) {
      this.#refuse(ids, cause)
      return
    }
    const now = Date.now()
    const arrivals: Arrival[] = []
    const taken: number[] = []
    for (let index = 0; index < ids.length; index++) {
      const id = ids[index] as number
      try {
        const arrival = this.#unpack(id, items[index], now)
        arrivals.push(arrival)
        if (arrival.message.oneWay) taken.push(id)
      } catch (cause) {
        this.#refuse([id], cause)
      }
    }
    if (taken.length > 0) {
      // Before the methods start, so that a one-way caller waits for none of their work.
      this.#replies.notice('taken', taken)
      this.#replies.flush()
    }
    for (const arrival of arrivals) this.#calls.admit(arrival)
  }

  #unpack(id: number, item: unknown, now: number): Arrival {
    const tuple = this.#setup.calls.unpack(item)
    const arrival = new Arrival(id, fromCallTuple(tuple), this.#port.peer)
    const delay = remainingDelay(arrival.message)
    const timeout = timeoutOf(tuple as unknown[])
    if (!arrival.message.oneWay && Number.isFinite(timeout)) arrival.deadline = now + delay + timeout
    arrival.delayed = delay > 0
    if (arrival.delayed && this.#calls.delayed >= this.#setup.maxBuffered) {
      throw new AsirError(
        'overloaded',
        `${this.#calls.delayed} delayed calls are waiting on the server (maxBuffered)`,
      )
    }
    return arrival
  }

  #refuse(ids: number[], cause: unknown): void {
    this.#port.onError(cause)
    this.#replies.refuse(ids, cause)
  }
}

function shuttingDown(): AsirError {
  return new AsirError('unavailable', 'the server is shutting down')
}
