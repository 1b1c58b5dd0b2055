import { PassThrough } from 'node:stream'
import { AsirError, describeError, frame, oncePerTick, type Payload, realTime } from '@asir/core'
import { CallerFlows, type FlowSettings } from '@asir/core/driver'
import { LONGEST_QUIET } from '../content-types.js'

export interface StreamingSetup {
  readonly streamSettings: FlowSettings
  readonly address: string
  hold(): () => void
}

export interface StreamingExchange {
  /** It holds several calls, so its response must never be paused. */
  readonly shared: boolean
  /** Posts credits and stops. Rejects unless the server took them. */
  sendControl(lines: string): Promise<void>
  resume(): void
  onReleased(): void
}

const PING = frame('', 'ping=')
// The ms to wait before a failed control request fails its streams. A server also forgets a response once it has
// written all of it, and then the ends of the streams are still on their way.
const CONTROL_FAILURE_WAIT = 2000

/** The uploads and streamed Results of one request. */
export class ExchangeStreams {
  readonly caller: CallerFlows
  /** Set by the server when the request is shared. */
  handle: string | undefined
  /** A reader is behind, so the response is not read. */
  paused = false
  uploading = false
  /** A stream was left before its end. */
  stopped = false
  readonly #exchange: StreamingExchange
  readonly #lines: string[] = []
  readonly #sendControlSoon = oncePerTick(() => this.#sendControl())
  #body: PassThrough | undefined

  constructor(setup: StreamingSetup, exchange: StreamingExchange) {
    this.#exchange = exchange
    const onFull = (full: boolean): void => {
      this.paused = full
      // Not at once, since this may run while the response is being parsed.
      if (!full) void Promise.resolve().then(exchange.resume)
    }
    this.caller = new CallerFlows(setup.streamSettings, {
      address: setup.address,
      selfPaced: true,
      onFull: exchange.shared ? undefined : onFull,
      write: (parts) => parts.map((part) => this.#body?.write(part)).at(-1) !== false,
      steer: (label) => {
        if (label.startsWith('stop')) this.stopped = true
        if (exchange.shared && this.#lines.push(label) > 0) this.#sendControlSoon()
      },
      hold() {
        const release = setup.hold()
        return () => {
          exchange.onReleased()
          release()
        }
      },
    })
  }

  /** Gives a request's body, which goes on after `head` until the attachments have ended. */
  upload(head: Payload): PassThrough {
    const body = new PassThrough({ highWaterMark: 256 * 1024 })
    body.on('error', () => {}).on('drain', () => this.caller.flows.resume())
    body.write(head)
    this.#body = body
    this.uploading = true
    return body
  }

  /** Reads the attachments only once the request is leaving, so that a call which never left can be sent again. */
  async send(id: number, attached: readonly object[]): Promise<void> {
    const body = this.#body as PassThrough
    const stopPinging = realTime.every(
      LONGEST_QUIET,
      () => body.writableLength === 0 && body.write(PING),
      false,
    )
    await this.caller.upload(id, attached)
    stopPinging()
    this.#body = undefined
    this.uploading = false
    body.end()
  }

  #sendControl(): void {
    const lines = this.#lines.splice(0)
    if (this.handle === undefined) return
    this.#exchange.sendControl([this.handle, ...lines].join('\n')).catch((cause) => {
      const text = `its credit did not reach the server that has it (${describeError(cause)}). Behind a load balancer, write the method as an async generator`
      if (lines.some((line) => line.startsWith('credit')))
        realTime.after(
          CONTROL_FAILURE_WAIT,
          () => this.caller.cut(new AsirError('connection_lost', text)),
          false,
        )
    })
  }
}
