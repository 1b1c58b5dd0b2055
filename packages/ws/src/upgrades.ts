import '@asir/core/bundled'
import { IncomingMessage, STATUS_CODES } from 'node:http'
import type { Duplex } from 'node:stream'
import {
  AsirError,
  type CallContext,
  type EncapsulatedException,
  type ErrorListener,
  numberOption,
  type OptionNames,
  quote,
  rejection,
  type WireOptions,
} from '@asir/core'
import {
  type Accept,
  hostPolicy,
  type Origins,
  originPolicy,
  toContext,
  type Welcome,
} from '@asir/core/driver'
import { describePeer } from '@asir/core/node'
import { WebSocketServer } from 'ws'
import { longestMessage, toChannel } from './channel.js'
import type { Logins } from './logins.js'
import { UpgradeResponse } from './upgrade-response.js'

// biome-ignore lint/suspicious/noConfusingVoidType: a function that only refuses returns nothing
type Made = Partial<CallContext> | Error | Response | void

/** What a server does with each connection, before its calls. */
export interface UpgradeOptions {
  /** Makes `currentCall().context`, once for each connection. What it throws refuses that connection's calls. */
  context?: (request: IncomingMessage, response: UpgradeResponse) => Made | Promise<Made>
  /** Runs `context` again after this many ms, and ends the connection unless it gives an equal one. Default: never. */
  recheckEvery?: number
  /** The Host headers that are served, such as `example.com` or `*.example.com`. Default: all. */
  hosts?: readonly string[]
  /** The other origins whose pages may connect, with their visitors' cookies. Default: none. */
  origins?: Origins
}

export const UPGRADE_OPTIONS: OptionNames<UpgradeOptions> = {
  context: 1,
  recheckEvery: 1,
  hosts: 1,
  origins: 1,
}

export type OnUpgrade = (request: IncomingMessage, socket: Duplex, head: Buffer) => void

export function refuseUpgrade(socket: Duplex, status: number): void {
  socket.on('error', () => {})
  socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nconnection: close\r\n\r\n`, () =>
    socket.destroy(),
  )
}

/** By `ws` or any other library: each begins to read a socket that it has taken. */
export const isTaken = (socket: Duplex): boolean => !socket.writable || socket.listenerCount('data') > 0

export const isAtPath = (request: IncomingMessage, path: string): boolean =>
  request.url?.replace(/\/?(\?.*)?$/, '') === path.replace(/\/$/, '')

/** Without what middleware has put on it, since a session library reads its store only for a request that has no session. */
function asItArrived({
  socket,
  method,
  url,
  httpVersion,
  headers,
  rawHeaders,
}: IncomingMessage): IncomingMessage {
  const fields = { method, url, httpVersion, headers: { ...headers }, rawHeaders, complete: true }
  return Object.assign(new IncomingMessage(socket), fields)
}

const MOST_REPORTED = 16

/** What a server gives to its upgrades. `screen` is that of the services' dispatcher. */
export interface Upgrading {
  readonly accept: Accept
  readonly logins: Logins
  readonly onError: ErrorListener
  screen(thrown: unknown): EncapsulatedException
}

/** Returns a listener for an HTTP server's `upgrade` event. */
export function upgrades(
  { accept, logins, onError, screen }: Upgrading,
  options: UpgradeOptions & WireOptions,
): OnUpgrade {
  const { context: makeContext } = options
  if (makeContext !== undefined && typeof makeContext !== 'function')
    throw new AsirError('invalid', `context must be a function of the request, not ${quote(makeContext)}`)
  const recheckEvery = numberOption('recheckEvery', options.recheckEvery, Number.POSITIVE_INFINITY)
  const isServedHost = hostPolicy(options.hosts)
  const isAllowedOrigin = originPolicy(options.origins)
  const responses = new WeakMap<IncomingMessage, UpgradeResponse>()
  const reported = new Set<string>()
  const server = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: longestMessage(options),
  })
  server.on('headers', (lines, request) => lines.push(...(responses.get(request)?.finish() ?? [])))

  // A page cannot read the status of a failed handshake, so a refusal is told on the open connection.
  async function checkContext(request: IncomingMessage): Promise<Welcome> {
    const response = new UpgradeResponse()
    responses.set(request, response)
    try {
      return { context: toContext(await makeContext?.(request, response)) }
    } catch (thrown) {
      return { refusal: rejection(screen(thrown)) }
    }
  }

  /** The page learns nothing from this, so the log must. A stranger can fill only a few of its lines. */
  function report(why: string): void {
    if (reported.size === MOST_REPORTED || reported.has(why)) return
    reported.add(why)
    onError(new AsirError('invalid', `a WebSocket was refused: ${why}`))
  }

  function turnAway(socket: Duplex, why: string): void {
    refuseUpgrade(socket, 403)
    report(why)
  }

  async function upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    // The server's other listeners go first.
    await undefined
    if (isTaken(socket)) return
    const headers = request.headers as Record<string, string | undefined>
    const peer = { ...describePeer(request.socket), headers }
    const host = quote(headers.host)
    if (!isServedHost(headers.host)) return turnAway(socket, `the Host ${host} is not in the server's hosts`)
    if (!isAllowedOrigin({ method: 'GET', peer })) {
      const advice = "add it to the server's origins, or have the proxy pass the page's Host on"
      return turnAway(
        socket,
        `the origin ${quote(headers.origin)} is not that of the Host ${host}; ${advice}`,
      )
    }
    let checks = 0
    const check = (): Promise<Welcome> => checkContext(checks++ === 0 ? request : asItArrived(request))
    const login = logins.begin(check, recheckEvery, onError)
    socket.on('error', () => {}).once('close', login.end)
    const welcome = await login.welcome
    if (socket.writableEnded && !socket.readableEnded) {
      const advice = "give socket.io's server destroyUpgrade: false"
      report(`another listener ended it while context ran; ${advice}`)
    }
    if (isTaken(socket)) return login.end()
    server.handleUpgrade(request, socket, head, (opened) => void accept(toChannel(opened), peer, welcome))
  }

  return (request, socket, head) => upgrade(request, socket, head).catch(onError)
}
