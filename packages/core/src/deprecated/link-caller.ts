import { Fifo } from '../base/fifo.js'
import type { Payload } from '../base/payload.js'
import { oncePerTick } from '../base/timers.js'
import { type PendingCall, PendingCalls } from '../calling/pending-calls.js'
import { messageCodec } from '../encoding/message-codec.js'
import type { WireOptions } from '../encoding/wire-options.js'
import { identify } from '../message/identity.js'
import type { Transport } from '../transport/transport.js'
import { type Connection, reconnecting } from './reconnecting.js'

/** A call, whose `state` is its encoded message. */
export type LinkCall = PendingCall<Payload>

/** One connection that carries a message a payload. It does not keep the process alive while it is idle. */
export interface Link extends Connection {
  /**
   * Hands the calls over in order. It sets `sent` on each as it leaves, and resolves a one-way call once it is
   * taken. A rejection fails them all. The next batch waits for the returned promise.
   */
  send(calls: readonly LinkCall[]): Promise<void>
}

export interface LinkEvents {
  /** The reply to the call with this id. */
  reply(id: number, payload: Payload): void
  /** Fails the calls that were sent on this link. */
  lost(cause: unknown): void
  /** Some call has not settled. */
  readonly waiting: boolean
}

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

export interface LinkCallerOptions extends WireOptions {
  /** Calls that may be waiting; more are refused with `overloaded`. Default 100,000. */
  maxBuffered?: number
}

// A batch leaves at this many calls, so that the other end can start while this one goes on.
const EARLY_CALLS = 32
const BATCH_CALLS = 128
const BATCH_BYTES = 262_144

/** The sending half of a transport over a broker or a message socket. Calls made in one tick leave together. */
export function linkCaller(
  connector: LinkConnector,
  options: LinkCallerOptions = {},
): Pick<Transport, 'send' | 'close'> {
  const { address, oneWay, window = 1 } = connector
  const codec = messageCodec(options)
  const outbox = new Fifo<LinkCall>()
  const carriers = new Map<LinkCall, Link>()
  const calls = new PendingCalls<Payload>({ address, oneWay, maxBuffered: options.maxBuffered, onSettled })
  const links = reconnecting(open)
  const flushSoon = oncePerTick(flush)
  let batches = 0
  let connecting = false
  let onFlushed: (() => void) | undefined
  let closing: Promise<void> | undefined

  function onSettled(call: LinkCall): void {
    // Calls that gave up unsent must not pile up behind a peer that takes none.
    if (carriers.delete(call) || outbox.size <= 2 * calls.size + 1024) return
    for (const held of outbox.clear()) if (!held.settled) outbox.push(held)
  }

  async function open(): Promise<Link> {
    let link: Link | undefined
    link = await connector.open({
      get waiting() {
        return calls.size > 0
      },
      reply(id, payload) {
        const call = calls.get(id)
        try {
          call?.resolve(call.oneWay && payload.length === 0 ? undefined : codec.decodeResult(payload))
        } catch (cause) {
          call?.fail(cause)
        }
      },
      lost(cause) {
        for (const [call, carrier] of carriers) if (carrier === link) call.fail(cause)
      },
    })
    return link
  }

  async function connect(): Promise<void> {
    connecting = true
    try {
      if ((await links.get()).closed) throw new Error('the connection ended as soon as it was made')
    } catch (cause) {
      for (const call of outbox.clear()) call.fail(cause, 'unavailable')
    }
    connecting = false
    flush()
  }

  async function sendBatch(link: Link): Promise<void> {
    const batch: LinkCall[] = []
    for (let bytes = 0; outbox.size > 0 && batch.length < BATCH_CALLS && bytes < BATCH_BYTES; ) {
      const call = outbox.shift() as LinkCall
      if (call.settled) continue
      bytes += call.state.length
      batch.push(call)
      carriers.set(call, link)
    }
    if (batch.length === 0) return
    batches++
    try {
      await link.send(batch)
    } catch (cause) {
      for (const call of batch) call.fail(cause)
    }
    batches--
    flushSoon()
  }

  function flush(): void {
    while (outbox.size > 0 && batches < window && !connecting) {
      const link = links.current
      void (link ? sendBatch(link) : connect())
    }
    if (outbox.size === 0 && batches === 0) onFlushed?.()
  }

  function flushAll(): Promise<void> {
    return new Promise((resolve) => {
      onFlushed = resolve
      flush()
    })
  }

  function start(call: LinkCall): void {
    const { message } = call
    if (connector.redelivers) identify(message)
    call.state = codec.encodeMessage(message, oneWay)
    outbox.push(call)
    if (outbox.size >= EARLY_CALLS) flush()
    else flushSoon()
  }

  return {
    send: (message, limits) => calls.send(message, limits, start),
    close() {
      closing ??= calls.close(flushAll).then(links.close)
      return closing
    },
  }
}
