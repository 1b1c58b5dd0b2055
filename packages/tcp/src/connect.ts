import net from 'node:net'
import tls from 'node:tls'
import type { Endpoint } from './endpoint.js'

/** A connection that has been silent this long is probed, so that a vanished peer is noticed. */
export const KEEP_ALIVE = 15_000

/** Opens a socket that does not keep the process alive. */
export function connect(
  endpoint: Endpoint,
  timeout: number,
  tlsOptions?: tls.ConnectionOptions,
): Promise<net.Socket> {
  return new Promise((resolve, reject) => {
    const socket = open(endpoint, tlsOptions).unref()
    const giveUp = (): unknown =>
      socket.destroy(new Error(`no connection after ${timeout} ms (connectTimeout)`))
    const timer = setTimeout(giveUp, timeout).unref()
    socket.once('error', reject).once('close', () => clearTimeout(timer))
    socket.once(endpoint.kind === 'tls' ? 'secureConnect' : 'connect', () => {
      clearTimeout(timer)
      resolve(socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE))
    })
  })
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
