import { LazyAbort } from '../base/abort.js'
import { toWallClock } from '../base/clock.js'
import type { Payload } from '../base/payload.js'
import type { AncestorLimits } from '../calling/ancestor-limits.js'
import type { Message } from '../message/message.js'
import type { Delivery, Peer } from '../transport/transport.js'

/** A decoded call on its way to the handler. */
export class IncomingCall extends LazyAbort implements Delivery {
  readonly id: number
  readonly message: Message
  readonly peer: Peer | undefined
  /** About the memory that it takes while it waits, in bytes. */
  readonly cost: number
  /** The caller sent a timeout, so the method's signal aborts at that moment. */
  hasDeadline = false
  /** When its caller stops waiting, by `performance.now()`. */
  expires = Number.POSITIVE_INFINITY
  ancestorLimits: AncestorLimits | undefined = undefined
  limitId: string | undefined = undefined
  /** A delayed call takes no place, so that it does not block calls that could run now. */
  delayed = false
  context: object | undefined = undefined
  streams = false
  /** Set while a one-way call's sender waits for its acknowledgement. With a cause, it sends a refusal instead. */
  acknowledge: ((refusal?: unknown) => void) | undefined = undefined
  /** A one-way call that is acknowledged only when it has ended, which slows its sender down. */
  acknowledgesAtEnd = false
  /** Set while middleware may still refuse a one-way call. */
  onAdmitted: (() => void) | undefined = undefined
  /** Middleware must let this one-way call through before it is acknowledged. */
  awaitsMiddleware = false
  /** A call that nobody waits for any more releases its place, though its method may still be running. */
  place: 'none' | 'held' | 'given up' = 'none'
  /** Set for a message that came alone in its payload. Its reply has no id, so replies must keep their order. */
  replyInOrder: ((reply: Payload | undefined) => void) | undefined = undefined

  constructor(id: number, message: Message, peer: Peer | undefined, size: number) {
    super()
    this.id = id
    this.message = message
    this.peer = peer
    this.cost = size + OVERHEAD
  }

  get deadline(): number | undefined {
    return this.hasDeadline ? toWallClock(this.expires) : undefined
  }
}

const OVERHEAD = 300
