export { type HttpOptions, type HttpServerOptions, http } from './http.js'
export * from './server/index.js'
export { type NodeHandler, nodeHandler } from './server/node-handler.js'
