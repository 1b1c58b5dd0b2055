export type { UpgradeResponse } from './upgrade-response.js'
export { type WsTransport, ws } from './ws.js'
export { type WsHandler, type WsHandlerOptions, wsHandler } from './ws-handler.js'
export type { WsOptions, WsServerOptions } from './ws-options.js'
