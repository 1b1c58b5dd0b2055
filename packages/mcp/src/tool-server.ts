import {
  Activity,
  AsirError,
  type Dispatcher,
  dispatcher,
  encapsulate,
  numberOption,
  OPTION_NAMES,
  onAbort,
  type Peer,
  quote,
  realTime,
  responders,
  type Services,
} from '@asir/core'
import { type CallToolResult, ProtocolError, ProtocolErrorCode, Server } from '@modelcontextprotocol/server'
import type { ToolOptions } from './options.js'
import { toolError, toolResult } from './results.js'
import { checkDepth, type OfferedTool, toolsOf } from './tools.js'

/** Who calls the tools of one request or connection. */
export interface Caller {
  readonly context: object | undefined
  readonly peer?: Peer
  /** Runs each call, and may give it a signal that has a further cause. */
  around?<Value>(
    id: string | number,
    signal: AbortSignal,
    run: (signal: AbortSignal) => Promise<Value>,
  ): Promise<Value>
}

interface ToolServer {
  readonly calls: Dispatcher
  readonly maxPayload: number
  /** The SDK wants a server of its own for each request or connection. */
  serverFor(caller: Caller): Server
  /** Resolves when the running calls have had their answers. */
  close(): Promise<void>
}

export function toolServer(services: Services, options: ToolOptions): ToolServer {
  for (const key of ['name', 'version'] as const)
    if (typeof options?.[key] !== 'string')
      throw new AsirError(
        'invalid',
        `An MCP server needs a ${key} that is text, not ${quote(options?.[key])}`,
      )
  const { name, version, instructions } = options
  const maxPayload = numberOption('maxPayload', options.maxPayload, 4 * 1024 * 1024)
  const own = Object.entries(options).filter(
    ([key, value]) => key in OPTION_NAMES.serve && value !== undefined,
  )
  const calls = dispatcher(services, { forwardable: [], ...Object.fromEntries(own) })
  const tools = toolsOf(calls.methods())
  const listing = { tools: [...tools.values()].map((tool) => tool.listing) }
  const respond = responders(calls.handle, { reserve: calls.reserve, onError: calls.onError })

  const answering = new Activity()

  async function call(
    tool: OfferedTool,
    sent: Record<string, unknown>,
    caller: Caller,
    signal: AbortSignal,
  ): Promise<CallToolResult> {
    try {
      checkDepth(sent)
      const text = JSON.stringify(sent)
      if (text.length > maxPayload)
        throw new AsirError('too_large', `the arguments are over ${maxPayload} bytes (maxPayload)`)
      const { exception, result } = await respond.run(
        { receiver: tool.service, selector: tool.name, arguments: tool.toArguments(sent) },
        { ...caller, size: text.length, acknowledge() {}, watch: (onGone) => onAbort(signal, onGone) },
      )
      return exception ? toolError(tool, exception) : await toolResult(tool, result, calls.onError)
    } catch (cause) {
      return toolError(tool, cause instanceof AsirError ? encapsulate(cause) : calls.screen(cause))
    }
  }

  function serverFor(caller: Caller): Server {
    const server = new Server({ name, version }, { capabilities: { tools: {} }, instructions })
    server.setRequestHandler('tools/list', () => listing)
    server.setRequestHandler('tools/call', ({ params }, { mcpReq: { id, signal } }) => {
      const tool = tools.get(params.name)
      if (!tool)
        throw new ProtocolError(ProtocolErrorCode.InvalidParams, `There is no tool ${quote(params.name)}`)
      const run = (own: AbortSignal): Promise<CallToolResult> =>
        answering.track(call(tool, params.arguments ?? {}, caller, own))
      return caller.around?.(id, signal, run) ?? run(signal)
    })
    return server
  }

  async function close(): Promise<void> {
    await calls.close()
    await answering.idle()
    // The last answers are still on their way through the SDK, which would drop them if it were closed now.
    await realTime.sleep(0)
  }

  return { calls, maxPayload, serverFor, close }
}
