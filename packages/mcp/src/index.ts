export { type McpHandler, type McpOptions, mcp } from './handler.js'
export type { ToolOptions } from './options.js'
