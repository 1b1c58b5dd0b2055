import type { Duplex } from 'node:stream'
import { channelServer, type StreamServerOptions as Options } from '../../driver/stream/channel-server.js'
import type { Handler, ListenOptions, Peer } from '../../transport/transport.js'
import { fromDuplex } from '../sockets/from-duplex.js'

/** @deprecated Use `StreamOptions` from `@asir/core/driver`. */
export interface StreamServerOptions extends Options {}

/** @deprecated `defineStream` from `@asir/core/driver` gives a whole transport. */
export interface StreamServer {
  /** `name` stands for the stream in errors. Resolves when the stream has closed and its calls have ended. */
  accept(stream: Duplex, name: string, peer?: Peer): Promise<void>
  /** Refuses new calls, answers the running ones, and ends every stream. */
  close(): Promise<void>
}

/** @deprecated Use `defineStream` from `@asir/core/driver`, with `fromDuplex`. */
export function streamServer(
  handler: Handler,
  options: StreamServerOptions & ListenOptions = {},
): StreamServer {
  const { accept, close } = channelServer(handler, options)
  return { accept: (stream, name, peer) => accept(fromDuplex(stream), name, peer), close }
}
