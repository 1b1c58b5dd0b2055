import { once } from 'node:events'
import { connect, createServer } from 'node:http2'
import { type AddressInfo, createConnection } from 'node:net'
import { parseAddress, withPort } from '@asir/core'
import { defineStream, type StreamOptions } from '@asir/core/driver'
import { fromDuplex } from '@asir/core/node'

/** All the calls of a connection travel on one long HTTP/2 request. */
export function http2Tunnel(url: string, options?: StreamOptions) {
  const address = parseAddress(url, { http: 80 })
  const { host, port } = address
  return defineStream(
    {
      address: address.label,
      async connect(signal) {
        const socket = createConnection({ host, port, signal, noDelay: true }).unref()
        // The request hears of the session's errors too.
        const session = connect(url, { createConnection: () => socket }).on('error', () => {})
        const request = session.request({ ':method': 'POST' }).on('close', () => socket.destroy())
        await once(request, 'response')
        return fromDuplex(request)
      },
      async listen(accept) {
        const server = createServer().on('stream', (request) => {
          const { session } = request
          request.on('close', () => session?.destroy()).respond()
          void accept(fromDuplex(request))
        })
        await once(server.listen(port, host), 'listening')
        return {
          url: withPort(address, (server.address() as AddressInfo).port).label,
          close: () => new Promise((resolve) => server.close(resolve)),
        }
      },
    },
    options,
  )
}
