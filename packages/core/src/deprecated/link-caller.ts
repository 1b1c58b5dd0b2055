import type { Payload } from '../base/payload.js'
import { outbox } from '../calling/outbox.js'
import { RECORD_BATCH, settleWith } from '../calling/pack-record.js'
import type { PendingCall } from '../calling/pending-calls.js'
import type { Carrier, RouteLink } from '../calling/route.js'
import type { Connection } from '../connection/reconnecting.js'
import { messageCodec } from '../encoding/message-codec.js'
import type { WireOptions } from '../encoding/wire-options.js'
import { identify } from '../message/identity.js'
import type { Transport } from '../transport/transport.js'

/** @deprecated A driver for `defineRequest` sees only ids and payloads. */
export type LinkCall = PendingCall<Payload>

/** @deprecated Use `RequestConnection` from `@asir/core/driver`. */
export interface Link extends Connection {
  /**
   * Hands the calls over in order. It sets `sent` on each as it leaves, and resolves a one-way call once it is
   * taken. A rejection fails them all. The next batch waits for the returned promise.
   */
  send(calls: readonly LinkCall[]): Promise<void>
}

/** @deprecated Use `RequestEvents` from `@asir/core/driver`. */
export interface LinkEvents {
  /** The reply to the call with this id. */
  reply(id: number, payload: Payload): void
  /** Fails the calls that were sent on this link. */
  lost(cause: unknown): void
  /** Some call has not settled. */
  readonly waiting: boolean
}

/** @deprecated Use `RequestDriver` from `@asir/core/driver`. */
export interface LinkConnector {
  address: string | (() => string)
  /** It never brings a Result back. */
  oneWay: boolean
  /** Messages may be delivered twice, so each gets an identifier to tell that by. */
  redelivers?: boolean
  /** Batches that may be on their way at once. Default 1. */
  window?: number
  /** Called on first use, and after each loss. A rejection fails the waiting calls with `unavailable`. */
  open(events: LinkEvents): Promise<Link>
}

/** @deprecated Use `RequestOptions` from `@asir/core/driver`. */
export interface LinkCallerOptions extends WireOptions {
  /** Calls that may be waiting; more are refused with `overloaded`. Default 100,000. */
  maxBuffered?: number
}

/** @deprecated Use `defineRequest` from `@asir/core/driver`. */
export function linkCaller(
  connector: LinkConnector,
  options: LinkCallerOptions = {},
): Pick<Transport, 'send' | 'close'> {
  const { address, oneWay, window = 1 } = connector
  const codec = messageCodec(options)

  async function open(own: RouteLink<Payload>): Promise<Carrier<Payload>> {
    let batches = 0
    const link = await connector.open({
      get waiting() {
        return calls.size > 0
      },
      reply: (id, payload) => settleWith(codec, calls.get(id), payload),
      lost: (cause) => own.lose(cause),
    })
    return {
      get closed() {
        return link.closed
      },
      get unflushed() {
        return batches > 0
      },
      room: () => (batches < window ? Number.POSITIVE_INFINITY : 0),
      async send(batch) {
        batches++
        try {
          await link.send(batch)
        } catch (cause) {
          for (const call of batch) call.fail(cause)
        }
        batches--
        own.wake()
      },
      close: () => link.close(),
    }
  }

  const { calls, send, close } = outbox<Payload>(
    {
      get address() {
        return typeof address === 'string' ? address : address()
      },
      oneWay,
      batch: RECORD_BATCH,
      pack(call) {
        if (connector.redelivers) identify(call.message)
        call.state = codec.encodeMessage(call.message, oneWay)
        return call.state.length
      },
      open,
    },
    // The connector has its own limit.
    { maxBuffered: options.maxBuffered, connectTimeout: Number.POSITIVE_INFINITY },
  )
  return { send, close }
}
