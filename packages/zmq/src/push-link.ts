import { joinPayloads, type Payload, quote, realTime } from '@asir/core'
import type { RequestConnection, RequestEvents } from '@asir/core/driver'
import { Push, type Socket, type SocketOptions, type Writable, XPublisher } from 'zeromq'
import { dial, discard, ONE_CONNECTION, STEP, socketOptions, type Target, wouldBlock } from './sockets.js'

/**
 * A one-way socket looks the same whether its peer is behind, gone or silent, and ZeroMQ's heartbeats would wait behind
 * its messages. So the heartbeats that count go by a second socket, which sends nothing else.
 */
interface Pair<Kind extends Socket & Writable> {
  readonly socket: Kind
  readonly heartbeatSocket: Kind
  /** Whether a socket that is not full is still connected. */
  isConnected(socket: Kind): boolean
  wrap(payload: Payload): Payload
}

interface Subscription {
  readonly prefix: string
  readonly takesAll: boolean
}

// The rest of a peer's subscriptions come right behind its first.
const SUBSCRIPTIONS_TIME = 100

/**
 * Both sockets send heartbeats, or a NAT would forget the idle one. Only the heartbeat socket disconnects if none is
 * answered.
 */
function heartbeats({ silenceTimeout }: RequestEvents, isHeartbeatSocket: boolean): SocketOptions<Socket> {
  if (silenceTimeout > 2 ** 30) return {}
  const heartbeatTimeout = isHeartbeatSocket ? Math.ceil(silenceTimeout / 3) : 2 ** 31 - 1
  return { heartbeatInterval: Math.ceil(silenceTimeout / 10), heartbeatTimeout }
}

function oneWayLink<Kind extends Socket & Writable>(
  { socket, heartbeatSocket, isConnected, wrap }: Pair<Kind>,
  events: RequestEvents,
): RequestConnection {
  let lossCheck: Promise<void> | undefined

  /** A server that stops ends both connections, a moment apart. Silence ends only the one with heartbeats. */
  async function checkLoss(): Promise<void> {
    discard(heartbeatSocket)
    await realTime.sleep(STEP)
    if (!socket.closed && isConnected(socket)) events.silent()
  }

  function isAlive(): boolean {
    if (!heartbeatSocket.closed && isConnected(heartbeatSocket)) return true
    lossCheck ??= checkLoss()
    return false
  }

  return {
    get closed() {
      return !isAlive()
    },
    ping() {
      if (isAlive()) events.heard()
      else void lossCheck?.then(() => events.lost(new Error('the connection was lost')))
    },
    send: (_, payload) =>
      socket.send(wrap(payload)).catch((cause) => (wouldBlock(cause) ? false : Promise.reject(cause))),
    async close() {
      await lossCheck
      discard(heartbeatSocket)
      socket.close()
    },
  }
}

/** A PUSH socket. When the server is behind, calls wait. */
export async function pushLink(target: Target, events: RequestEvents): Promise<RequestConnection> {
  const { endpoint } = target
  const options = { ...socketOptions(target, 'caller'), ...ONE_CONNECTION, sendTimeout: 0 }
  const socket = new Push({ ...options, ...heartbeats(events, false) })
  const heartbeatSocket = new Push({ ...options, ...heartbeats(events, true) })
  await dial(
    [socket, heartbeatSocket],
    endpoint,
    events.signal,
    () => socket.writable && heartbeatSocket.writable,
  )
  return oneWayLink(
    { socket, heartbeatSocket, isConnected: (push) => push.writable, wrap: (payload) => payload },
    events,
  )
}

/** An XPUB socket, which hears subscriptions, and so need not publish before anybody listens. */
export async function publishLink(target: Target, events: RequestEvents): Promise<RequestConnection> {
  const { endpoint } = target
  const options = {
    ...socketOptions(target, 'caller'),
    ...ONE_CONNECTION,
    noDrop: true,
    sendTimeout: 0,
    receiveTimeout: SUBSCRIPTIONS_TIME,
  }
  const socket = new XPublisher({ ...options, ...heartbeats(events, false) })
  const heartbeatSocket = new XPublisher({ ...options, ...heartbeats(events, true) })
  const both = [socket, heartbeatSocket]
  await dial(both, endpoint, events.signal, () => socket.readable && heartbeatSocket.readable)
  const { prefixes } = endpoint
  let found: [Subscription, Subscription]
  try {
    found = await Promise.all([
      readSubscriptions(socket, prefixes),
      readSubscriptions(heartbeatSocket, prefixes),
    ])
  } catch (cause) {
    for (const publisher of both) discard(publisher)
    throw wouldBlock(cause)
      ? new Error(`nobody there subscribes to the topic ${quote(prefixes[0]?.slice(0, -1))}`)
      : cause
  }
  // Any later notice, as when the subscriber goes, puts the subscription in doubt.
  const isConnected = (publisher: XPublisher): boolean => !publisher.readable
  const [{ prefix, takesAll }] = found
  const mayGoBare = takesAll && prefixes.includes('')
  // asir_zmq drops all up to the first space, and older subscribers drop nothing. Bare YAML survives both.
  const wrap = (payload: Payload): Payload =>
    mayGoBare && typeof payload === 'string' && payload.startsWith('--- ')
      ? payload
      : joinPayloads([prefix, payload])
  return oneWayLink({ socket, heartbeatSocket, isConnected, wrap }, events)
}

/** Rejects unless one of them covers one of the prefixes. */
async function readSubscriptions(socket: XPublisher, prefixes: readonly string[]): Promise<Subscription> {
  let found: Subscription | undefined
  while (!found) {
    const [notice] = await socket.receive()
    if (notice?.[0] !== 1) continue
    const wanted = notice.toString('utf8', 1)
    const prefix = prefixes.find((candidate) => candidate.startsWith(wanted))
    if (prefix !== undefined) found = { prefix, takesAll: wanted === '' }
  }
  await realTime.sleep(0)
  while (socket.readable) await socket.receive()
  return found
}
