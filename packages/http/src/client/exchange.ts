import { AsirError, joinPayloads, type MessageCodec, type PendingCall, toBytes, wrapError } from '@asir/core'
import type { PeerWatch } from '@asir/core/driver'
import { FRAMES, REFUSAL } from '../content-types.js'
import { abortSender } from './abort-sender.js'
import { ExchangeStreams, type StreamingSetup } from './exchange-streams.js'
import { foreignResponse } from './foreign-response.js'
import type { Headers, PostEvents } from './http-client.js'
import type { BodyReader, Protocol, ReplyHooks } from './protocols.js'

export interface ExchangeSetup extends StreamingSetup {
  readonly protocol: Protocol
  readonly codec: MessageCodec
  resend(call: PendingCall): void
  /** The call's Result is a stream, and it must have a request of its own. */
  onAlone(call: PendingCall): void
  sendControl(headers: Headers, lines: string): Promise<void>
  postAborts(headers: Headers, lines: string, elsewhere: boolean): Promise<void>
  /** Sends these calls together, by another request. */
  repost(calls: PendingCall[]): void
  /** An abort did not reach the server that has its call. */
  onUnreachable(): void
  watch(exchange: Exchange): PeerWatch
  /** The requests that have streams. */
  readonly streaming: Set<Exchange>
  onSent(): unknown
  /** The server is about to close the connections that are idle. */
  onClosing(): void
  /** A response has shown, by its type, what its server can do. */
  onServer(contentType: string): void
}

const ENOUGH_TO_EXPLAIN = 16_384

/** One request, and the calls that wait for its response. */
export class Exchange implements PostEvents {
  /** A call leaves this as it settles. */
  readonly calls = new Map<number, PendingCall>()
  abort = (): void => {}
  streams: ExchangeStreams | undefined
  /** Runs as the request leaves. */
  onLeaving: (() => void) | undefined
  readonly #headers: Headers
  readonly #shared: boolean
  /** Set when its calls have different signals. */
  readonly #handle: string | undefined
  #abortCall: ((id: number) => void) | undefined
  #resume: (() => void) | undefined
  #cancelled = false
  #ended = false
  #sent = false
  /** Its body holds a call whose caller has been told that it did not run. */
  #isStale = false
  #watch: PeerWatch | undefined
  readonly #setup: ExchangeSetup
  #reader: BodyReader | undefined

  constructor(setup: ExchangeSetup, headers: Headers, shared: boolean, handle?: string) {
    this.#handle = handle
    this.#setup = setup
    this.#headers = headers
    this.#shared = shared
  }

  /** A server sends no heartbeats during an upload, unless its response has begun. */
  get isUploadingUnanswered(): boolean {
    return this.streams?.uploading === true && !this.#reader
  }

