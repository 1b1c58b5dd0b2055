import { AsirError } from '../base/asir-error.js'
import { type BackoffOptions, backoff } from '../base/backoff.js'
import { Fifo } from '../base/fifo.js'
import { checkOptions } from '../base/option-names.js'
import { LIMITS, numberOption } from '../base/options.js'
import { after } from '../base/timers.js'
import { capture } from '../message/capture.js'
import { remainingDelay } from '../message/delay.js'
import { toThrown } from '../message/exception.js'
import { identify } from '../message/identity.js'
import type { Message } from '../message/message.js'
import { keepContext, outsideCalls } from '../service/current-call.js'
import { holdsStream } from '../streams/holds-stream.js'
import { noStreams } from '../streams/refusals.js'
import { stateOf } from '../streams/stream.js'
import { isDeferred } from '../transport/deferral.js'
import { aborted, closed } from '../transport/failures.js'
import { errorReporter } from '../transport/report.js'
import type { ErrorListener, Transport } from '../transport/transport.js'
import { isPermanent } from './attempts.js'
import { fromParts } from './parts.js'

/** The options of `buffer`. */
export interface BufferOptions {
  /** Hold every message, so that no caller waits, and send them in the background. Default false. */
  background?: boolean
  /** The waits between tries when sending in the background fails. */
  backoff?: BackoffOptions
  /** Messages held; more are refused with `overloaded`. Default 100,000. */
  maxBuffered?: number
  /** Hears what a held message's method threw, and of failures in the background. */
  onError?: ErrorListener
}

/** What `buffer` gives: a transport that can hold its calls in memory, and send them later. */
export interface BufferTransport<OneWay extends boolean = boolean> extends Transport<OneWay> {
  /** The messages held. */
  readonly size: number
  readonly paused: boolean
  /** Holds messages from now on. Pauses nest. */
  pause(): void
  /** Undoes one `pause`, and flushes after the last. */
  resume(): Promise<void>
  /**
   * Sends what is held, in order, even when paused. If a send fails, it rejects and keeps that message. It keeps the
   * rest too, unless the fault is that message's own.
   */
  flush(): Promise<void>
  /** Takes the held messages out, unsent. */
  clear(): Message[]
}

/** Holds messages while paused. A call that is held resolves at once, with nothing. */
export function buffer<OneWay extends boolean>(
  transport: Transport<OneWay>,
  options: BufferOptions = {},
): BufferTransport<OneWay | true> {
  checkOptions('buffer', options, { background: 1, backoff: 1, maxBuffered: 1, onError: 1 })
  const base = fromParts<OneWay | true>('buffer', [transport])
  const maxBuffered = numberOption('maxBuffered', options.maxBuffered, LIMITS.maxBuffered)
  const onError = errorReporter(options.onError)
  const waitAfter = backoff({ jitter: 0.2, ...options.backoff })
  const held = new Fifo<Message>()
  // Each message is sent in the async context of its own call, because a transport may take credentials from that.
  const contexts = new WeakMap<Message, ReturnType<typeof keepContext>>()
  let pauses = 0
  let isClosed = false
  let failures = 0
  let draining = false
  let cancelRetry: (() => void) | undefined
  /** The message on its way, which `clear` can no longer take back. */
  let sending: Message | undefined
  let lastSend: Promise<unknown> = Promise.resolve()

  async function sendOldest(message: Message): Promise<void> {
    sending = message
    try {
      // Waiting for a delayed message's Result would hold up all behind it.
      const sent = remainingDelay(message) > 0 ? { ...message, oneWay: true } : message
      const result = await contexts.get(message)?.(() => transport.send(sent))
      held.shift()
      failures = 0
      stateOf(result?.result)?.fail(noStreams('a call that was held has no reader', true))
      const { exception } = result ?? {}
      if (exception) contexts.get(message)?.(() => onError(toThrown(exception), message))
    } finally {
      sending = undefined
    }
  }

  /** One sender at a time keeps the order. */
  function sendWhile(goOn: (next: Message) => boolean, send = sendOldest): Promise<void> {
    const sent = lastSend.then(async () => {
      for (let next = held.peek(); next && goOn(next); next = held.peek()) await send(next)
    })
    lastSend = sent.catch(() => {})
    return sent
  }

  async function drain(): Promise<void> {
    if (draining || cancelRetry || pauses > 0 || isClosed) return
    draining = true
    try {
      await sendWhile(() => pauses === 0)
    } catch (error) {
      const permanent = isPermanent(error)
      const message = permanent ? held.shift() : held.peek()
      const inCall = (message && contexts.get(message)) ?? outsideCalls
      inCall(() => onError(error, message))
      if (!permanent && !isClosed) retryLater()
    }
    draining = false
    if (held.size > 0) void drain()
  }

  function retryLater(): void {
    cancelRetry = after(waitAfter(++failures), () => {
      cancelRetry = undefined
      void drain()
    })
  }

  async function flush(): Promise<void> {
    // Only what is held now: later messages belong to a pause that is still on.
    const wanted = new Set(held.values())
    const refused = new Map<Message, unknown>()
    // A message that can never go moves to the back, so that it does not strand those behind it.
    const sendOrPass = (message: Message): Promise<void> =>
      sendOldest(message).catch((error) => {
        if (!isPermanent(error)) throw error
        refused.set(message, error)
        held.push(held.shift() as Message)
      })
    await sendWhile((next) => !refused.has(next) && (pauses === 0 || wanted.has(next)), sendOrPass)
    if (refused.size > 0) throw refused.values().next().value
  }

  return {
    ...base,
    oneWay: transport.oneWay === true || options.background ? true : undefined,
    passesReferences: false,
    defers: (message) => pauses > 0 || held.size > 0 || isDeferred(transport, message),
    get size() {
      return held.size
    },
    get paused() {
      return pauses > 0
    },
    async send(message, limits) {
      if (isClosed) throw closed(base.address, message, false)
      if (pauses === 0 && held.size === 0 && !options.background) return transport.send(message, limits)
      if (limits?.signal?.aborted) throw aborted(base.address, message, limits.signal, false)
      if (held.size >= maxBuffered) {
        throw new AsirError(
          'overloaded',
          `${base.address} already holds ${maxBuffered} messages (maxBuffered)`,
        )
      }
      if (message.tracking)
        throw new AsirError(
          'invalid',
          `${base.address} cannot hold a $job, whose handle needs the queue to have it`,
        )
      if (holdsStream(message.arguments))
        throw noStreams(`${base.address} cannot hold a call whose argument is a stream`)
      capture(message)
      identify(message)
      contexts.set(message, keepContext())
      held.push(message)
      void drain()
      return undefined
    },
    pause() {
      pauses++
    },
    resume() {
      if (pauses > 0) pauses--
      if (pauses > 0) return Promise.resolve()
      const flushed = flush()
      // Also marks the rejection as handled, for a caller that does not wait: the messages are still held.
      flushed.catch(() => (options.background ? drain() : undefined))
      return flushed
    },
    flush,
    clear() {
      const messages = held.clear()
      if (sending) held.push(messages.shift() as Message)
      return messages
    },
    /** Rejects if what is held cannot be sent. `clear` then gives those messages. */
    async close() {
      isClosed = true
      cancelRetry?.()
      try {
        await flush()
      } finally {
        await base.close()
      }
    },
  }
}
