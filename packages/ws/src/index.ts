export type { UpgradeResponse } from './upgrade-response.js'
export { type WsOptions, type WsServerOptions, ws } from './ws.js'
export { type WsHandler, type WsHandlerOptions, wsHandler } from './ws-handler.js'
