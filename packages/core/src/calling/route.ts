import type { AsirError } from '../base/asir-error.js'
import type { SendOptions } from '../transport/transport.js'
import type { AncestorLimits } from './ancestor-limits.js'
import type { PendingCall } from './pending-calls.js'

/** What a transport gives to `outbox`: how to encode and batch its calls, and how to open a connection. */
export interface Route<State> {
  readonly address: string
  /** It never brings a Result back. */
  readonly oneWay?: boolean
  /** Captures the message in `call.state` before it returns, and gives its size in bytes. */
  pack(
    call: PendingCall<State>,
    limits: SendOptions | undefined,
    ancestorLimits?: AncestorLimits,
  ): number | Promise<number>
  /** Whether two calls may leave in one batch. */
  canShare?(first: PendingCall<State>, other: PendingCall<State>): boolean
  /** The most calls in a batch, and about its most bytes. */
  readonly batch: { readonly calls: number; readonly bytes: number }
  /** Opens a connection when a call finds none. A rejection fails the waiting calls with `unavailable`. */
  open(link: RouteLink<State>, signal: AbortSignal): Carrier<State> | Promise<Carrier<State>>
}

/** The transport's side of one connection, through which an outbox sends calls. It does not keep the process alive. */
export interface Carrier<State> {
  /** How many more calls it takes now. After giving 0, it calls `link.wake` unless a call's end makes the room. */
  room(): number
  /** Sends the calls in order, sets `sent` on each as it leaves, and sees that each gets settled. */
  send(calls: readonly PendingCall<State>[]): void
  /** A call has left the link. `cancelled` is set when a timeout, an abort or closing ended it. */
  onSettled?(call: PendingCall<State>, cancelled: AsirError | undefined): void
  /** Asked before each batch, for a connection that can end without an event. */
  readonly closed?: boolean
  /** It holds calls that have yet to leave, so closing waits. It calls `link.wake` when they have. */
  readonly unflushed?: boolean
  /** It takes nothing until an answer comes, which may be never, so closing does not wait for room. */
  readonly stuck?: boolean
  /** Calls may pass its limit when one of their ancestors holds a place in it. */
  readonly reentrant?: boolean
  /** Ends the streams that are open on it, because it is lost or the transport has closed. */
  cut?(cause: unknown): void
  /** Runs once, when no call is left on it. With `lost`, nothing more can be delivered. */
  close(lost: boolean): unknown
}

/**
 * The outbox's side of one connection: the calls on it, and the functions by which its `Carrier` reports to the outbox.
 */
export interface RouteLink<State> {
  /** The id of the outbox's limit, which nested calls carry. */
  readonly id: string
  readonly address: string
  /** The calls on it, and those of them that are not delayed. */
  readonly size: number
  readonly load: number
  /** The transport is closing, so whatever can leave should. */
  readonly closing: boolean
  readonly retired: boolean
  /** The call with this id, if it is waiting on this link. */
  find(id: number): PendingCall<State> | undefined
  /** All the calls on it. This takes a pass over the outbox's calls. */
  calls(): PendingCall<State>[]
  /** Keeps it open for a stream whose call has settled, until the returned function is called. */
  hold(): () => void
  /** There may be room now. */
  wake(): void
  /** The call certainly did not run. It is sent again, in a batch of its own. */
  resend(call: PendingCall<State>): void
  /** New calls take a new link. Those on this one keep their deadlines, and it closes after the last. */
  retire(): void
  /** Retires it and tells `onError`. */
  silent(): void
  /** Fails the calls on it, and closes it. Those that were sent may have run, unless `unread` says that none has. */
  lose(cause: unknown, unread?: boolean): void
}
