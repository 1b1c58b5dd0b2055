import '@asir/core/bundled'
import { type IncomingMessage, STATUS_CODES } from 'node:http'
import type { Duplex } from 'node:stream'
import {
  AsirError,
  type CallContext,
  type EncapsulatedException,
  type OptionNames,
  quote,
  rejection,
  type WireOptions,
} from '@asir/core'
import { type Accept, hostPolicy, type Origins, originPolicy, type Welcome } from '@asir/core/driver'
import { describePeer } from '@asir/core/node'
import { WebSocketServer } from 'ws'
import { longestMessage, toChannel } from './channel.js'
import { UpgradeResponse } from './upgrade-response.js'

// biome-ignore lint/suspicious/noConfusingVoidType: a function that only refuses returns nothing
type Made = Partial<CallContext> | void

/** What a server does with each connection, before its calls. */
export interface UpgradeOptions {
  /** Makes `currentCall().context`, once for each connection. What it throws refuses that connection's calls. */
  context?: (request: IncomingMessage, response: UpgradeResponse) => Made | Promise<Made>
  /** The Host headers that are served, such as `example.com` or `*.example.com`. Default: all. */
  hosts?: readonly string[]
  /** The other origins whose pages may connect, with their visitors' cookies. Default: none. */
  origins?: Origins
}

export const UPGRADE_OPTIONS: OptionNames<UpgradeOptions> = { context: 1, hosts: 1, origins: 1 }

export type OnUpgrade = (request: IncomingMessage, socket: Duplex, head: Buffer) => void

export function refuseUpgrade(socket: Duplex, status: number): void {
  socket.on('error', () => {})
  socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nconnection: close\r\n\r\n`, () =>
    socket.destroy(),
  )
}

/** Returns a listener for an HTTP server's `upgrade` event. `screen` is that of the services' dispatcher. */
export function upgrades(
  accept: Accept,
  screen: (thrown: unknown) => EncapsulatedException,
  options: UpgradeOptions & WireOptions,
): OnUpgrade {
  const { context: makeContext } = options
  if (makeContext !== undefined && typeof makeContext !== 'function')
    throw new AsirError('invalid', `context must be a function of the request, not ${quote(makeContext)}`)
  const isServedHost = hostPolicy(options.hosts)
  const isAllowedOrigin = originPolicy(options.origins)
  const responses = new WeakMap<IncomingMessage, UpgradeResponse>()
  const server = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: longestMessage(options),
  })
  server.on('headers', (lines, request) => lines.push(...(responses.get(request)?.finish() ?? [])))

  // A page cannot read the status of a failed handshake, so a refusal is told on the open connection.
  async function decideHandshake(request: IncomingMessage): Promise<Welcome> {
    const response = new UpgradeResponse()
    responses.set(request, response)
    try {
      const context: unknown = await makeContext?.(request, response)
      if (context instanceof Error) throw context
      if (context === undefined || (Object(context) === context && !(context instanceof Response)))
        return { context: context as object | undefined }
      throw new TypeError(`context must return an object or throw, not return ${quote(context)}`)
    } catch (thrown) {
      return { refusal: rejection(screen(thrown)) }
    }
  }

  return async (request, socket, head) => {
    const headers = request.headers as Record<string, string | undefined>
    const peer = { ...describePeer(request.socket), headers }
    if (!isServedHost(headers.host) || !isAllowedOrigin({ method: 'GET', peer }))
      return refuseUpgrade(socket, 403)
    socket.on('error', () => {})
    const handshake = await decideHandshake(request)
    server.handleUpgrade(request, socket, head, (opened) => void accept(toChannel(opened), peer, handshake))
  }
}
