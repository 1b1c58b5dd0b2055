import { LazyAbort } from '../base/abort.js'
import { toWallClock } from '../base/clock.js'
import type { Payload } from '../base/payload.js'
import type { Lineage } from '../calling/lineage.js'
import type { Message } from '../message/message.js'
import type { Delivery, Peer } from '../transport/transport.js'

/** A decoded call on its way to the handler. */
export class Arrival extends LazyAbort implements Delivery {
  readonly id: number
  readonly message: Message
  readonly peer: Peer | undefined
  /** About the memory that it takes while it waits, in bytes. */
  readonly cost: number
  /** Its method is told when the caller stops waiting. */
  hasDeadline = false
  /** When its caller stops waiting, by `performance.now()`. */
  expires = Number.POSITIVE_INFINITY
  lineage: Lineage | undefined = undefined
  limitId: string | undefined = undefined
  /** A delayed call is not running, and must not hold back those that could be. */
  delayed = false
  context: object | undefined = undefined
  streams = false
  /** Set while a one-way call's sender waits for word: the acknowledgement, or with a cause the refusal. */
  acknowledge: ((refusal?: unknown) => void) | undefined = undefined
  /** A one-way call that is acknowledged only when it has ended, to hold its sender back. */
  takenAtEnd = false
  /** Set while middleware may still refuse a one-way call. */
  onAdmitted: (() => void) | undefined = undefined
  /** Middleware must let this one-way call through before it is acknowledged. */
  screened = false
  /** A call that nobody waits for any more gives its place up, though its method may go on. */
  place: 'none' | 'held' | 'given up' = 'none'
  /** Set for a message that came alone in its payload. */
  replyInTurn: ((reply: Payload | undefined) => void) | undefined = undefined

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
