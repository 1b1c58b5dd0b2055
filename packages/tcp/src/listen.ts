import { once } from 'node:events'
import net from 'node:net'
import tls from 'node:tls'
import { AsirError, type ErrorListener, withPort, wrapError } from '@asir/core'
import { describePeer, listenOnPath, type StreamServer } from '@asir/core/node'
import { KEEP_ALIVE } from './connect.js'
import type { Endpoint } from './endpoint.js'

export interface SocketServer {
  /** Undefined for a Unix socket. */
  port: number | undefined
  close(): Promise<void>
}

// A client may finish writing and still wait for its replies.
const SOCKET_OPTIONS = {
  allowHalfOpen: true,
  noDelay: true,
  keepAlive: true,
  keepAliveInitialDelay: KEEP_ALIVE,
}

/** Listens on the endpoint and hands each connection to `streams`. */
export async function listen(
  endpoint: Endpoint,
  streams: StreamServer,
  onError: ErrorListener,
  tlsOptions?: tls.TlsOptions,
): Promise<SocketServer> {
  let { label } = endpoint
  const accept = (socket: net.Socket): void => {
    const peer = describePeer(socket)
    void streams.accept(socket, `${label}${peer.address ? ` from ${peer.address}` : ''}`, peer)
  }
  const sockets = new Set<net.Socket>()
  let server: net.Server
  try {
    server =
      endpoint.kind === 'tls' ? secureServer(tlsOptions, accept) : net.createServer(SOCKET_OPTIONS, accept)
    server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))))
    await bind(server, endpoint)
  } catch (cause) {
    throw wrapError(cause, 'unavailable', `Cannot listen on ${endpoint.label}`)
  }
  const { port } = server.address() as net.AddressInfo
  if (endpoint.kind !== 'unix') label = withPort(endpoint, port).label
  server.on('error', (cause) => onError(wrapError(cause, 'unavailable', label)))
  server.on('tlsClientError', (cause, socket: net.Socket) => {
    socket.destroy()
    if (server.listening) onError(wrapError(cause, 'unavailable', `${label}: a TLS handshake failed`))
  })
  return {
    port,
    async close() {
      const stopped = new Promise((resolve) => server.close(resolve))
      await streams.close()
      // Only those still in a TLS handshake are left.
      for (const socket of sockets) socket.destroy()
      await stopped
    },
  }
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
