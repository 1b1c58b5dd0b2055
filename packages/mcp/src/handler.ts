import { AsirError, type CallContext, checkOptions, quote, type Services } from '@asir/core'
import { hostPolicy, type Origins, originPolicy, toContext } from '@asir/core/driver'
import { toProblem } from '@asir/core/plain'
import { createMcpHandler } from '@modelcontextprotocol/server'
import { cancellations, SESSION } from './cancellations.js'
import { TOOL_OPTIONS, type ToolOptions } from './options.js'
import { type Caller, toolServer } from './tool-server.js'

// biome-ignore lint/suspicious/noConfusingVoidType: a function that only refuses returns nothing
type Made = Partial<CallContext> | Error | Response | void

/** The options of `mcp`. */
export interface McpOptions extends ToolOptions {
  /** Makes the context of a request's calls. What it throws refuses the request, and a `Response` is sent as it is. */
  context?(request: Request): Made | Promise<Made>
  /** The Host headers that are served. Default: all. */
  hosts?: readonly string[]
  /** The origins whose pages may call, or `'*'`. Default: none, not even the server's own. */
  origins?: Origins
}

/** What `mcp` gives: a function from a web `Request` to its `Response`. */
export interface McpHandler {
  (request: Request): Promise<Response>
  /** Takes no more calls and lets running ones end, for at most `grace` ms. */
  close(): Promise<void>
}

const refusal = (status: number, message: string): Response =>
  Response.json({ jsonrpc: '2.0', id: null, error: { code: -32000, message } }, { status })

/** Offers the methods that are marked `tool()` over MCP's Streamable HTTP. */
export function mcp(services: Services, options: McpOptions): McpHandler {
  checkOptions('mcp', options, { ...TOOL_OPTIONS, context: 1, hosts: 1, origins: 1 })
  const { calls, maxPayload, serverFor, close: endCalls } = toolServer(services, options)
  if (options.context !== undefined && typeof options.context !== 'function')
    throw new AsirError('invalid', `context must be a function of the request, not ${quote(options.context)}`)
  const corsFor = originPolicy(options.origins)
  const isServedHost = hostPolicy(options.hosts)
  const cancellable = cancellations()
  const sdk = createMcpHandler(
    ({ era, authInfo }) => {
      const { caller, onLegacy } = (authInfo?.extra ?? {}) as { caller: Caller; onLegacy(): void }
      const { [SESSION]: session, authorization, cookie } = caller.peer?.headers ?? {}
      if (era === 'legacy') onLegacy()
      if (era !== 'legacy' || !session) return serverFor(caller)
      // A client can make up its session id, so it finds only calls that had its credentials too.
      return cancellable([session, authorization, cookie], (around) => serverFor({ ...caller, around }))
    },
    { maxRequestBodySize: maxPayload },
  )
  let closing = false

  async function answer(
    request: Request,
    headers: Record<string, string>,
    onLegacy: () => void,
  ): Promise<Response> {
    if (request.method === 'OPTIONS') return new Response(null, { status: 204, headers: { allow: 'POST' } })
    let context: object | undefined
    try {
      const made = await options.context?.(request)
      if (made instanceof Response) return made
      context = toContext(made)
    } catch (thrown) {
      if (thrown instanceof Response) return thrown
      const { status, detail } = toProblem(calls.screen(thrown))
      return refusal(status, detail)
    }
    if (closing) return refusal(503, 'the server is shutting down')
    const caller: Caller = { context, peer: { headers } }
    // The SDK passes this on to the factory, and does not read it.
    return sdk.fetch(request, {
      authInfo: { token: '', clientId: '', scopes: [], extra: { caller, onLegacy } },
    })
  }

  async function handler(request: Request): Promise<Response> {
    const headers: Record<string, string> = {
      host: new URL(request.url).host,
      ...Object.fromEntries(request.headers),
    }
    if (!isServedHost(headers.host))
      return refusal(403, "this host is not served; add it to the server's hosts")
    const cors = corsFor({ method: request.method, peer: { headers } }) ?? {}
    // A page that has pointed its own name at this address looks like one of the server's own, so that is no excuse.
    if (headers.origin !== undefined && !cors['access-control-allow-origin'])
      return refusal(403, "this origin may not call; add it to the server's origins")
    let needsSession = false
    const given = await answer(request, headers, () => {
      needsSession = !headers[SESSION]
    })
    const response = new Response(given.body, given)
    for (const [name, value] of Object.entries(cors)) response.headers.append(name, value)
    if (headers.origin)
      response.headers.append('access-control-expose-headers', `${SESSION}, www-authenticate`)
    if (needsSession) response.headers.set(SESSION, crypto.randomUUID())
    return response
  }

  async function close(): Promise<void> {
    closing = true
    await endCalls()
    await sdk.close()
  }

  void calls.terminated.then(close)
  return Object.assign(handler, { close })
}
