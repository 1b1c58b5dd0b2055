import type { AsirError } from '../base/asir-error.js'
import { readLineage } from '../calling/lineage.js'
import type { Batch } from '../encoding/batch-codec.js'
import { fromCallTuple, timeoutOf, viaOf } from '../encoding/tuples.js'
import type { LadenFrame } from '../framing/laden-frame.js'
import { remainingDelay } from '../message/delay.js'
import type { Message } from '../message/message.js'
import type { Admission } from './admission.js'
import { Arrival } from './arrival.js'
import type { ReplyWriter } from './reply-writer.js'
import type { ResponderPort } from './responder.js'
import type { Setup } from './responder-setup.js'
import type { ResponderStreams } from './responder-streams.js'

/** Decodes the calls in a connection's frames, and refuses each or hands it to `Admission`. */
export class Intake {
  count = 0
  lastDeadline = 0
  /** Set once it is closing: makes the refusal for each later call. */
  closing: (() => AsirError) | undefined
  readonly #setup: Setup
  readonly #port: ResponderPort
  readonly #replies: ReplyWriter
  readonly #admission: Admission
  readonly #streams: ResponderStreams

  constructor(setup: Setup, port: ResponderPort, admission: Admission, streams: ResponderStreams) {
    this.#setup = setup
    this.#port = port
    this.#replies = streams.replies
    this.#admission = admission
    this.#streams = streams
  }

  record(payload: Uint8Array, frame: number): void {
    const { records } = this.#setup
    const replyInTurn = this.#replies.takeTurn()
    let message: Message
    try {
      message = records.decodeMessage(payload)
    } catch (cause) {
      // The message may have been one-way, and then the caller would take this reply for the next call's. So the throw
      // ends the connection, and no reply follows this one.
      replyInTurn(records.encodeRefusal(cause))
      throw cause
    }
    if (this.closing && !message.oneWay) {
      replyInTurn(records.encodeRefusal(this.closing()))
      return
    }
    const arrival = new Arrival(-frame, message, this.#port.peer, payload.length)
    arrival.context = this.#port.context
    arrival.delayed = remainingDelay(message) > 0
    if (message.oneWay) {
      replyInTurn(undefined)
      this.#admission.insist(arrival)
    } else {
      arrival.replyInTurn = replyInTurn
    }
    this.#admission.admit(arrival)
  }

  calls(payload: Uint8Array | LadenFrame, ids: number[]): void {
    this.count += ids.length
    if (this.closing && !this.#setup.trustWrites) {
      this.#replies.refuse(ids, this.closing())
      return
    }
    let batch: Batch
    try {
      batch = this.#setup.calls.read(payload, ids.length)
    } catch (cause) {
      this.refuse(ids, cause)
      return
    }
    this.#items(ids, batch, performance.now(), Math.ceil(payload.length / ids.length))
  }

  #items(ids: number[], { items, unpack }: Batch, time: number, size: number, attached?: unknown[]): void {
    const arrivals: Arrival[] = []
    const taken: number[] = []
    for (let index = 0; index < ids.length; index++) {
      const id = ids[index] as number
      const item = items[index]
      try {
        const manifest = this.#setup.calls.takeManifest(item)
        if (manifest !== undefined) {
          this.#streams.receive(id, manifest, (values) =>
            this.#items([id], { items: [item], unpack }, time, size, values),
          )
          continue
        }
        const arrival = this.#unpack(id, unpack(item, attached), time, size)
        if (!this.#findRoom(arrival)) continue
        arrivals.push(arrival)
        if (arrival.takenAtEnd || arrival.screened) arrival.acknowledge = (refusal) => this.#tell(id, refusal)
        else if (arrival.message.oneWay) taken.push(id)
      } catch (cause) {
        this.refuse([id], cause)
      }
    }
    if (taken.length > 0) {
      // Before the methods start, so that a one-way caller waits for none of their work.
      this.#replies.notice('taken', taken)
      this.#replies.flush()
    }
    for (const arrival of arrivals) this.#admission.admit(arrival)
  }

  /** Flushes at once, because the method is about to start. */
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

  /** False when the call was refused. The caller gets the refusal, so it is not reported to `onError`. */
  #findRoom(arrival: Arrival): boolean {
    const { oneWay } = arrival.message
    // The caller is told to send it in a request of its own. That response's backpressure then paces the stream, so it
    // needs no credit, which a load balancer could send to the wrong server.
    if (this.#port.request?.handle && !oneWay && this.#setup.yields?.(arrival.message)) {
      this.#replies.notice('alone', [arrival.id])
      return false
    }
    try {
      if (oneWay && this.#setup.trustWrites) this.#admission.insist(arrival)
      else if (this.closing) throw this.closing()
      else if (oneWay || arrival.delayed) this.#admission.reserve(arrival)
    } catch (cause) {
      this.#replies.refuse([arrival.id], cause)
      return false
    }
    if (oneWay && !arrival.delayed && this.#setup.isCrowded?.()) arrival.takenAtEnd = true
    return true
  }

  refuse(ids: number[], cause: unknown): void {
    this.#port.onError(cause)
    this.#replies.refuse(ids, cause)
  }
}
