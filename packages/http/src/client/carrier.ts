import { LIMITS, type MessageCodec, type Packed, type PendingCall } from '@asir/core'
import { type Carrier, type RouteLink, Watchdog, watchPeer, writeGreeting } from '@asir/core/driver'
import { LONGEST_QUIET } from '../content-types.js'
import { Exchange, type ExchangeSetup } from './exchange.js'
import type { Headers, Poster } from './poster.js'
import type { Protocol } from './protocols.js'

export interface CallState {
  readonly packed: Packed
  /** Aborting means closing the request, so only calls with the same signal share one. */
  readonly signal: AbortSignal | undefined
  headers: Headers
  exchange: Exchange | undefined
}

export type Call = PendingCall<CallState>

/** What all the pools of one transport share. */
export interface CarrierSetup {
  readonly protocol: Protocol
  readonly codec: MessageCodec
  readonly maxCalls: number
  readonly silenceTimeout: number
  /** Whether the last server that answered gives signs of life during a long call. */
  serverBeats: boolean | undefined
}

/** Sends each batch as a request. One that goes silent retires the whole pool, whose other connections may be too. */
export function httpCarrier(
  poster: Poster,
  link: RouteLink<CallState>,
  setup: CarrierSetup,
): Carrier<CallState> {
  const { protocol, codec, maxCalls, silenceTimeout } = setup
  const peer = { answersPings: () => setup.serverBeats, isAwaited: () => true }
  // Most requests end within a beat, so one is watched only from the first beat that finds it out.
  const pulse = new Watchdog(silenceTimeout, {
    onBeat() {
      for (const { state } of link.calls()) state.exchange?.startWatching()
    },
  })
  const greet = (window: number): string =>
    writeGreeting({ id: link.id, window, silenceTimeout, maxPayload: codec.maxPayload })
  // With the usual limits a server needs no greeting, until this end is crowded: it sees only one request at a time.
  const isUsual =
    pulse.interval >= LONGEST_QUIET && maxCalls >= LIMITS.maxCalls && codec.maxPayload >= LIMITS.maxPayload
  const [calm, crowded] = [isUsual ? '' : greet(maxCalls), greet(0)]

  const shared: ExchangeSetup = {
    protocol,
    codec,
    resend: (call) => link.resend(call as Call),
    watch: () => watchPeer(link, silenceTimeout * 0.8, peer),
    onClosing: () => link.retire(),
    onSent: () => link.closing && link.wake(),
    onServer(beats) {
      setup.serverBeats = beats
    },
  }

  return {
    reentrant: true,
    get closed() {
      return poster.closed
    },
    get unflushed() {
      return link.calls().some((call) => !call.sent)
    },
    room: () => (link.closing ? Number.POSITIVE_INFINITY : maxCalls - link.load),
    send(calls) {
      const exchange = new Exchange(shared)
      for (const call of calls) {
        call.state.exchange = exchange
        exchange.calls.set(call.id, call)
      }
      try {
        const body = protocol.body(
          link.load * 2 >= maxCalls ? crowded : calm,
          calls.map((call) => call.state.packed),
          ({ id }, error) => link.find(id)?.fail(error),
        )
        if (exchange.calls.size > 0)
          exchange.abort = poster.post((calls[0] as Call).state.headers, body, exchange)
      } catch (cause) {
        exchange.onEnd(cause)
      }
    },
    onSettled: ({ id, state }, cancelled) => state.exchange?.leave(id, cancelled),
    close() {
      pulse.stop()
      for (const { state } of link.calls()) state.exchange?.stopWatching()
      return poster.close()
    },
  }
}
