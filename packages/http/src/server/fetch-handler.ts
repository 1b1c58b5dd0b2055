import { AsirError, joinPayloads, onAbort, type Payload, type Services, toBytes } from '@asir/core'
import { ComingResponse } from './coming-response.js'
import { bodyTooLarge } from './endpoint.js'
import type { HandlerOptions } from './endpoint-options.js'
import { isServerless, keepRunning } from './keep-running.js'
import { mounted } from './mounted.js'
import { isList, type Outgoing, type ResponseHeaders } from './ports.js'
import { webUpload } from './uploads.js'

/** What `fetchHandler` gives: a function from a web `Request` to its `Response`. */
export interface FetchHandler {
  /** A further argument that has `waitUntil`, such as a Worker's `ctx`, keeps calls running after the response. */
  (request: Request, ...platform: unknown[]): Promise<Response>
  /** Takes no more calls and lets running ones end, for at most `grace` ms. */
  close(): Promise<void>
}

const BACKLOG = 1024 * 1024

/** Serves inside Hono, Next or anything else that deals in `Request` and `Response`. */
export function fetchHandler(
  services: Services,
  options: HandlerOptions<Request, ComingResponse> = {},
): FetchHandler {
  const { handle, close } = mounted('fetchHandler', services, options)
  const handler = (request: Request, ...platform: unknown[]): Promise<Response> =>
    new Promise((resolve, reject) => {
      const { host, pathname, search } = new URL(request.url)
      const headers = { host, ...Object.fromEntries(request.headers) }
      const body = (limit: number): Promise<Payload> => readBody(request, limit)
      const coming = options.context && new ComingResponse()
      const incoming = {
        method: request.method,
        urls: () => [pathname + search],
        isolated: isServerless(platform),
        peer: { headers },
        body,
        upload: () => (request.body && !isRead(request) ? webUpload(request.body) : undefined),
        native: () => [request, coming] as const,
      }
      keepRunning(handle(incoming, outgoing(request, coming, resolve)).catch(reject), platform)
    })
  return Object.assign(handler, { close })
}

const isRead = (request: Request): boolean => request.bodyUsed || request.body?.locked === true

async function readBody(request: Request, limit: number): Promise<Payload> {
  if (isRead(request))
    throw new AsirError(
      'decode',
      "the request's body was read before fetchHandler; give the earlier reader request.clone()",
    )
  const reader = request.body?.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    size += read.value.length
    if (size > limit) throw bodyTooLarge(limit)
    chunks.push(read.value)
  }
  return joinPayloads(chunks)
}

function outgoing(
  request: Request,
  coming: ComingResponse | undefined,
  respond: (response: Response) => void,
): Outgoing {
  let controller: ReadableStreamDefaultController<Uint8Array> | undefined
  let events: Parameters<Outgoing['watch']>[0] | undefined
  let unwatch = (): void => {}
  let ended = false
  const stopWatching = (): void => {
    ended = true
    unwatch()
  }
  const onGone = (): void => {
    controller = undefined
    events?.onGone()
  }
  function withUsers(own: ResponseHeaders): ResponseHeaders | Headers {
    if (!coming) return own
    coming.headersSent = true
    const headers = new Headers(coming.headers)
    for (const [name, value] of Object.entries(own)) headers[isList(name) ? 'append' : 'set'](name, value)
    return headers
  }
  return {
    begun: false,
    has: (name) => coming?.headers.has(name) === true,
    send(status, headers, body) {
      stopWatching()
      respond(new Response(status === 304 ? null : body, { status, headers: withUsers(headers) }))
    },
    begin(status, headers) {
      const start = (given: typeof controller): void => {
        controller = given
      }
      const room = { highWaterMark: BACKLOG, size: (chunk: Uint8Array) => chunk.length }
      respond(
        new Response(new ReadableStream({ start, pull: () => events?.onDrain?.(), cancel: onGone }, room), {
          status,
          headers: withUsers(headers),
        }),
      )
    },
    write(part) {
      controller?.enqueue(toBytes(part))
      return (controller?.desiredSize ?? 1) > 0
    },
    end() {
      stopWatching()
      controller?.close()
    },
    cut() {
      stopWatching()
      controller?.error(new AsirError('connection_lost', 'The response was cut short'))
    },
    watch(given) {
      if (ended) return
      events = given
      unwatch = onAbort(request.signal, given.onGone)
    },
  }
}
