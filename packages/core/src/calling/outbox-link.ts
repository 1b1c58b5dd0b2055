import type { AsirError } from '../base/asir-error.js'
import { silence } from '../connection/connection-options.js'
import { asLoss } from '../message/may-have-run.js'
import type { PendingCall, PendingCalls } from './pending-calls.js'
import type { Carrier, RouteLink } from './route.js'

/** A pending call, with the fields that its outbox keeps on it. */
export interface OutboxCall<State> extends PendingCall<State> {
  link: OutboxLink<State> | undefined
  size: number
  /** It must not share a batch. */
  alone: boolean
  /** It goes first, as when one of its ancestors holds a place in this outbox's limit. */
  urgent: boolean
}

export interface LinkOwner<State> {
  readonly id: string
  readonly calls: PendingCalls<State>
  readonly silenceTimeout: number
  wake(): void
  enqueue(call: OutboxCall<State>): void
  report(error: AsirError): void
  /** The link is finished, and `closed` resolves once its carrier is. */
  onEnded(link: OutboxLink<State>, closed: Promise<unknown>): void
}

// A delayed call counts for nothing, so that it does not block calls that could run now.
export const weight = (call: PendingCall): number => (call.message.delay === undefined ? 1 : 0)

/** Keeps count of the calls on one connection, and ends it at the right moment. */
export class OutboxLink<State> implements RouteLink<State> {
  readonly id: string
  carrier: Carrier<State> | undefined
  size = 0
  load = 0
  retired = false
  /** Why it was lost, if it was. */
  loss: { cause: unknown } | undefined
  #silent = false
  #ended = false
  #holds = 0
  readonly #owner: LinkOwner<State>

  constructor(owner: LinkOwner<State>) {
    this.#owner = owner
    this.id = owner.id
  }

  get address(): string {
    return this.#owner.calls.address
  }

  get closing(): boolean {
    return this.#owner.calls.closed
  }

  find(id: number): PendingCall<State> | undefined {
    const call = this.#owner.calls.get(id) as OutboxCall<State> | undefined
    return call?.link === this ? call : undefined
  }

  wake(): void {
    this.#owner.wake()
  }

  hold(): () => void {
    this.#holds++
    return () => {
      this.#holds--
      this.#endIfDone()
    }
  }

  #endIfDone(): void {
    if (this.retired && this.size === 0 && this.#holds === 0) this.end()
  }

  add(call: OutboxCall<State>): void {
    call.link = this
    this.size++
    this.load += weight(call)
  }

  remove(call: OutboxCall<State>, cancelled?: AsirError): void {
    call.link = undefined
    this.size--
    this.load -= weight(call)
    if (!this.#ended) this.carrier?.onSettled?.(call, cancelled)
    this.#endIfDone()
  }

  resend(refused: PendingCall<State>): void {
    const call = refused as OutboxCall<State>
    this.remove(call)
    call.sent = false
    call.alone = true
    // It has already waited once, so it goes ahead of those that are waiting.
    call.urgent = true
    this.#owner.enqueue(call)
  }

  retire(): void {
    this.retired = true
    this.#endIfDone()
    this.wake()
  }

  silent(): void {
    if (this.#silent) return
    this.#silent = true
    this.#owner.report(silence(this.#owner.silenceTimeout))
    this.retire()
    if (this.closing) this.giveUpIfSilent()
  }

  /** Fails the one-way calls on a silent link, so that closing does not wait for them. */
  giveUpIfSilent(): void {
    if (!this.#silent) return
    const error = silence(this.#owner.silenceTimeout)
    for (const call of this.calls()) if (call.oneWay) call.fail(error, undefined, call.sent)
    this.wake()
  }

  /** Closing should wait for it. */
  get unflushed(): boolean {
    return !this.#silent && this.carrier?.unflushed === true
  }

  lose(cause: unknown, unread = false): void {
    this.loss ??= { cause }
    this.retired = true
    this.end()
    this.carrier?.cut?.(asLoss(cause))
    for (const call of this.calls()) call.fail(call.sent && !unread ? asLoss(cause) : cause)
    this.wake()
  }

  end(): void {
    const { carrier } = this
    if (this.#ended || carrier === undefined) return
    this.#ended = true
    const close = async (): Promise<unknown> => carrier.close(this.loss !== undefined || this.#silent)
    this.#owner.onEnded(this, close())
  }

  calls(): PendingCall<State>[] {
    return [...this.#owner.calls.values()].filter((call) => (call as OutboxCall<State>).link === this)
  }
}
