import { AsirError } from '../base/asir-error.js'
import type { Payload } from '../base/payload.js'
import { readLineage } from '../calling/lineage.js'
import type { Coder } from '../coders/coder.js'
import type { BatchCodec } from '../encoding/batch-codec.js'
import type { MessageCodec } from '../encoding/message-codec.js'
import { fromCallTuple, timeoutOf, viaOf } from '../encoding/tuples.js'
import type { FlowSettings } from '../flows/flow-options.js'
import { FrameReader } from '../framing/frame-reader.js'
import { readGreeting } from '../framing/greeting.js'
import { parseLabel, type Signal, unknownLabel } from '../framing/label.js'
import { remainingDelay } from '../message/delay.js'
import type { Message } from '../message/message.js'
import type { Handler, ListenOptions, Reserve } from '../transport/transport.js'
import { Admission } from './admission.js'
import { Arrival } from './arrival.js'
import { Backpressure } from './backpressure.js'
import { ReplyWriter } from './reply-writer.js'
import type { Responder, ResponderPort } from './responder.js'
import { ResponderStreams } from './responder-streams.js'

export interface Setup {
  readonly handler: Handler
  readonly reserve: Reserve | undefined
  readonly yields: ListenOptions['yields']
  readonly flows: FlowSettings
  readonly trustWrites: boolean
  readonly isCrowded: (() => boolean) | undefined
  readonly delayedBytes: { held: number }
  readonly calls: BatchCodec
  readonly results: BatchCodec
  readonly resultCoder: Coder
  readonly records: MessageCodec
  readonly maxCalls: number
  readonly maxBuffered: number
}

/** Reads one connection's frames, and hands their calls to its admission. */
export class FramedResponder implements Responder {
  frames = 0
  lastDeadline = 0
  readonly #setup: Setup
  readonly #port: ResponderPort
  readonly #reader: FrameReader
  readonly #replies: ReplyWriter
  readonly #calls: Admission
  readonly #pressure: Backpressure
  readonly #streams: ResponderStreams
  #callCount = 0
  #greeted = false
  #batches = false
  /** Set once it is closing: makes the refusal for each later call. */
  #closing: (() => AsirError) | undefined
  #abandoned = false

