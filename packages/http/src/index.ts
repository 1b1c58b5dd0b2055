export { http } from './http.js'
export type { HttpOptions, HttpServerOptions } from './http-options.js'
export * from './server/index.js'
export { type NodeHandler, nodeHandler } from './server/node-handler.js'
