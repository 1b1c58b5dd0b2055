export { asyncContext } from './async-context.js'
export {
  type StreamClient,
  type StreamClientOptions,
  type StreamConnector,
  streamClient,
} from './stream-client.js'
export { type StreamServer, type StreamServerOptions, streamServer } from './stream-server.js'
