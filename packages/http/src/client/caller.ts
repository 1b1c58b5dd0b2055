import {
  Fifo,
  LIMITS,
  type Message,
  messageCodec,
  numberOption,
  oncePerTick,
  type Packed,
  type PendingCall,
  PendingCalls,
  type Transport,
  type WireOptions,
} from '@asir/core'
import { Exchange, type ExchangeSetup } from './exchange.js'
import { requestHeaders } from './headers.js'
import type { Headers, Poster } from './poster.js'
import { batchedProtocol, recordProtocol } from './protocols.js'

type GivenHeaders = Readonly<Record<string, string | undefined>>

export interface CallerOptions extends WireOptions {
  /** Fixed, or a function that runs for each call. Calls share a request only when their headers are the same. */
  headers?:
    | GivenHeaders
    | ((message: Message) => GivenHeaders | undefined | Promise<GivenHeaders | undefined>)
  /** Calls on their way at once; the rest wait here, unsent. Default 1,024. */
  maxCalls?: number
  /** Calls waiting in all; more are refused with `overloaded`. Default 100,000. */
  maxBuffered?: number
}

interface CallState {
  readonly packed: Packed
  /** Aborting means closing the request, so only calls with the same signal share one. */
  readonly signal: AbortSignal | undefined
  headers: Headers
  alone: boolean
  exchange: Exchange | undefined
}

type Call = PendingCall<CallState>

// A request leaves at this many calls, so that the server can start while this end goes on.
const REQUEST_CALLS = 32
const REQUEST_BYTES = 32_768

function canShare({ state: a }: Call, { state: b }: Call): boolean {
  if (a.alone || b.alone || a.signal !== b.signal) return false
  return a.headers === b.headers || JSON.stringify(a.headers) === JSON.stringify(b.headers)
}

/** The sending half, for any runtime's HTTP client. */
export function httpCaller(
  address: () => string,
  poster: Poster,
  options: CallerOptions,
): Pick<Transport, 'send' | 'close'> {
  const codec = messageCodec(options)
  const protocol = codec.sequential ? recordProtocol(options) : batchedProtocol(options)
  const maxCalls = numberOption('maxCalls', options.maxCalls, LIMITS.maxCalls)
  const perCall = typeof options.headers === 'function' ? options.headers : undefined
  const fixed = requestHeaders(
    typeof options.headers === 'function' ? undefined : options.headers,
    protocol.contentType,
  )
  const calls = new PendingCalls<CallState>({ address, maxBuffered: options.maxBuffered, onSettled })
  const outbox = new Fifo<Call>()
  const flushSoon = oncePerTick(flush)
  let load = 0
  let onProgress: (() => void) | undefined

  const setup: ExchangeSetup = {
    protocol,
    codec,
    onSent: () => onProgress?.(),
    resend(refused) {
      const call = refused as Call
      leaveExchange(call)
      call.sent = false
      call.state.alone = true
      enqueue(call)
    },
  }

  // A delayed call is not running, and must not hold back those that could be.
  const weight = (call: Call): number => (call.message.delay === undefined ? 1 : 0)

  function leaveExchange(call: Call): void {
    if (call.state?.exchange?.calls.delete(call.id)) load -= weight(call)
  }

  function onSettled(call: Call, cancelled?: unknown): void {
    leaveExchange(call)
    const exchange = call.state?.exchange
    if (cancelled && exchange?.calls.size === 0) exchange.abort()
    if (outbox.size > 0) flushSoon()
    onProgress?.()
  }

  function enqueue(call: Call): void {
    outbox.push(call)
    if (outbox.size >= REQUEST_CALLS) flush()
    else flushSoon()
  }

  function flush(): void {
    while (outbox.size > 0 && (load < maxCalls || calls.closed)) {
      const batch: Call[] = []
      let size = 0
      for (let call = outbox.peek(); call && batch.length < REQUEST_CALLS; call = outbox.peek()) {
        size += call.state.packed.size
        if (batch[0] && (size > REQUEST_BYTES || !canShare(batch[0], call))) break
        outbox.shift()
        if (!call.settled) batch.push(call)
      }
      if (batch[0]) post(batch, batch[0].state.headers)
    }
  }

  function post(batch: readonly Call[], headers: Headers): void {
    const exchange = new Exchange(setup)
    for (const call of batch) {
      call.state.exchange = exchange
      exchange.calls.set(call.id, call)
      load += weight(call)
    }
    try {
      const body = protocol.body(
        batch.map((call) => call.state.packed),
        ({ id }, error) => calls.get(id)?.fail(error),
      )
      if (exchange.calls.size > 0) exchange.abort = poster.post(headers, body, exchange)
    } catch (cause) {
      exchange.onEnd(cause)
    }
  }

  async function enqueueWithHeaders(call: Call): Promise<void> {
    try {
      call.state.headers = requestHeaders(await perCall?.(call.message), protocol.contentType)
      enqueue(call)
    } catch (cause) {
      call.fail(cause, 'invalid')
    }
  }

  function allSent(): Promise<void> {
    flush()
    return new Promise((resolve) => {
      onProgress = () => {
        // The request's bytes are written just after it is announced.
        for (const call of calls.values()) if (!call.sent) return
        onProgress = undefined
        setTimeout(resolve)
      }
      onProgress()
    })
  }

  return {
    send: (message, limits) =>
      calls.send(message, limits, (call) => {
        const packed = protocol.pack(call, limits?.timeout)
        call.state = {
          packed,
          signal: limits?.signal,
          headers: fixed,
          alone: !protocol.batches,
          exchange: undefined,
        }
        return perCall ? enqueueWithHeaders(call) : enqueue(call)
      }),
    async close() {
      await calls.close(allSent)
      await poster.close()
    },
  }
}
