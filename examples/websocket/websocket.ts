import { once } from 'node:events'
import { type AddressInfo, connect } from 'node:net'
import { LIMITS, parseAddress, withPort } from '@asir/core'
import { defineStream, type StreamOptions } from '@asir/core/driver'
import { fromDuplex } from '@asir/core/node'
import { createWebSocketStream, WebSocket, WebSocketServer } from 'ws'

export function websocket(url: string, options: StreamOptions = {}) {
  const address = parseAddress(url, { ws: 80 })
  // One WebSocket message is at most one frame, with its header.
  const maxPayload = (options.maxPayload ?? LIMITS.maxPayload) + 65_536
  // Any web page could otherwise call.
  const verifyClient = ({ origin }: { origin?: string }) => origin === undefined

  return defineStream(
    {
      address: address.label,
      async connect(signal) {
        const createConnection = () => connect({ host: address.host, port: address.port, signal }).unref()
        const socket = new WebSocket(address.url, { createConnection, maxPayload })
        await once(socket, 'open')
        return fromDuplex(createWebSocketStream(socket))
      },
      async listen(accept) {
        const server = new WebSocketServer({
          host: address.host,
          port: address.port,
          maxPayload,
          verifyClient,
        })
        server.on('connection', (socket) => {
          const stream = createWebSocketStream(socket)
          // A WebSocket cannot be half open.
          stream.on('end', () => stream.destroy())
          void accept(fromDuplex(stream))
        })
        await once(server, 'listening')
        return {
          url: withPort(address, (server.address() as AddressInfo).port).label,
          close: () => new Promise((resolve) => server.close(resolve)),
        }
      },
    },
    options,
  )
}
