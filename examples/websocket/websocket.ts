// A transport from outside the project: it needs only core's public exports and its own driver.
import { once } from 'node:events'
import { type AddressInfo, connect } from 'node:net'
import { LIMITS, parseAddress, type ServableTransport, type WireOptions, withPort } from '@asir/core'
import { streamClient, streamServer } from '@asir/core/node'
import { createWebSocketStream, WebSocket, WebSocketServer } from 'ws'

export function websocket(url: string, options: WireOptions = {}): ServableTransport<false> {
  const address = parseAddress(url, { ws: 80 })
  // One WebSocket message is at most one frame, with its header.
  const maxPayload = (options.maxPayload ?? LIMITS.maxPayload) + 65_536

  const { send, close } = streamClient(
    {
      address: address.label,
      async connect() {
        // An idle caller must not keep its process alive.
        const createConnection = () => connect(address.port, address.host).unref()
        const socket = new WebSocket(address.url, { createConnection, maxPayload })
        await once(socket, 'open')
        return createWebSocketStream(socket)
      },
    },
    options,
  )

  return {
    oneWay: false,
    address: address.label,
    send,
    close,
    async listen(handler, listenOptions) {
      const streams = streamServer(handler, { ...options, ...listenOptions })
      const server = new WebSocketServer({
        host: address.host,
        port: address.port,
        maxPayload,
        // Any web page could otherwise call.
        verifyClient: ({ origin }: { origin?: string }) => origin === undefined,
      })
      server.on('connection', (socket) => {
        const stream = createWebSocketStream(socket)
        // A WebSocket cannot be half open.
        stream.on('end', () => stream.destroy())
        void streams.accept(stream, address.label)
      })
      await once(server, 'listening')
      return {
        url: withPort(address, (server.address() as AddressInfo).port).label,
        async close() {
          const stopped = new Promise((resolve) => server.close(resolve))
          await streams.close()
          await stopped
        },
      }
    },
  }
}