  constructor(setup: Setup, port: ResponderPort) {
    this.#setup = setup
    this.#port = port
    const write = (parts: Payload[]): boolean => {
      if (this.#abandoned || port.write(parts)) return true
      this.#setBlocked(true)
      return false
    }
    this.#streams = new ResponderStreams(setup.flows, port.request, write)
    this.#replies = new ReplyWriter(setup, this.#streams, port.onError)
    this.#streams.replies = this.#replies
    this.#pressure = new Backpressure(port)
    this.#calls = new Admission({
      handler: port.handler ?? setup.handler,
      reserve: setup.reserve,
      delayedBytes: setup.delayedBytes,
      records: setup.records,
      maxCalls: setup.maxCalls,
      replies: this.#replies,
      onError: port.onError,
      maxBuffered: setup.maxBuffered,
      onBacklog: () => this.#pressure.setBacklog(this.#calls.backlog),
    })
    this.#reader = new FrameReader({
      maxPayload: setup.records.maxPayload,
      onFrame: (payload, label) => this.#receive(payload, label),
      onOversized: (error, label) => {
        const { kind, ids } = parseLabel(label)
        if (kind !== 'calls') return this.#streams.onOversized(kind, ids, error)
        this.frames++
        this.#pressure.onCalls(ids.length)
        this.#refuse(ids, error)
        return true
      },
    })
  }

  get midFrame(): boolean {
    return this.#reader.midFrame
  }

  get soleFailure(): unknown {
    return this.#callCount === 1 ? this.#replies.failure : undefined
  }

  get owed(): number {
    return this.#calls.owed + this.#streams.arriving
  }

  get streaming(): number {
    return this.#streams.sending
  }

  steer(label: string): void {
    const { kind, ids } = parseLabel(label)
    this.#streams.onFrame(kind, ids)
  }

  endUploads(cause: unknown): void {
    this.#streams.endUploads(cause)
  }

  flush(): void {
    this.#replies.flush()
  }

  push(chunk: Uint8Array): void {
    this.#reader.push(chunk)
  }

  signal(signal: Signal): void {
    this.#replies.notice(signal, [])
  }

  resume(): void {
    this.#setBlocked(false)
    this.#streams.resume()
  }

  async answered(): Promise<void> {
    await this.#streams.idle(() => this.#calls.idle())
    this.#replies.flush()
  }

  refuseCalls(refusal: () => AsirError): void {
    this.#closing = refusal
  }

  async close(): Promise<void> {
    this.#closing ??= shuttingDown
    this.#streams.close(this.#closing())
    if (this.#batches) this.#replies.notice('closing', [])
    await this.answered()
    if (this.#batches) this.#replies.notice('closed', [])
    this.#replies.flush()
  }

  abandon(): void {
    this.#abandoned = true
    this.#abort(new AsirError('connection_lost', 'The caller disconnected'))
    this.resume()
  }

  #abort(reason: AsirError, ids?: number[]): void {
    this.#calls.abort(reason, ids)
    this.#streams.drop(reason, ids)
  }

  async endOfInput(): Promise<void> {
    if (this.#batches) this.abandon()
    else await this.answered()
  }

  #setBlocked(blocked: boolean): void {
    this.#pressure.setBlocked(blocked)
    this.#calls.setBlocked(blocked)
  }

  #receive(payload: Uint8Array, label: string): void {
    this.frames++
    if (label === '') {
      this.#pressure.onCalls(1)
      this.#receiveRecord(payload)
      return
    }
    const { kind, ids } = parseLabel(label)
    this.#batches = true
    if (kind === 'calls') this.#receiveCalls(payload, ids)
    else if (kind === 'ping') this.#port.onPing?.()
    else if (kind === 'abort' && ids.length === 0) this.#receiveGreeting(payload)
    else if (kind === 'abort') this.#abort(new AsirError('aborted', 'The caller aborted'), ids)
    else if (kind === 'timeout') this.#abort(new AsirError(kind, 'The caller timed out'), ids)
    else if (!this.#streams.onFrame(kind, ids, payload)) throw unknownLabel(label)
  }

  #receiveGreeting(payload: Uint8Array): void {
    const greeting = this.#greeted ? undefined : readGreeting(payload)
    if (!greeting) return
    this.#greeted = true
    this.#calls.trace(greeting.id, greeting.window)
    this.#replies.sharedLimit = greeting.payload ?? Number.POSITIVE_INFINITY
    if (greeting.streams) this.#streams.areRead = true
    this.#pressure.onGreeted()
    this.#port.onGreeting?.(greeting)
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
      replyInTurn(records.encodeRefusal(this.#closing()))
      return
    }
    const arrival = new Arrival(-this.frames, message, this.#port.peer, payload.length)
    arrival.context = this.#port.context
    arrival.delayed = remainingDelay(message) > 0
    if (message.oneWay) {
      replyInTurn(undefined)
      this.#calls.insist(arrival)
    } else {
      arrival.replyInTurn = replyInTurn
    }
    this.#calls.admit(arrival)
  }

  #receiveCalls(payload: Uint8Array, ids: number[]): void {
    this.#callCount += ids.length
    this.#pressure.onCalls(ids.length)
    if (this.#closing && !this.#setup.trustWrites) {
      this.#replies.refuse(ids, this.#closing())
      return
    }
    let items: unknown[]
    try {
      items = this.#setup.calls.read(payload, ids.length)
    } catch (cause) {
      this.#refuse(ids, cause)
      return
    }
    this.#receiveItems(ids, items, performance.now(), Math.ceil(payload.length / ids.length))
  }

  #receiveItems(ids: number[], items: unknown[], time: number, size: number, attached?: unknown[]): void {
    const arrivals: Arrival[] = []
    const taken: number[] = []
    for (let index = 0; index < ids.length; index++) {
      const id = ids[index] as number
      const item = items[index]
      try {
        const manifest = this.#setup.calls.takeManifest(item)
        if (manifest !== undefined) {
          this.#streams.receive(id, manifest, (values) =>
            this.#receiveItems([id], [item], time, size, values),
          )
          continue
        }
        const arrival = this.#unpack(id, this.#setup.calls.unpack(item, attached), time, size)
        if (!this.#findRoom(arrival)) continue
        arrivals.push(arrival)
        if (arrival.takenAtEnd || arrival.screened) arrival.acknowledge = (refusal) => this.#tell(id, refusal)
        else if (arrival.message.oneWay) taken.push(id)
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

  /** At once, since the method is about to start. */
  #tell(id: number, refusal: unknown): void {
    if (refusal) this.#replies.refuse([id], refusal)
    else this.#replies.notice('taken', [id])
    this.#replies.flush()
  }

  #unpack(id: number, tuple: unknown, time: number, size: number): Arrival {
    const arrival = new Arrival(id, fromCallTuple(tuple), this.#port.peer, size)
    const delay = remainingDelay(arrival.message)
    const timeout = timeoutOf(tuple as unknown[])
    if (!arrival.message.oneWay && Number.isFinite(timeout)) {
      arrival.hasDeadline = true
      arrival.expires = time + delay + timeout
      if (arrival.expires > this.lastDeadline) this.lastDeadline = arrival.expires
    }
    arrival.context = this.#port.context
    arrival.streams = this.#streams.areRead
    arrival.lineage = readLineage(viaOf(tuple as unknown[]))
    arrival.delayed = delay > 0
    return arrival
  }

  /** False when the call was refused. Its caller hears of that, so `onError` need not. */
  #findRoom(arrival: Arrival): boolean {
    const { oneWay } = arrival.message
    // Alone, its stream is held back by its own response, and needs no credit that a load balancer could misdirect.
    if (this.#port.request?.handle && !oneWay && this.#setup.yields?.(arrival.message)) {
      this.#replies.notice('alone', [arrival.id])
      return false
    }
    try {
      if (oneWay && this.#setup.trustWrites) this.#calls.insist(arrival)
      else if (this.#closing) throw this.#closing()
      else if (oneWay || arrival.delayed) this.#calls.reserve(arrival)
    } catch (cause) {
      this.#replies.refuse([arrival.id], cause)
      return false
    }
    if (oneWay && !arrival.delayed && this.#setup.isCrowded?.()) arrival.takenAtEnd = true
    return true
  }

  #refuse(ids: number[], cause: unknown): void {
    this.#port.onError(cause)
    this.#replies.refuse(ids, cause)
  }
}

export function shuttingDown(): AsirError {
  return new AsirError('unavailable', 'the server is shutting down')
}
