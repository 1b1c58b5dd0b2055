import { once } from 'node:events'
import { connect } from 'node:net'
import { AsirError, LIMITS, realTime } from '@asir/core'
import type { Socket, SocketOptions } from 'zeromq'
import type { Security } from './curve.js'
import type { Endpoint } from './endpoint.js'

export interface Target {
  endpoint: Endpoint
  readonly maxPayload: number
  readonly security: Security
  /** Whether the last server that replied answers pings. */
  serverPings: boolean | undefined
}

/** Until a caller knows its server, it writes each id like this. A plain server only sends that back with the reply. */
export const offer = (id: number): string => `asir ${id}?`
export const OFFER = /^asir (\d+)\?$/
/**
 * An ASIR server first sends an empty reply under this id, to say that it answers pings and takes any number of calls.
 */
export const ACCEPTANCE = 'asir!'

/** How long a closed socket goes on delivering what it has taken, in ms. */
const LINGER = 5000

/** zeromq cannot cancel a wait, and each keeps the process alive, so callers wait in steps of this many ms. */
export const STEP = 50

export const EMPTY: Buffer = Buffer.alloc(0)

/**
 * libzmq cuts off a peer that sends more than its limit, with all that peer's calls. So the limit is set higher, and
 * core refuses with `too_large` a payload that is slightly over, or any that a peer with the default `maxPayload` can
 * send.
 */
export function socketOptions(
  { endpoint: { ipv6 }, maxPayload, security }: Target,
  end: keyof Security,
): SocketOptions<Socket> {
  return {
    ...security[end](),
    ipv6,
    linger: LINGER,
    maxMessageSize: Math.min(Math.max(2 * maxPayload, LIMITS.maxPayload) + 65_536, Number.MAX_SAFE_INTEGER),
    tcpKeepalive: 1,
    tcpKeepaliveIdle: 15,
  }
}

/**
 * A caller's socket is writable only while its one connection lasts. It never makes another, which would deliver
 * messages that were already reported as lost.
 */
export const ONE_CONNECTION = { immediate: true, reconnectInterval: 2 ** 29 } as const

export function wouldBlock(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === 'EAGAIN'
}

/** Rejects unless something listens at the endpoint. libzmq by itself would wait for a server forever. */
async function probe({ url }: Endpoint, signal: AbortSignal): Promise<void> {
  const [, host = '', port] = /^tcp:\/\/\[?(.*?)\]?:(\d+)$/.exec(url) ?? []
  const socket = connect(port ? { host, port: Number(port) } : { path: url.slice('ipc://'.length) })
  await once(socket, 'connect', { signal }).finally(() => socket.destroy())
}

/**
 * Connects the sockets and waits for `isReady`, or closes them and throws. It polls, because zeromq's event monitor
 * cannot be stopped safely, and would keep the process alive.
 */
export async function dial(
  sockets: readonly Socket[],
  endpoint: Endpoint,
  signal: AbortSignal,
  isReady: () => boolean,
): Promise<void> {
  try {
    await probe(endpoint, signal)
    for (const socket of sockets) socket.connect(endpoint.url)
    for (let polls = 1; !isReady(); polls++) {
      if (signal.aborted) throw new AsirError('unavailable', 'is it ZeroMQ, with the same pattern and keys?')
      if (polls % 200 === 0) await probe(endpoint, signal)
      await realTime.sleep(1, signal)
    }
  } catch (error) {
    for (const socket of sockets) discard(socket)
    throw error
  }
}

/** Closes a socket with whatever it has not delivered. */
export function discard(socket: Socket): void {
  if (socket.closed) return
  socket.linger = 0
  socket.close()
}
