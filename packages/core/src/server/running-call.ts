import { onAbort } from '../base/abort.js'
import { AsirError } from '../base/asir-error.js'
import { hasStepped, toWallClock } from '../base/clock.js'
import { after } from '../base/timers.js'
import { callName } from '../message/identity.js'
import type { Message } from '../message/message.js'
import type { CurrentCall } from '../service/current-call.js'
import type { Delivery, Peer } from '../transport/transport.js'

const NOBODY: Peer = Object.freeze({})

/** One call on the server. Its signal and timer are made only for a method that asks. */
export class RunningCall implements CurrentCall {
  message: Message
  finished = false
  started = false
  /** Its method has been called. */
  ran = false
  readonly #delivery: Delivery | undefined
  #controller: AbortController | undefined
  #reason: unknown
  #cleanups: (() => void)[] | undefined

  constructor(message: Message, delivery: Delivery | undefined) {
    this.message = message
    this.#delivery = delivery
  }

  get deadline(): number | undefined {
    const { deadline, expires } = this.#delivery ?? {}
    return deadline !== undefined && expires !== undefined && hasStepped(deadline, expires)
      ? toWallClock(expires)
      : deadline
  }

  /** The limit in which it holds a place. */
  get limitId(): string | undefined {
    return (this.#delivery as { limitId?: string } | undefined)?.limitId
  }

  get retriesOnFailure(): boolean {
    return this.#delivery?.retriesOnFailure === true
  }

  get queued(): boolean {
    return this.#delivery?.retriesOnFailure !== undefined
  }

  get peer(): Peer {
    return this.#delivery?.peer ?? NOBODY
  }

  get signal(): AbortSignal {
    if (this.#controller === undefined) {
      this.#controller = new AbortController()
      if (this.#reason !== undefined) this.#controller.abort(this.#reason)
      else this.#follow()
    }
    return this.#controller.signal
  }

  abort(reason: unknown): void {
    this.#reason ??= reason
    this.#controller?.abort(this.#reason)
  }

  finish(): void {
    this.finished = true
    if (this.#cleanups) for (const cleanup of this.#cleanups) cleanup()
  }

  #follow(): void {
    const caller = this.#delivery?.signal
    if (caller?.aborted) this.abort(caller.reason)
    if (this.finished) return
    this.#cleanups = [onAbort(caller, () => this.abort(caller?.reason))]
    const { deadline } = this
    if (deadline === undefined) return
    // The caller says when it gives up, but a broken network would not bring that word.
    const expire = (): void =>
      this.abort(new AsirError('timeout', `The caller of ${callName(this.message)} timed out`))
    this.#cleanups.push(after(deadline - Date.now() + 1, expire))
  }
}
