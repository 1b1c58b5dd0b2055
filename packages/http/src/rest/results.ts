import { type Payload, toBytes } from '@asir/core'
import type { Route } from '@asir/core/plain'
import type { ResponseHeaders, ServerExchange } from '../server/ports.js'

// Reading more than this to hash it would hold up a download for longer than a 304 is worth.
const LONGEST_HASHED = 16 * 1024 * 1024
const PIECE = 256 * 1024

let nodeCrypto: typeof import('node:crypto') | null | undefined

/** Node's own hash needs no promise, and is several times as fast. */
function etagOf(body: Payload): string | Promise<string> {
  nodeCrypto ??= globalThis.process?.getBuiltinModule?.('node:crypto') ?? null
  if (nodeCrypto?.hash) return `"${nodeCrypto.hash('sha1', body, 'base64url')}"`
  return crypto.subtle
    .digest('SHA-1', toBytes(body))
    .then((hash) => `"${btoa(String.fromCharCode(...new Uint8Array(hash)))}"`)
}

/** A proxy that compresses the answer marks its tag as weak, which counts as the same here. */
const isCurrent = (etag: string, sent: string | undefined): boolean =>
  sent !== undefined && (sent === '*' || sent.includes(etag))

/** A GET's answer may be one user's, so no shared cache keeps it unless its route says so, and it sets no cookie. */
function ownHeaders({ response, cors }: ServerExchange, { verb, declaration }: Route): ResponseHeaders {
  const headers = Object.assign({}, cors)
  if (verb === 'GET' && !response.has('cache-control'))
    headers['cache-control'] =
      (!response.has('set-cookie') && declaration.route?.cacheControl) || 'private, no-cache'
  return headers
}

function send(
  { request, response }: ServerExchange,
  headers: ResponseHeaders,
  body: Payload,
  etag?: string,
): void {
  if (etag) headers.etag = etag
  if (etag && isCurrent(etag, request.peer.headers['if-none-match']))
    response.send(304, headers, undefined, true)
  else if (request.method !== 'HEAD') response.send(200, headers, body, true)
  else response.send(200, { ...headers, 'content-length': String(toBytes(body).length) })
}

export function sendNothing(exchange: ServerExchange, route: Route): void {
  exchange.response.send(204, ownHeaders(exchange, route), undefined, true)
}

export function sendJson(exchange: ServerExchange, route: Route, body: string): Promise<void> | void {
  const headers = ownHeaders(exchange, route)
  headers['content-type'] = 'application/json'
  const etag = route.verb === 'GET' ? etagOf(body) : undefined
  return etag instanceof Promise
    ? etag.then((tag) => send(exchange, headers, body, tag))
    : send(exchange, headers, body, etag)
}

/** The plain name is for old clients, and the other may hold any character. */
function disposition(name: string | undefined): string {
  if (!name) return 'attachment'
  const escaped = encodeURIComponent(name.toWellFormed()).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  )
  return `attachment; filename="${name.replace(/[^ -~]|["\\%]/g, '_')}"; filename*=UTF-8''${escaped}`
}

export async function sendFile(exchange: ServerExchange, route: Route, file: Blob): Promise<void> {
  const { request, response } = exchange
  // A file that a user has uploaded must not run as a page of this site.
  const headers = Object.assign(ownHeaders(exchange, route), {
    'content-type': file.type || 'application/octet-stream',
    'content-disposition': disposition((file as File).name),
    'x-content-type-options': 'nosniff',
  })
  if (file.size <= LONGEST_HASHED) {
    const bytes = new Uint8Array(await file.arrayBuffer())
    return send(exchange, headers, bytes, route.verb === 'GET' ? await etagOf(bytes) : undefined)
  }
  let isGone = false
  let wake = (): void => {}
  function onGone(): void {
    isGone = true
    wake()
  }
  response.watch({ onGone, onDrain: () => wake() })
  response.begin(200, { ...headers, 'content-length': String(file.size) })
  try {
    for (let at = 0; at < file.size && !isGone && request.method !== 'HEAD'; at += PIECE) {
      if (!response.write(new Uint8Array(await file.slice(at, at + PIECE).arrayBuffer())) && !isGone)
        await new Promise<void>((resolve) => {
          wake = resolve
        })
    }
  } catch (cause) {
    response.cut()
    throw cause
  }
  response.end()
}
