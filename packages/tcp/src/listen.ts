import { once } from 'node:events'
import net from 'node:net'
import tls from 'node:tls'
import { AsirError, withPort, wrapError } from '@asir/core'
import type { Accept, Listening, ListeningContext } from '@asir/core/driver'
import { closingOf, describePeer, fromDuplex, listenOnPath } from '@asir/core/node'
import { KEEP_ALIVE } from './connect.js'
import type { Endpoint } from './endpoint.js'

export interface SocketServer extends Listening {
  /** With the real port. */
  readonly endpoint: Endpoint
}

// A client may finish writing and still wait for its replies.
const SOCKET_OPTIONS = {
  allowHalfOpen: true,
  noDelay: true,
  keepAlive: true,
  keepAliveInitialDelay: KEEP_ALIVE,
}

/** Listens on the endpoint and hands each connection to `accept`. */
export async function listen(
  given: Endpoint,
  accept: Accept,
  { onError, maxSockets }: ListeningContext,
  tlsOptions?: tls.TlsOptions,
): Promise<SocketServer> {
  const take = (socket: net.Socket): void => void accept(fromDuplex(socket), describePeer(socket))
  const server =
    given.kind === 'tls' ? secureServer(tlsOptions, take) : net.createServer(SOCKET_OPTIONS, take)
  const closing = closingOf(server)
  if (maxSockets !== undefined) server.maxConnections = maxSockets
  await bind(server, given)
  const { port } = server.address() as net.AddressInfo
  const endpoint = given.kind === 'unix' ? given : { ...given, ...withPort(given, port) }
  server.on('error', (cause) => onError(wrapError(cause, 'unavailable', endpoint.label)))
  server.on('tlsClientError', (cause, socket: net.Socket) => {
    socket.destroy()
    if (server.listening)
      onError(wrapError(cause, 'unavailable', `${endpoint.label}: a TLS handshake failed`))
  })
  return { endpoint, ...closing }
}

function secureServer(options: tls.TlsOptions | undefined, accept: (socket: net.Socket) => void): net.Server {
  if (!options?.cert && !options?.pfx && !options?.SNICallback && !options?.pskCallback) {
    throw new AsirError('invalid', 'a TLS server needs the option tls: { key, cert }')
  }
  return tls.createServer({ ...SOCKET_OPTIONS, handshakeTimeout: 10_000, ...options }, accept)
}

async function bind(server: net.Server, endpoint: Endpoint): Promise<void> {
  if (endpoint.kind === 'unix') await listenOnPath(server, { path: endpoint.path })
  else await once(server.listen({ host: endpoint.host, port: endpoint.port, backlog: 4096 }), 'listening')
}
