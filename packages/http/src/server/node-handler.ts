import type { IncomingMessage, ServerResponse } from 'node:http'
import { AsirError, type Payload, type Services } from '@asir/core'
import { describePeer } from '@asir/core/node'
import { FRAMES } from '../content-types.js'
import { bodyTooLarge } from './endpoint.js'
import type { HandlerOptions } from './endpoint-options.js'
import { mounted } from './mounted.js'
import { type Incoming, isList, type Outgoing, type ResponseHeaders } from './ports.js'
import { nodeUpload } from './uploads.js'
import { writeTogether } from './write-together.js'

/** What `nodeHandler` gives: a listener for Node's requests. */
export interface NodeHandler {
  /** `body` is for a framework that has read the request and keeps the outcome elsewhere than `request.body`. */
  (request: IncomingMessage, response: ServerResponse, body?: unknown): void
  /** Takes no more calls and lets running ones end, for at most `grace` ms. */
  close(): Promise<void>
}

/** Serves inside node:http, Express or Fastify. */
export function nodeHandler<
  Request extends IncomingMessage = IncomingMessage,
  Response extends ServerResponse = ServerResponse,
>(services: Services, options: HandlerOptions<Request, Response> = {}): NodeHandler {
  const { handle, close } = mounted('nodeHandler', services, options)
  const handler = (request: IncomingMessage, response: ServerResponse, body?: unknown): void => {
    // Express passes `next` in that place.
    void handle(
      incoming(request, response, typeof body === 'function' ? undefined : body),
      outgoing(response),
    )
  }
  return Object.assign(handler, { close })
}

function readBody(request: IncomingMessage, limit: number): Promise<Payload> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    if (request.destroyed) return reject(new AsirError('connection_lost', 'The caller disconnected'))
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

/** A parser that takes every body for UTF-8 puts U+FFFD in the place of other bytes. */
const isGarbled = ({ headers }: IncomingMessage, parsed: unknown): boolean =>
  typeof parsed === 'string' &&
  headers['content-type']?.startsWith(FRAMES) === true &&
  parsed.includes('\ufffd') &&
  Buffer.byteLength(parsed) !== Number(headers['content-length'])

/** A JSON parser gives text for a body such as `"hi"`, which is then shorter than what was sent. */
const isJsonString = ({ headers }: IncomingMessage, parsed: string): boolean =>
  /^application\/json/i.test(headers['content-type'] ?? '') &&
  !parsed.startsWith('{') &&
  Buffer.byteLength(parsed) < Number(headers['content-length'])

async function parsedBody(request: IncomingMessage, parsed: unknown, limit: number): Promise<Payload> {
  if (isGarbled(request, parsed)) {
    const advice = 'turn it off for this route, as with config = { api: { bodyParser: false } } in Next.js'
    throw new AsirError('decode', `a body parser has read the request's bytes as text; ${advice}`)
  }
  if (parsed === undefined) {
    throw new AsirError(
      'decode',
      "the request's body was read before nodeHandler; pass it as the third argument",
    )
  }
  const body =
    (typeof parsed === 'string' && !isJsonString(request, parsed)) || parsed instanceof Uint8Array
      ? parsed
      : JSON.stringify(parsed)
  if (Buffer.byteLength(body) > limit) throw bodyTooLarge(limit)
  return body
}

function urlsOf(
  url: string,
  { baseUrl = '', originalUrl }: { originalUrl?: string; baseUrl?: string },
): string[] {
  if (!originalUrl) return [url]
  const mounts = [...baseUrl.matchAll(/\//g)].map(({ index }) => baseUrl.slice(index) + url)
  return [url, ...mounts.reverse(), originalUrl]
}

export function incoming(
  request: IncomingMessage & { body?: unknown; originalUrl?: string; baseUrl?: string },
  response: ServerResponse,
  parsed = request.body,
): Incoming {
  const peer = describePeer(request.socket)
  return {
    method: request.method ?? '',
    urls: () => urlsOf(request.url ?? '/', request),
    peer: Object.assign(peer, { headers: request.headers as Record<string, string | undefined> }),
    native: () => [request, response],
    body: (limit) => (request.readableEnded ? parsedBody(request, parsed, limit) : readBody(request, limit)),
    upload: () => (request.readableEnded || request.destroyed ? undefined : nodeUpload(request)),
  }
}

class NodeOutgoing implements Outgoing {
  readonly #response: ServerResponse
  #ended = false

  constructor(response: ServerResponse) {
    this.#response = response
  }

  get begun(): boolean {
    return this.#response.headersSent
  }

  has(name: string): boolean {
    return this.#response.hasHeader(name)
  }

  get #isGone(): boolean {
    const response = this.#response
    return response.destroyed || (response as { stream?: { destroyed: boolean } }).stream?.destroyed === true
  }

  send(status: number, headers: ResponseHeaders, body: Payload = '', mayWait = false): void {
    this.#ended = true
    // A method may have answered by itself, as with a redirect.
    if (this.begun) return
    // Not the flat list that Node also takes, which middleware that wraps `writeHead` misreads.
    const all: Record<string, string> = {}
    if (status !== 204 && status !== 304) all['content-length'] = String(Buffer.byteLength(body))
    for (const name in headers) all[name] = this.#merged(name, headers[name] as string)
    const response = this.#response.writeHead(status, all)
    if (mayWait) writeTogether(() => response.end(body))
    else response.end(body)
  }

  begin(status: number, headers: ResponseHeaders): void {
    if (this.begun) return
    const merged = Object.entries(headers).map(([name, value]) => [name, this.#merged(name, value)])
    this.#response.writeHead(status, Object.fromEntries(merged))
  }

  write(part: Payload): boolean {
    return this.#isGone || this.#response.writableEnded || this.#response.write(part)
  }

  end(): void {
    this.#ended = true
    this.#response.end()
  }

  cut(): void {
    this.#response.destroy()
  }

  watch({ onGone, onDrain }: Parameters<Outgoing['watch']>[0]): void {
    if (this.#ended) return
    if (this.#isGone) onGone()
    // Over HTTP/2 a cancelled response counts as finished, so only `end` tells.
    this.#response.on('close', () => this.#ended || onGone())
    if (onDrain) this.#response.on('drain', onDrain)
  }

  #merged(name: string, value: string): string {
    const users = isList(name) ? this.#response.getHeader(name) : undefined
    return users === undefined ? value : `${users}, ${value}`
  }
}

export function outgoing(response: ServerResponse): Outgoing {
  return new NodeOutgoing(response)
}
