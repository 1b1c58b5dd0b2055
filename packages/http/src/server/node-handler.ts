import type { IncomingMessage, ServerResponse } from 'node:http'
import { AsirError, type Payload } from '@asir/core'
import { describePeer } from '@asir/core/node'
import { bodyTooLarge, type HandlerOptions } from './endpoint.js'
import { mounted } from './mounted.js'
import type { Incoming, Outgoing } from './ports.js'

export interface NodeHandler {
  /** `body` is for a framework that has read the request and keeps the outcome elsewhere than `request.body`. */
  (request: IncomingMessage, response: ServerResponse, body?: unknown): void
  /** Takes no more calls and lets running ones end, for at most `grace` ms. */
  close(): Promise<void>
}

/** Serves inside node:http, Express or Fastify. */
export function nodeHandler(services: readonly object[], options: HandlerOptions = {}): NodeHandler {
  const { handle, close } = mounted(services, options)
  const handler = (request: IncomingMessage, response: ServerResponse, body?: unknown): void => {
    // Express passes `next` in that place.
    void handle(incoming(request, typeof body === 'function' ? undefined : body), outgoing(response))
  }
  return Object.assign(handler, { close })
}

function readBody(request: IncomingMessage, limit: number): Promise<Payload> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    if (Number(request.headers['content-length']) > limit) return reject(bodyTooLarge(limit))
    request.on('data', (chunk: Buffer) => {
      size += chunk.length
      if (size <= limit) chunks.push(chunk)
      else reject(bodyTooLarge(limit))
    })
    request.on('end', () => resolve(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)))
    request.on('error', reject)
  })
}

async function parsedBody(parsed: unknown, limit: number): Promise<Payload> {
  if (parsed === undefined) {
    throw new AsirError(
      'decode',
      "the request's body was read before nodeHandler; pass it as the third argument",
    )
  }
  const body = typeof parsed === 'string' || parsed instanceof Uint8Array ? parsed : JSON.stringify(parsed)
  if (Buffer.byteLength(body) > limit) throw bodyTooLarge(limit)
  return body
}

export function incoming(request: IncomingMessage & { body?: unknown }, parsed = request.body): Incoming {
  const peer = describePeer(request.socket)
  return {
    method: request.method ?? '',
    peer: Object.assign(peer, { headers: request.headers as Record<string, string | undefined> }),
    body: (limit) => (request.readableEnded ? parsedBody(parsed, limit) : readBody(request, limit)),
  }
}

export function outgoing(response: ServerResponse): Outgoing {
  const isGone = (): boolean =>
    response.destroyed || (response as { stream?: { destroyed: boolean } }).stream?.destroyed === true
  let ended = false
  return {
    send(status, headers, body = '') {
      const list = status === 204 ? [] : ['content-length', String(Buffer.byteLength(body))]
      for (const name in headers) list.push(name, headers[name] as string)
      ended = true
      response.writeHead(status, list).end(body)
    },
    begin: (status, headers) => void response.writeHead(status, headers),
    write: (part) => isGone() || response.write(part),
    end() {
      ended = true
      response.end()
    },
    watch({ onGone, onDrain }) {
      if (isGone()) onGone()
      // Over HTTP/2 a cancelled response counts as finished, so only `end` tells.
      response.on('close', () => ended || onGone())
      if (onDrain) response.on('drain', onDrain)
    },
  }
}
