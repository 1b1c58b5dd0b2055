import { AsirError } from '../../base/asir-error.js'
import { isPayload, type Payload } from '../../base/payload.js'
import { realTime } from '../../base/real-time.js'
import { guarded, isThenable } from '../../base/thenable.js'
import { settleWith } from '../../calling/pack-record.js'
import { type PeerWatch, watchPeer } from '../../calling/peer-watch.js'
import type { PendingCall } from '../../calling/pending-calls.js'
import type { Carrier, RouteLink } from '../../calling/route.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import type { RequestConnection, RequestDriver } from './request-driver.js'

export interface RequestSetup {
  readonly driver: RequestDriver
  readonly codec: MessageCodec
  readonly silenceTimeout: number
}

type Call = PendingCall<Payload>

const PING_ID = 0
const FULL_PAUSE = 2

/** The caller's end of one connection of a request driver. */
export async function requestCarrier(
  { driver, codec, silenceTimeout }: RequestSetup,
  link: RouteLink<Payload>,
  signal: AbortSignal,
): Promise<Carrier<Payload>> {
  let watch: PeerWatch | undefined
  let handingOver = false

  function reply(id: number, payload: Payload): void {
    watch?.heard()
    settleWith(codec, link.find(id), payload)
    // The reply may have shown that the peer takes a larger window.
    if (id === PING_ID) link.wake()
  }

  const connection: RequestConnection = await driver.connect({
    signal,
    silenceTimeout,
    reply,
    lost: (cause) => link.lose(cause),
    silent: () => link.silent(),
    heard: () => watch?.heard(),
    get waiting() {
      return link.size > 0
    },
  })

  function fail(call: Call | undefined, cause: unknown): void {
    call?.fail(cause)
    if (!(cause instanceof AsirError)) link.retire()
  }

  function request(id: number, payload: Payload): void {
    const take = (answer: unknown): unknown => isPayload(answer) && reply(id, answer)
    try {
      const sent = connection.send(id, payload)
      if (isThenable(sent)) sent.then(take, (cause) => fail(link.find(id), cause))
      else take(sent)
    } catch (cause) {
      fail(link.find(id), cause)
    }
  }

  function requestAll(calls: readonly Call[]): void {
    for (const call of calls) call.sent = true
    guarded(
      () => connection.sendAll?.(calls.map(({ id, state }) => ({ id, payload: state }))),
      (cause) => {
        for (const call of calls) fail(call, cause)
      },
    )
  }

  async function handOver(call: Call): Promise<void> {
    while (!call.settled) {
      if (link.retired || connection.closed) return link.resend(call)
      call.sent = true
      if ((await connection.send(call.id, call.state)) !== false) return call.resolve()
      call.sent = false
      await realTime.sleep(FULL_PAUSE)
    }
  }

  async function handOverInOrder(calls: readonly Call[]): Promise<void> {
    handingOver = true
    for (const call of calls) await handOver(call).catch((cause) => fail(call, cause))
    handingOver = false
    link.wake()
  }

  function ping(): void {
    if (connection.ping)
      guarded(
        () => connection.ping?.(),
        (cause) => link.lose(cause),
      )
    else request(PING_ID, '')
  }

  if (!driver.oneWay || connection.ping) {
    watch = watchPeer(link, silenceTimeout, {
      answersPings: () => ('answersPings' in connection ? connection.answersPings : true),
      isAwaited: () => link.size > 0,
      onBeat: (quiet) => quiet && ping(),
    })
  }

  return {
    get closed() {
      return connection.closed
    },
    get unflushed() {
      return handingOver
    },
    reentrant: !driver.oneWay,
    room() {
      if (handingOver) return 0
      return link.closing
        ? Number.POSITIVE_INFINITY
        : (connection.window ?? Number.POSITIVE_INFINITY) - link.load
    },
    send(calls) {
      if (driver.oneWay) return void handOverInOrder(calls)
      if (connection.sendAll) return requestAll(calls)
      for (const call of calls) {
        if (call.settled) continue
        call.sent = true
        request(call.id, call.state)
      }
    },
    onSettled: (_, cancelled) => cancelled?.code === 'timeout' && watch?.onTimeout(),
    close() {
      watch?.stop()
      return connection.close()
    },
  }
}
