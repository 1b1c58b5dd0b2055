import { OPTION_NAMES, type OptionNames, type ServeOptions } from '@asir/core'

/** What every MCP server takes, with the options of `serve`. Here `forwardable` is `[]` by default, so errors are masked. */
export interface ToolOptions extends ServeOptions {
  /** The server's name, which an agent's user sees. */
  name: string
  version: string
  /** Tells a model what the tools are for. */
  instructions?: string
  /** The most bytes in one request. Default 4 MiB. */
  maxPayload?: number
}

export const TOOL_OPTIONS: OptionNames<ToolOptions> = {
  ...OPTION_NAMES.serve,
  name: 1,
  version: 1,
  instructions: 1,
  maxPayload: 1,
}
