import '@asir/core/bundled'
import { once } from 'node:events'
import type { Socket } from 'node:net'
import { type Address, onAbort } from '@asir/core'
import type { Channel } from '@asir/core/driver'
import { type ClientOptions, WebSocket } from 'ws'
import { longestMessage, toChannel } from './channel.js'
import type { WsOptions } from './ws-options.js'

/** Opens a channel that does not keep the process alive. */
export async function connect(address: Address, signal: AbortSignal, options: WsOptions): Promise<Channel> {
  const given = typeof options.headers === 'function' ? await options.headers() : options.headers
  const headers = Object.fromEntries(Object.entries(given ?? {}).filter(([, value]) => value !== undefined))
  const settings = { ...options.tls, headers, maxPayload: longestMessage(options), perMessageDeflate: false }
  const socket = new WebSocket(address.url, settings as ClientOptions)
  socket.on('error', () => {}).once('upgrade', (response) => (response.socket as Socket).unref())
  const forget = onAbort(signal, () => socket.terminate())
  await once(socket, 'open').finally(forget)
  return toChannel(socket)
}