  openStreams(): ExchangeStreams {
    if (this.streams) return this.streams
    this.#setup.streaming.add(this)
    this.streams = new ExchangeStreams(this.#setup, {
      shared: this.#shared,
      sendControl: (lines) => this.#setup.sendControl(this.#headers, lines),
      resume: () => this.#ended || this.#resume?.(),
      onReleased: () => this.#endIfDone(),
    })
    return this.streams
  }

  /** A call has settled, or goes by another request. */
  leave(id: number, cancelled: AsirError | undefined): void {
    this.calls.delete(id)
    if (cancelled?.code === 'timeout') this.#watch?.onTimeout()
    // After an abort its method may still be running, and closing the request is the surest way to tell it.
    this.#cancelled = cancelled !== undefined || this.#abortCall !== undefined
    this.streams?.caller.onSettled(id, cancelled)
    if (cancelled && this.calls.size > 0) this.#leaveOthers(id, cancelled)
    this.#endIfDone()
  }

  #leaveOthers(id: number, { code }: AsirError): void {
    if (!this.#sent) this.#isStale = true
    else if (this.#handle && code !== 'closed') this.#sendAbort(this.#handle, id)
  }

  #sendAbort(handle: string, id: number): void {
    this.#abortCall ??= abortSender({
      handle,
      isOver: () => this.#ended || this.#isDone,
      hasBegun: () => this.#reader !== undefined,
      post: (lines, elsewhere) => this.#setup.postAborts(this.#headers, lines, elsewhere),
      onUnreachable: this.#setup.onUnreachable,
    })
    this.#abortCall(id)
  }

  get #isDone(): boolean {
    return this.calls.size === 0 && !this.streams?.caller.size
  }

  #endIfDone(): void {
    const { streams } = this
    if (!this.#isDone) return
    // Aborting also closes the connection, so one that has been silent since its request is not used again.
    if (!this.#ended && (this.#cancelled || streams?.stopped || streams?.uploading)) this.abort()
    this.stopWatching()
    if (streams) this.#setup.streaming.delete(this)
  }

  startWatching(): void {
    if (this.#sent) this.#watch ??= this.#setup.watch(this)
  }

  stopWatching(): void {
    this.#watch?.stop()
  }

  onSending(): void {
    if (this.#isStale) {
      const others = [...this.calls.values()]
      this.calls.clear()
      this.abort()
      if (others.length > 0) this.#setup.repost(others)
      return
    }
    this.#sent = true
    for (const call of this.calls.values()) call.sent = true
    this.#setup.onSent()
    this.onLeaving?.()
  }

  onHead(status: number, contentType: string, resume: () => void): void {
    const { protocol, resend, onAlone, onServer } = this.#setup
    this.#resume = resume
    this.#watch?.heard()
    const isFrames = contentType.startsWith(FRAMES)
    if (isFrames) onServer(contentType)
    if (status === 503 && contentType.startsWith(REFUSAL)) this.#setup.onClosing()
    // A proxy's size limit applies to the whole request, so each call may still fit in a request of its own.
    if (status === 413 && this.calls.size > 1) for (const call of [...this.calls.values()]) resend(call)
    const hooks: ReplyHooks = {
      find: (id) => this.calls.get(id),
      resend,
      onAlone,
      flows: () => this.openStreams().caller,
      onResult: (id, result) => this.streams?.caller.onResult(id, result),
      onHandle: (handle) => {
        this.openStreams().handle = handle
      },
    }
    const own = status < 300 || isFrames ? protocol.reader(contentType, this.calls, hooks) : undefined
    this.#reader = own ?? this.#errorBodyReader(status, contentType)
  }

  onChunk(chunk: Uint8Array): boolean {
    this.#watch?.heard()
    try {
      this.#reader?.push(chunk)
    } catch (cause) {
      this.#failAll(wrapError(cause, 'decode', 'bad reply', true))
      this.abort()
    }
    return this.streams?.paused !== true
  }

  onEnd(failure?: unknown): void {
    this.#ended = true
    if (this.streams) this.streams.caller.afterArrived(() => this.#conclude(failure))
    else this.#conclude(failure)
  }

  #conclude(failure: unknown): void {
    try {
      if (failure === undefined) this.#reader?.end?.()
    } catch (cause) {
      this.#failAll(cause)
    }
    if (this.calls.size > 0 || this.streams)
      this.#failAll(failure ?? new AsirError('connection_lost', 'the response ended without an answer'))
  }

  #failAll(cause: unknown): void {
    for (const call of this.calls.values()) call.fail(cause)
    this.streams?.caller.cut(cause)
  }

  #errorBodyReader(status: number, contentType: string): BodyReader {
    let body: Uint8Array = new Uint8Array()
    const end = (): void => {
      try {
        if (contentType.startsWith(REFUSAL)) this.#setup.codec.decodeResult(body)
      } catch (refusal) {
        // As from `hosts` or `origins`. The status keeps `fallback` from taking it for an outage.
        throw status === 403 ? Object.assign(refusal as AsirError, { status }) : refusal
      }
      throw foreignResponse(status, body)
    }
    return {
      end,
      push: (chunk) => {
        body = toBytes(joinPayloads([body, chunk]))
        if (
          body.length < (contentType.startsWith(REFUSAL) ? this.#setup.codec.maxPayload : ENOUGH_TO_EXPLAIN)
        )
          return
        this.#failAll(foreignResponse(status, body))
        this.abort()
      },
    }
  }
}
