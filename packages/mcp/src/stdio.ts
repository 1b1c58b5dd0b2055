import { type CallContext, checkOptions, type Services } from '@asir/core'
import { toContext } from '@asir/core/driver'
import { serveStdio } from '@modelcontextprotocol/server/stdio'
import { TOOL_OPTIONS, type ToolOptions } from './options.js'
import { toolServer } from './tool-server.js'

/** The options of `mcpStdio`. */
export interface McpStdioOptions extends ToolOptions {
  /** Makes the context of every call, once. Whoever starts the process is its one user. */
  context?(): Partial<CallContext> | Promise<Partial<CallContext>>
}

/** Offers the methods that are marked `tool()` on standard input and output. Resolves when the input has ended. */
export async function mcpStdio(services: Services, options: McpStdioOptions): Promise<void> {
  checkOptions('mcpStdio', options, { ...TOOL_OPTIONS, context: 1 })
  const { calls, serverFor, close } = toolServer(services, options)
  const context = toContext(await options.context?.())
  const ended = new Promise((resolve) => process.stdin.once('end', resolve).once('close', resolve))
  const sdk = serveStdio(() => serverFor({ context }), { onerror: (error) => calls.onError(error) })
  await Promise.race([ended, calls.terminated])
  await close()
  await sdk.close()
}
