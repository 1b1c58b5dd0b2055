import type { Duplex } from 'node:stream'
import type { AsirError } from '../../base/asir-error.js'
import { defineStream, type StreamCallerOptions } from '../../driver/stream/define-stream.js'
import type { Transport } from '../../transport/transport.js'
import { fromDuplex } from '../sockets/from-duplex.js'

/** @deprecated Use `StreamOptions` from `@asir/core/driver`. */
export interface StreamClientOptions extends StreamCallerOptions {}

/** @deprecated Use `StreamDriver` from `@asir/core/driver`. */
export interface StreamConnector {
  address: string | (() => string)
  /** Opens a stream that does not keep the process alive. It is called on first use, and after each loss. */
  connect(): Promise<Duplex>
  /** Explains a lost stream to the calls that were out on it. Default: `connection_lost`. */
  explainLoss?(stream: Duplex, cause: unknown): Promise<AsirError>
  /** A one-way call resolves once it is written, rather than once the server says that it has it. */
  trustWrites?: boolean
}

/** @deprecated `defineStream` from `@asir/core/driver` gives a whole transport. */
export interface StreamClient extends Pick<Transport, 'send' | 'close'> {
  /** The calls that have not settled. */
  readonly pending: number
}

/** @deprecated Use `defineStream` from `@asir/core/driver`, with `fromDuplex`. */
export function streamClient(connector: StreamConnector, options: StreamClientOptions = {}): StreamClient {
  const { address, trustWrites } = connector
  const transport = defineStream(
    {
      get address() {
        return typeof address === 'string' ? address : address()
      },
      trustWrites,
      async connect() {
        const stream = await connector.connect()
        return fromDuplex(stream, async (cause) => (await connector.explainLoss?.(stream, cause)) ?? cause)
      },
    },
    {
      ...options,
      // The connector has its own limit, and a second connection to a worker would start a second worker.
      connectTimeout: Number.POSITIVE_INFINITY,
      silenceTimeout: options.silenceTimeout ?? (trustWrites ? Number.POSITIVE_INFINITY : undefined),
    },
  )
  return {
    get pending() {
      return transport.pending
    },
    send: transport.send,
    close: transport.close,
  }
}
