export { type HttpOptions, http } from './http.js'
export type { HandlerOptions } from './server/endpoint.js'
export { type FetchHandler, fetchHandler } from './server/fetch-handler.js'
export { type NodeHandler, nodeHandler } from './server/node-handler.js'
