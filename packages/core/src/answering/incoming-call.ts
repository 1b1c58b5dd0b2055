import { LazyAbort } from '../base/abort.js'
import { toWallClock } from '../base/clock.js'
import type { Payload } from '../base/payload.js'
import type { AncestorLimits } from '../calling/ancestor-limits.js'
import type { Message, Result } from '../message/message.js'
import type { Delivery, Peer } from '../transport/transport.js'
import { footprint } from '../values/footprint.js'
import type { DeferredUpload } from './deferred-upload.js'

/** A decoded call on its way to the handler. */
export class IncomingCall extends LazyAbort implements Delivery {
  readonly id: number
  readonly message: Message
  readonly peer: Peer | undefined
  /** About the memory that it takes with its values, in bytes. */
  readonly size: number
  /** The bytes of its Blobs, which are outside the heap. */
  blobBytes = 0
  /** Set when it starts before its Blobs are read. */
  upload: DeferredUpload | undefined = undefined
  /** Its sender counts it as delivered, so it cannot be refused. */
  isForced = false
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
  /** Set for a call whose transport writes the answer itself. */
  settle: { resolve(result: Result): void; reject(cause: unknown): void } | undefined = undefined

  /** Why it must not start. */
  revoked: Error | undefined = undefined
  onRevoked: ((reason: Error) => void) | undefined = undefined

  /** `sent` is its size as it travelled. Throws `too_large` if it has grown too much from that. */
  constructor(id: number, message: Message, peer: Peer | undefined, sent: number) {
    super()
    this.id = id
    this.message = message
    this.peer = peer
    this.size = footprint(message, sent) + OVERHEAD
  }

  /** What it adds to its connection's backlog while it waits for a place, in bytes. */
  get cost(): number {
    return this.size + this.blobBytes
  }

  revoke(reason: Error): void {
    this.revoked = reason
    this.onRevoked?.(reason)
  }

  get deadline(): number | undefined {
    return this.hasDeadline ? toWallClock(this.expires) : undefined
  }
}

const OVERHEAD = 300
