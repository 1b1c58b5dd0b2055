import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import { createServer as createSecureServer } from 'node:https'
import type { AddressInfo } from 'node:net'
import type { TlsOptions } from 'node:tls'
import { type Address, AsirError, withPort, wrapError } from '@asir/core'
import type { Listening, ListeningContext } from '@asir/core/driver'
import { closingOf } from '@asir/core/node'
import { isAtPath, type OnUpgrade, refuseUpgrade } from './upgrades.js'

const onRequest: RequestListener = (_, response) =>
  response.writeHead(426, { upgrade: 'websocket', connection: 'close' }).end()

export async function listen(
  given: Address,
  onUpgrade: OnUpgrade,
  { onError, maxSockets }: ListeningContext,
  tls: TlsOptions | undefined,
): Promise<Listening & { address: Address }> {
  if (given.scheme === 'wss' && !tls)
    throw new AsirError('invalid', 'a wss server needs the option tls: { key, cert }')
  const server = tls ? createSecureServer(tls, onRequest) : createServer(onRequest)
  const closing = closingOf(server)
  if (maxSockets !== undefined) server.maxConnections = maxSockets
  server.on('upgrade', (request, socket, head) =>
    isAtPath(request, given.url.pathname) ? onUpgrade(request, socket, head) : refuseUpgrade(socket, 404),
  )
  await once(server.listen({ host: given.host, port: given.port, backlog: 4096 }), 'listening')
  const address = withPort(given, (server.address() as AddressInfo).port)
  server.on('error', (cause) => onError(wrapError(cause, 'unavailable', address.label)))
  return { address, ...closing }
}
