import { Admission } from '../../answering/admission.js'
import { shuttingDown } from '../../answering/framed-responder.js'
import { HeldCalls } from '../../answering/held-calls.js'
import { IncomingCall } from '../../answering/incoming-call.js'
import { AsirError } from '../../base/asir-error.js'
import { LIMITS } from '../../base/options.js'
import type { Payload } from '../../base/payload.js'
import { guarded } from '../../base/thenable.js'
import { limitId, readAncestorLimits } from '../../calling/ancestor-limits.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import { remainingDelay } from '../../message/delay.js'
import type { ErrorListener, Handler, Peer, Reserve } from '../../transport/transport.js'
import type { Receive } from './request-driver.js'

export interface RequestServerOptions {
  readonly codec: MessageCodec
  readonly reserve: Reserve | undefined
  readonly maxCalls: number
  readonly maxBuffered: number
  readonly onError: ErrorListener
  /** For a fault of the medium, which needs the address to be understood. */
  report(cause: unknown, code: 'decode' | 'connection_lost'): void
}

export interface RequestServer {
  readonly receive: Receive
  /** From now on, refuses every request that can get a reply. */
  stop(): void
  idle(): Promise<void>
}

/** Runs requests as there is room. It goes on reading at its limit, so that pings and nested calls get through. */
export function requestServer(handler: Handler, options: RequestServerOptions): RequestServer {
  const { codec, maxBuffered, report } = options
  const calls = new Admission({ ...options, handler, records: codec, held: new HeldCalls(), onBacklog })
  calls.trace(limitId(), Number.POSITIVE_INFINITY)
  let count = 0
  let stopped = false
  let room: Promise<void> | undefined
  let onRoom = (): void => {}

  function onBacklog(): void {
    if (calls.waiting > 0 && !stopped) return
    room = undefined
    onRoom()
  }

  function untilRoom(): Promise<void> | undefined {
    if (calls.waiting === 0 || stopped) return undefined
    room ??= new Promise((resolve) => {
      onRoom = resolve
    })
    return room
  }

  function answer(reply: ((payload: Payload) => unknown) | undefined, payload: Payload = ''): void {
    guarded(
      () => reply?.(payload),
      (cause) => report(cause, 'connection_lost'),
    )
  }

  function decode(payload: Payload, peer: Peer | undefined, canReply: boolean): IncomingCall {
    const [message, { timeout, wait, via }] = codec.decodeRequest(payload)
    if (!canReply) message.oneWay = true
    if (typeof wait === 'number') message.delay = wait
    const incoming = new IncomingCall(++count, message, peer, payload.length)
    const delay = remainingDelay(message)
    incoming.delayed = delay > 0
    incoming.ancestorLimits = readAncestorLimits(via)
    if (typeof timeout === 'number' && !message.oneWay) incoming.expires = performance.now() + delay + timeout
    return incoming
  }

  function findRoom(incoming: IncomingCall): void {
    if (stopped) throw shuttingDown()
    const hasRoom = calls.waiting < maxBuffered && calls.backlog < LIMITS.maxHeldBytes
    if (!hasRoom && !calls.isReentrant(incoming))
      throw new AsirError('overloaded', `${calls.waiting} calls are waiting on the server (maxBuffered)`)
    calls.reserve(incoming)
  }

  const receive: Receive = (payload, reply, peer) => {
    if (payload.length === 0 && reply) return void answer(reply)
    let incoming: IncomingCall
    try {
      incoming = decode(payload, peer, reply !== undefined)
    } catch (cause) {
      report(cause, 'decode')
      return void answer(reply, codec.encodeRefusal(cause))
    }
    if (!reply) {
      calls.forceReserve(incoming)
      calls.admit(incoming)
      return untilRoom()
    }
    try {
      findRoom(incoming)
    } catch (refusal) {
      return void answer(reply, codec.encodeRefusal(refusal))
    }
    if (!incoming.message.oneWay) incoming.replyInOrder = (result) => answer(reply, result)
    else if (!incoming.awaitsMiddleware) answer(reply)
    else incoming.acknowledge = (refusal) => answer(reply, refusal ? codec.encodeRefusal(refusal) : '')
    calls.admit(incoming)
    return undefined
  }

  return {
    receive,
    idle: () => calls.idle(),
    stop() {
      stopped = true
      onBacklog()
    },
  }
}
