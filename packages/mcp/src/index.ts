export { type McpHandler, type McpOptions, mcp } from './handler.js'
export type { ToolOptions } from './tool-server.js'
