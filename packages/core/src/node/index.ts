export { asyncContext } from './async-context.js'
export { type BrokerProgram, startBroker } from './conduit.js'
export { type Lock, lockSocket, tryLock } from './lock.js'
export { logFrame } from './log-frame.js'
export {
  type LogCursor,
  type LogCursorOptions,
  type LogEntry,
  logCursor,
  readLog,
  utf16Encoding,
} from './log-reader.js'
export type { LogFrame } from './log-scanner.js'
export { describePeer } from './peer.js'
export { type ReplaySummary, runLog } from './run-log.js'
export {
  type StreamClient,
  type StreamClientOptions,
  type StreamConnector,
  streamClient,
} from './stream-client.js'
export { type StreamServer, type StreamServerOptions, streamServer } from './stream-server.js'
export { toBuffer } from './to-buffer.js'
export { LONGEST_SOCKET_PATH, listenOnPath } from './unix-socket.js'
export { unusedTls } from './unused-tls.js'
