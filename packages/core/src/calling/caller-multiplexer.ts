import { AsirError, wrapError } from '../base/asir-error.js'
import { realTime } from '../base/real-time.js'
import { holdProcess } from '../base/timers.js'
import { callName } from '../message/identity.js'
import { isRefused } from '../message/may-have-run.js'
import type { Result } from '../message/message.js'
import { Multiplexer, type MultiplexerPort } from '../multiplexing/multiplexer.js'
import { checkManifest, type FlowSettings } from '../multiplexing/stream-options.js'
import { UNREAD, UNREAD_TIME } from '../multiplexing/stream-receiver.js'
import { stateOf } from '../streams/stream.js'
import type { PendingCall } from './pending-calls.js'

export interface CallerMultiplexerPort extends MultiplexerPort {
  readonly address: string
  /** Keeps the connection open until the returned function is called. */
  hold(): () => void
}

/** The caller's end of the uploads and the streamed Results on one connection or request. */
export class CallerFlows {
  /** The connection's multiplexer. In the exported names, a flow is one stream or Blob on a connection. */
  readonly flows: Multiplexer
  readonly #port: CallerMultiplexerPort
  readonly #maxBlobBytes: number
  readonly #names = new Map<number, string>()
  #waiting = 0
  #receiving = 0
  #letProcessGo: (() => void) | undefined

  constructor(settings: FlowSettings, port: CallerMultiplexerPort) {
    this.flows = new Multiplexer({ sending: settings.calls, receiving: settings.results }, port)
    this.#port = port
    this.#maxBlobBytes = settings.maxBlobBytes
  }

  /** The Results that are still arriving. */
  get size(): number {
    return this.flows.incoming.size
  }

  /** Sends what a call's arguments hold. Resolves when nothing more will be written for it. */
  upload(id: number, attached: readonly object[]): Promise<void> {
    return this.flows.send(id, attached, false)
  }

  /** Settles a call whose Result has attachments. `unpack` makes that Result from them. */
  async receive(call: PendingCall, given: unknown, unpack: (attached: unknown[]) => Result): Promise<void> {
    const { id } = call
    const multiplexer = this.flows
    // A second Result for one call would take the place of the first one's receivers, whose reader would wait for ever.
    if (multiplexer.incoming.has(id)) return
    let stopTimer = (): void => {}
    this.#receiving++
    try {
      const manifest = checkManifest(given, this.#maxBlobBytes)
      const release = this.#port.hold()
      this.#names.set(id, `${this.#port.address}: ${callName(call.message)}`)
      const receivers = multiplexer.receive(id, manifest, {
        asks: false,
        onStart: () => stopTimer(),
        onWait: (waiting) => this.#onWait(waiting),
        onClosed: () => {
          stopTimer()
          this.#names.delete(id)
          multiplexer.endOutgoing(id, undefined)
          release()
        },
      })
      const result = unpack(await multiplexer.gather(receivers, manifest))
      const stream = stateOf(result.result)
      if (stream && multiplexer.incoming.has(id)) stopTimer = releaseIfUnread(stream, this.#names.get(id))
      call.resolve(result)
    } catch (cause) {
      multiplexer.endIncoming(id, cause, true)
      call.fail(cause, 'decode', true)
    }
    this.#receiving--
  }

  /** Runs `action` once the Results that have fully arrived have settled their calls, which happens asynchronously. */
  afterArrived(action: () => void): void {
    if (this.#receiving === 0) action()
    else realTime.after(0, action)
  }

  /** A call has a Result that is no stream, so its method will read no more, and its uploads are stopped. */
  onResult(id: number, result: Result): void {
    if (this.flows.outgoing.has(id) && !isRefused(result)) this.flows.endOutgoing(id, undefined)
  }

  onSettled(id: number, cancelled: AsirError | undefined): void {
    if (cancelled) this.flows.endIncoming(id, cancelled, true)
    if (!this.flows.incoming.has(id)) this.flows.endOutgoing(id, undefined, true)
  }

  /** Every open stream throws, after the items that have come. Uploads end too, unless the link may yet recover. */
  cut(cause: unknown, lost = true): void {
    for (const [id, name] of this.#names)
      this.flows.endIncoming(id, wrapError(cause, 'connection_lost', `${name} was cut short`, true), true)
    for (const id of this.flows.outgoing.keys()) if (lost) this.flows.endOutgoing(id, undefined, true)
  }

  // An open stream keeps the process alive only while somebody waits for its next item.
  #onWait(waiting: boolean): void {
    this.#waiting += waiting ? 1 : -1
    if (waiting) this.#letProcessGo ??= holdProcess()
    else if (this.#waiting === 0) {
      this.#letProcessGo?.()
      this.#letProcessGo = undefined
    }
  }
}

function releaseIfUnread(stream: { fail(error: unknown): void }, name: string | undefined): () => void {
  const text = `${name}: ${UNREAD}`
  return realTime.after(UNREAD_TIME, () => stream.fail(new AsirError('timeout', text)), false)
}
