import '@asir/core/bundled'
import { once } from 'node:events'
import type { Socket } from 'node:net'
import { type Address, AsirError, onAbort } from '@asir/core'
import { type Channel, credentialsOf, requestHeaders } from '@asir/core/driver'
import { type ClientOptions, WebSocket } from 'ws'
import { longestMessage, toChannel } from './channel.js'
import type { WsOptions } from './ws-options.js'

/** Opens a channel that does not keep the process alive. */
export async function connect(address: Address, signal: AbortSignal, options: WsOptions): Promise<Channel> {
  const given = await (typeof options.headers === 'function' ? options.headers() : options.headers)
  const headers = { ...credentialsOf(address.url), ...requestHeaders(given) }
  const settings = { ...options.tls, headers, maxPayload: longestMessage(options), perMessageDeflate: false }
  const socket = new WebSocket(address.url, settings as ClientOptions)
  let refusal: AsirError | undefined
  socket.on('error', () => {}).once('upgrade', (response) => (response.socket as Socket).unref())
  socket.once('unexpected-response', (_, { statusCode = 0 }) => {
    refusal = handshakeRefusal(statusCode)
    socket.terminate()
  })
  const forget = onAbort(signal, () => socket.terminate())
  await once(socket, 'open')
    .catch((cause) => Promise.reject(refusal ?? cause))
    .finally(forget)
  return toChannel(socket)
}

/** A 401 or 403 is a check's answer, which `retry` and `fallback` must not take for an outage. */
function handshakeRefusal(status: number): AsirError {
  const code = status === 401 || status === 403 ? 'invalid' : 'unavailable'
  const text = `the answer to the WebSocket's handshake was HTTP ${status}`
  return new AsirError(code, text, { status: status >= 400 ? status : undefined })
}
