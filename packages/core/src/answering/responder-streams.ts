import { AsirError } from '../base/asir-error.js'
import type { Payload } from '../base/payload.js'
import type { Result } from '../message/message.js'
import { STREAM_FRAME_KINDS, takesPiece } from '../multiplexing/multiplexer.js'
import type { Attachment } from '../streams/manifest.js'
import { serverClosed } from '../streams/refusals.js'
import type { ReplyHooks, ReplyWriter } from './reply-writer.js'
import type { StreamingRequest } from './responder.js'
import { type Attachments, ResponderMultiplexer } from './responder-multiplexer.js'
import type { Setup } from './responder-setup.js'

/** A responder's handling of streams. It sets nothing up until a call needs one. */
export class ResponderStreams implements ReplyHooks {
  replies!: ReplyWriter
  /** The caller has said that it reads streams. */
  areRead: boolean
  /** The calls whose Blobs are still arriving. */
  arriving = 0
  readonly write: (parts: Payload[]) => boolean
  readonly #setup: Setup
  readonly #request: StreamingRequest | undefined
  #served: ResponderMultiplexer | undefined
  #handle: string | undefined
  #isClosed = false

  constructor(setup: Setup, request: StreamingRequest | undefined, write: (parts: Payload[]) => boolean) {
    this.#setup = setup
    this.#request = request
    this.areRead = request !== undefined
    this.write = write
  }

  get sending(): number {
    return this.#served?.sending.size ?? 0
  }

  receive(id: number, manifest: readonly Attachment[]): Attachments {
    return this.#open().receive(id, manifest)
  }

  /** Runs `admit` with the values of a call's attachments once they can be given, or refuses the call. `onEnd` runs before either. */
  gather(
    id: number,
    attachments: Attachments,
    admit: (attached: unknown[]) => void,
    onEnd: () => void,
  ): void {
    this.arriving++
    const admitted = attachments.gather().then(
      (attached) => {
        this.arriving--
        onEnd()
        admit(attached)
      },
      (cause) => {
        this.arriving--
        onEnd()
        this.replies.refuse([id], cause)
      },
    )
    void this.#open().arriving.track(admitted)
  }

  attach(id: number, result: Result, attached: readonly object[]): void {
    if (!this.areRead)
      throw new AsirError(
        'encode',
        'this caller reads no streams or Blobs; a page needs ws, and a program a later @asir/core',
      )
    this.#open().send(id, result, attached)
    if (this.#isClosed) this.endResults(serverClosed())
    if (this.#handle !== undefined || !this.#request?.handle) return
    this.#handle = this.#request.handle()
    this.replies.notice('handle', [], this.#handle)
  }

  onAnswered(id: number, refusal?: unknown): void {
    if (refusal === undefined) this.#served?.onAnswered(id)
    else this.#served?.drop(refusal, [id])
  }

  /** False for a frame that is not a stream's. */
  onFrame(kind: string, ids: readonly number[], payload?: Uint8Array): boolean {
    if (STREAM_FRAME_KINDS.has(kind)) this.#served?.multiplexer.onFrame(kind, ids, payload)
    return STREAM_FRAME_KINDS.has(kind)
  }

  takesPiece(label: string, size: number): boolean {
    return takesPiece(this.#served?.multiplexer, label, size)
  }

  onOversized(kind: string, ids: readonly number[], error: AsirError): boolean {
    if (STREAM_FRAME_KINDS.has(kind)) this.#served?.multiplexer.onOversized(ids, error)
    return STREAM_FRAME_KINDS.has(kind)
  }

  resume(): void {
    this.#served?.multiplexer.resume()
  }

  drop(cause: unknown, ids?: readonly number[]): void {
    this.#served?.drop(cause, ids)
  }

  endUploads(cause: unknown): void {
    const multiplexer = this.#served?.multiplexer
    for (const id of multiplexer?.incoming.keys() ?? []) multiplexer?.endIncoming(id, cause, false)
  }

  endResults(cause: unknown): void {
    this.#served?.endResults(cause)
  }

  /** Refuses the calls whose Blobs are still arriving, and ends the streamed Results. */
  close(refusal: AsirError): void {
    this.#isClosed = true
    this.#served?.close(refusal, serverClosed())
  }

  /** Waits for the uploads, then for the calls that waited for them, and then for those calls' streamed Results. */
  async idle(calls: () => Promise<void>): Promise<void> {
    if (this.#served) await this.#served.arriving.idle()
    await calls()
    if (this.#served) await this.#served.sending.idle()
  }

  #open(): ResponderMultiplexer {
    const request = this.#request
    this.#served ??= new ResponderMultiplexer(
      this.#setup,
      {
        write: (parts) => {
          // A stream's Result must arrive before its items.
          this.replies.flush()
          return this.write(parts)
        },
        ...(request && { steer() {}, onFull: request.onFull, selfPaced: !request.handle }),
      },
      () => request?.onIdle(),
    )
    return this.#served
  }
}
