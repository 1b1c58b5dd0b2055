import type { ConnectionOptions, TlsOptions } from 'node:tls'
import { errorReporter, numberOption, type ServableTransport, withPort } from '@asir/core'
import {
  type StreamClientOptions,
  type StreamServerOptions,
  streamClient,
  streamServer,
  unusedTls,
} from '@asir/core/node'
import { connect } from './connect.js'
import { parseEndpoint } from './endpoint.js'
import { listen } from './listen.js'

export interface TcpOptions extends StreamClientOptions, StreamServerOptions {
  /** For `tls://`: Node's own options, such as `ca`, `key`, `cert` and, on a server, `requestCert`. */
  tls?: TlsOptions & ConnectionOptions
  /** How long connecting may take, in ms. Default 10,000. */
  connectTimeout?: number
}

/** Two-way calls over `tcp://host:port`, `tls://host:port` or `unix://path`, many at once on one connection. */
export function tcp(url: string, options: TcpOptions = {}): ServableTransport<false> {
  const given = parseEndpoint(url)
  if (options.tls && given.kind !== 'tls') throw unusedTls(given.label, 'a tls://')
  const connectTimeout = numberOption('connectTimeout', options.connectTimeout, 10_000)
  // After serving on port 0, the same value calls the port that it got.
  let endpoint = given
  const { send, close } = streamClient(
    { address: () => endpoint.label, connect: () => connect(endpoint, connectTimeout, options.tls) },
    options,
  )
  return {
    oneWay: false,
    get address() {
      return endpoint.label
    },
    send,
    close,
    async listen(handler, listenOptions) {
      const streams = streamServer(handler, { ...options, ...listenOptions })
      const server = await listen(given, streams, errorReporter(listenOptions?.onError), options.tls)
      if (given.kind !== 'unix' && server.port) endpoint = { ...given, ...withPort(given, server.port) }
      return { url: endpoint.label, close: server.close }
    },
  }
}
