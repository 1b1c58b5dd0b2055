import { AsirError, joinPayloads, type MessageCodec, type PendingCall, toBytes, wrapError } from '@asir/core'
import type { PeerWatch } from '@asir/core/driver'
import { BEATING, FRAMES, REFUSAL } from '../content-types.js'
import { foreignResponse } from './foreign-response.js'
import type { PostEvents } from './poster.js'
import type { BodyReader, Protocol } from './protocols.js'

export interface ExchangeSetup {
  readonly protocol: Protocol
  readonly codec: MessageCodec
  resend(call: PendingCall): void
  watch(): PeerWatch
  onSent(): unknown
  /** The server is about to close the connections that are idle. */
  onClosing(): void
  /** A response has shown whether its server gives signs of life. */
  onServer(beats: boolean): void
}

const ENOUGH_TO_EXPLAIN = 16_384

/** One request, and the calls that wait for its response. */
export class Exchange implements PostEvents {
  /** A call leaves this as it settles. */
  readonly calls = new Map<number, PendingCall>()
  abort = (): void => {}
  #sent = false
  #watch: PeerWatch | undefined
  readonly #setup: ExchangeSetup
  #reader: BodyReader | undefined

  constructor(setup: ExchangeSetup) {
    this.#setup = setup
  }

  /** A call has settled, or goes by another request. */
  leave(id: number, cancelled: AsirError | undefined): void {
    this.calls.delete(id)
    if (cancelled?.code === 'timeout') this.#watch?.onTimeout()
    if (this.calls.size > 0) return
    // A connection that has said nothing since its request is not used again, as aborting closes it.
    if (cancelled) this.abort()
    this.stopWatching()
  }

  startWatching(): void {
    if (this.#sent) this.#watch ??= this.#setup.watch()
  }

  stopWatching(): void {
    this.#watch?.stop()
  }

  onSending(): void {
    this.#sent = true
    for (const call of this.calls.values()) call.sent = true
    this.#setup.onSent()
  }

  onHead(status: number, contentType: string): void {
    const { protocol, resend, onServer } = this.#setup
    this.#watch?.heard()
    const isFrames = contentType.startsWith(FRAMES)
    if (isFrames) onServer(contentType.includes(BEATING))
    if (status === 503 && contentType.startsWith(REFUSAL)) this.#setup.onClosing()
    // A proxy's limit is on the request, and each of its calls may be within it.
    if (status === 413 && this.calls.size > 1) for (const call of [...this.calls.values()]) resend(call)
    const own = status < 300 || isFrames ? protocol.reader(contentType, this.calls, resend) : undefined
    this.#reader = own ?? this.#explainer(status, contentType)
  }

  onChunk(chunk: Uint8Array): void {
    this.#watch?.heard()
    try {
      this.#reader?.push(chunk)
    } catch (cause) {
      this.#failAll(wrapError(cause, 'decode', 'bad reply', true))
      this.abort()
    }
  }

  onEnd(failure?: unknown): void {
    try {
      if (failure === undefined) this.#reader?.end?.()
    } catch (cause) {
      this.#failAll(cause)
    }
    if (this.calls.size > 0)
      this.#failAll(failure ?? new AsirError('connection_lost', 'the response ended without an answer'))
  }

  #failAll(cause: unknown): void {
    for (const call of this.calls.values()) call.fail(cause)
  }

  #explainer(status: number, contentType: string): BodyReader {
    let body: Uint8Array = new Uint8Array()
    const end = (): void => {
      // This throws the refusal.
      if (contentType.startsWith(REFUSAL)) this.#setup.codec.decodeResult(body)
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
