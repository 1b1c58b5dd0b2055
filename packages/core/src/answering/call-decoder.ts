import type { AsirError } from '../base/asir-error.js'
import { readAncestorLimits } from '../calling/ancestor-limits.js'
import type { Batch } from '../encoding/batch-codec.js'
import { fromCallTuple, timeoutOf, viaOf } from '../encoding/tuples.js'
import type { LadenFrame } from '../framing/laden-frame.js'
import { remainingDelay } from '../message/delay.js'
import type { Message } from '../message/message.js'
import { checkManifest } from '../multiplexing/stream-options.js'
import { type Attachment, blobBytes, isBlob } from '../streams/manifest.js'
import { isFields } from '../values/fields.js'
import { footprint } from '../values/footprint.js'
import type { Admission } from './admission.js'
import { type DeferredUpload, deferBlobs } from './deferred-upload.js'
import { IncomingCall } from './incoming-call.js'
import type { ReplyWriter } from './reply-writer.js'
import type { ResponderPort } from './responder.js'
import type { Setup } from './responder-setup.js'
import type { ResponderStreams } from './responder-streams.js'

/** Decodes the calls in a connection's frames, and refuses each or hands it to `Admission`. */
export class CallDecoder {
  count = 0
  lastDeadline = 0
  /** Set once it is closing: makes the refusal for each later call. */
  closing: (() => AsirError) | undefined
  /** The connection itself is turned away, so not even a call that its sender counts as delivered may run. */
  isRefused = false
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
    const replyInOrder = this.#replies.reserveOrderedReply()
    let message: Message
    try {
      message = records.decodeMessage(payload)
    } catch (cause) {
      // The message may have been one-way, and then the caller would take this reply for the next call's. So the throw
      // ends the connection, and no reply follows this one.
      replyInOrder(records.encodeRefusal(cause))
      throw cause
    }
    try {
      const incoming = new IncomingCall(-frame, message, this.#port.peer, payload.length)
      incoming.context = this.#port.context
      incoming.delayed = remainingDelay(message) > 0
      if (message.oneWay && !this.isRefused) this.#admission.forceReserve(incoming)
      else if (this.closing) throw this.closing()
      else this.#admission.reserve(incoming)
      if (message.oneWay) replyInOrder(undefined)
      else incoming.replyInOrder = replyInOrder
      this.#admission.admit(incoming)
    } catch (refusal) {
      if (message.oneWay) this.#port.onError(refusal, message)
      replyInOrder(message.oneWay ? undefined : records.encodeRefusal(refusal))
    }
  }

  calls(payload: Uint8Array | LadenFrame, ids: number[]): void {
    this.count += ids.length
    if (this.closing && (this.isRefused || !this.#setup.trustWrites)) {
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
    const incomingCalls: IncomingCall[] = []
    const taken: number[] = []
    for (let index = 0; index < ids.length; index++) {
      const id = ids[index] as number
      const item = items[index]
      try {
        const announced = this.#setup.calls.takeManifest(item)
        let deferred: [DeferredUpload, unknown[]] | undefined
        if (announced !== undefined) {
          const manifest = checkManifest(announced, this.#setup.streamSettings.maxBlobBytes)
          if (!this.#defersUpload(item as unknown[], manifest)) {
            this.#awaitAttachments(id, manifest, footprint(item, size), (values) =>
              this.#items([id], { items: [item], unpack }, time, size, values),
            )
            continue
          }
          deferred = deferBlobs(this.#streams.receive(id, manifest))
        }
        const incoming = this.#unpack(id, unpack(item, deferred?.[1] ?? attached), time, size)
        incoming.upload = deferred?.[0]
        if (attached) incoming.blobBytes = blobBytes(attached.filter(isBlob))
        if (!this.#findRoom(incoming)) continue
        incomingCalls.push(incoming)
        if (incoming.acknowledgesAtEnd || incoming.awaitsMiddleware)
          incoming.acknowledge = (refusal) => this.#tell(id, refusal)
        else if (incoming.message.oneWay) taken.push(id)
      } catch (cause) {
        this.refuse([id], cause)
      }
    }
    if (taken.length > 0) {
      // Before the methods start, so that a one-way caller waits for none of their work.
      this.#replies.notice('taken', taken)
      this.#replies.flush()
    }
    for (const incoming of incomingCalls) this.#admission.admit(incoming)
  }

  /** Reads the call's tuple as it travelled, since it cannot be decoded before this is known. */
  #defersUpload([receiver, selector, , more]: unknown[], manifest: readonly Attachment[]): boolean {
    if (typeof receiver !== 'string' || typeof selector !== 'string') return false
    const hasBlobs = manifest.some(({ size }) => size !== undefined)
    if (!hasBlobs || !this.#setup.defersUpload?.({ receiver, selector }, blobBytes(manifest))) return false
    // The sender of these leaves before their checks run.
    return !(isFields(more) && more.oneWay && (more.delay || this.#setup.trustWrites))
  }

  /** Until its Blobs have arrived, a call holds its other values. */
  #awaitAttachments(
    id: number,
    manifest: Attachment[],
    size: number,
    admit: (attached: unknown[]) => void,
  ): void {
    const { held } = this.#setup
    this.#admission.checkMemory(size)
    const attachments = this.#streams.receive(id, manifest)
    held.add(size)
    this.#streams.gather(id, attachments, admit, () => held.add(-size))
  }

  /** Flushes at once, because the method is about to start. */
  #tell(id: number, refusal: unknown): void {
    if (refusal) this.#replies.refuse([id], refusal)
    else this.#replies.notice('taken', [id])
    this.#replies.flush()
  }

  #unpack(id: number, tuple: unknown, time: number, size: number): IncomingCall {
    const incoming = new IncomingCall(id, fromCallTuple(tuple), this.#port.peer, size)
    const delay = remainingDelay(incoming.message)
    const timeout = timeoutOf(tuple as unknown[])
    if (!incoming.message.oneWay && Number.isFinite(timeout)) {
      incoming.hasDeadline = true
      incoming.expires = time + delay + timeout
      if (incoming.expires > this.lastDeadline) this.lastDeadline = incoming.expires
    }
    incoming.context = this.#port.context
    incoming.streams = this.#streams.areRead
    incoming.ancestorLimits = readAncestorLimits(viaOf(tuple as unknown[]))
    incoming.delayed = delay > 0
    return incoming
  }

  /** False when the call was refused. The caller gets the refusal, so it is not reported to `onError`. */
  #findRoom(incoming: IncomingCall): boolean {
    const { oneWay } = incoming.message
    // The caller is told to send it in a request of its own. That response's backpressure then paces the stream, so it
    // needs no credit, which a load balancer could send to the wrong server.
    if (this.#port.request?.handle && !oneWay && this.#setup.yields?.(incoming.message)) {
      this.#replies.notice('alone', [incoming.id])
      return false
    }
    try {
      if (oneWay && this.#setup.trustWrites) this.#admission.forceReserve(incoming)
      else if (this.closing) throw this.closing()
      else this.#admission.reserve(incoming)
    } catch (cause) {
      this.#replies.refuse([incoming.id], cause)
      return false
    }
    return true
  }

  refuse(ids: number[], cause: unknown): void {
    this.#port.onError(cause)
    this.#replies.refuse(ids, cause)
  }
}
