import { joinPayloads, type Link, type LinkCall, type Payload, quote, sleep } from '@asir/core'
import { Push, type Socket, type Writable, XPublisher } from 'zeromq'
import { topicPrefix } from './endpoint.js'
import { dial, discard, ONE_CONNECTION, probe, socketOptions, type Target, wouldBlock } from './sockets.js'

interface OneWaySocket {
  readonly socket: Socket & Writable
  wrap(payload: Payload): Payload
  /** False once it is certain that a message would reach nobody. */
  isHeard(): boolean
  /** Runs after each wait for room. Throws if waiting is pointless. */
  whileFull?(waited: number): Promise<void>
}

const FULL_PAUSE = 2
const PROBE_AFTER = 100

function oneWayLink({ socket, wrap, isHeard, whileFull }: OneWaySocket): Link {
  async function send(call: LinkCall): Promise<void> {
    // It is resolved at once if it leaves, so a call that times out here was never sent.
    for (const started = performance.now(); !call.settled; await sleep(FULL_PAUSE)) {
      if (socket.closed || !isHeard()) throw new Error('the connection was lost')
      try {
        await socket.send(wrap(call.state))
        return call.resolve()
      } catch (cause) {
        if (!wouldBlock(cause)) throw cause
      }
      await whileFull?.(performance.now() - started)
    }
  }

  return {
    get closed() {
      if (!socket.closed && !isHeard()) discard(socket)
      return socket.closed
    },
    close: () => socket.close(),
    async send(calls) {
      for (const call of calls) await send(call)
    },
  }
}

/** A PUSH socket. When the server is behind, calls wait. */
export async function pushLink(target: Target): Promise<Link> {
  const { endpoint, maxPayload, timeout } = target
  const socket = new Push({ ...socketOptions(endpoint, maxPayload), immediate: true, sendTimeout: 0 })
  await dial(socket, target, () => socket.writable)
  let probed = 0
  return oneWayLink({
    socket,
    wrap: (payload) => payload,
    isHeard: () => true,
    // A PUSH socket looks the same whether its peer is behind or gone. A second connection tells which.
    async whileFull(waited) {
      if (waited < PROBE_AFTER || performance.now() - probed < 10 * PROBE_AFTER) return
      await probe(endpoint, timeout).catch((cause) => {
        discard(socket)
        throw cause
      })
      probed = performance.now()
    },
  })
}

/** An XPUB socket, which hears subscriptions, and so need not publish before anybody listens. */
export async function publishLink(target: Target): Promise<Link> {
  const { endpoint, maxPayload } = target
  const socket = new XPublisher({
    ...socketOptions(endpoint, maxPayload),
    ...ONE_CONNECTION,
    noDrop: true,
    sendTimeout: 0,
    // The rest of a peer's subscriptions come right behind its first.
    receiveTimeout: PROBE_AFTER,
  })
  await dial(socket, target, () => socket.readable)
  const prefix = topicPrefix(endpoint)
  try {
    for (let wanted: string | undefined; wanted === undefined || !prefix.startsWith(wanted); ) {
      const [notice] = await socket.receive()
      wanted = notice?.[0] === 1 ? notice.toString('utf8', 1) : undefined
    }
  } catch (cause) {
    discard(socket)
    throw wouldBlock(cause)
      ? new Error(`nobody there subscribes to the topic ${quote(endpoint.topic)}`)
      : cause
  }
  await sleep(0)
  while (socket.readable) await socket.receive()
  return oneWayLink({
    socket,
    wrap: (payload) => joinPayloads([prefix, payload]),
    // Any later notice, as when the subscriber goes, puts the subscription in doubt.
    isHeard: () => !socket.readable,
  })
}
