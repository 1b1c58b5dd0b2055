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

function open(endpoint: Endpoint, tlsOptions?: tls.ConnectionOptions): net.Socket {
  if (endpoint.kind === 'unix') return net.connect({ path: endpoint.path })
  const { host, port } = endpoint
  if (endpoint.kind === 'tcp') return net.connect({ host, port })
  return tls.connect({ host, port, servername: net.isIP(host) ? undefined : host, ...tlsOptions })
}
