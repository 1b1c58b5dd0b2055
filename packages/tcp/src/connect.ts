import { once } from 'node:events'
import net from 'node:net'
import tls from 'node:tls'
import type { Endpoint } from './endpoint.js'

/** The kernel probes a connection that is this long idle, which finds a vanished peer that knows no pings. */
export const KEEP_ALIVE = 15_000

/** Opens a socket that does not keep the process alive. */
export async function connect(
  endpoint: Endpoint,
  signal: AbortSignal,
  tlsOptions?: tls.ConnectionOptions,
): Promise<net.Socket> {
  const socket = open(endpoint, tlsOptions).unref()
  try {
    await once(socket, endpoint.kind === 'tls' ? 'secureConnect' : 'connect', { signal })
  } catch (cause) {
    socket.destroy()
    throw cause
  }
  return socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE)
}

const sharedBuffer = Buffer.allocUnsafeSlow(65_536)

/** Copying out of one buffer costs less than the buffer that Node would allocate for each read. */
function openPlain(target: net.NetConnectOpts): net.Socket {
  function callback(size: number): boolean {
    const chunk = Buffer.allocUnsafe(size)
    sharedBuffer.copy(chunk, 0, 0, size)
    socket.emit('data', chunk)
    return true
  }
  const socket = net.connect({ ...target, onread: { buffer: sharedBuffer, callback } })
  return socket
}

function open(endpoint: Endpoint, tlsOptions?: tls.ConnectionOptions): net.Socket {
  if (endpoint.kind === 'unix') return openPlain({ path: endpoint.path })
  const { host, port } = endpoint
  if (endpoint.kind === 'tcp') return openPlain({ host, port })
  return tls.connect({ host, port, servername: net.isIP(host) ? undefined : host, ...tlsOptions })
}
