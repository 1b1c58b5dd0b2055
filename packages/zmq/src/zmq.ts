import {
  AsirError,
  LIMITS,
  type LinkCallerOptions,
  linkCaller,
  messageCodec,
  numberOption,
  quote,
  type ServableTransport,
} from '@asir/core'
import { endpointLabel, parseEndpoint } from './endpoint.js'
import { listen, type Pattern } from './listen.js'
import { publishLink, pushLink } from './push-link.js'
import { requestLink } from './request-link.js'

export interface ZmqOptions extends LinkCallerOptions {
  /** `request`, the default, is two-way. `push` and `publish` are one-way. */
  pattern?: Pattern
  /** For `publish`. Default: the address's path. */
  topic?: string
  /** Calls that a server runs before it stops reading. Default 1,024. */
  maxCalls?: number
  /** How long connecting may take, in ms. Default 5,000. */
  connectTimeout?: number
}

const LINKS = { request: requestLink, push: pushLink, publish: publishLink }

/** Calls over ZeroMQ: `tcp://host:port` or `ipc://path`. The server binds, and callers connect. */
export function zmq(url: string, options?: ZmqOptions & { pattern?: 'request' }): ServableTransport<false>
export function zmq(
  url: string,
  options: ZmqOptions & { pattern: 'push' | 'publish' },
): ServableTransport<true>
export function zmq(url: string, options?: ZmqOptions): ServableTransport
export function zmq(url: string, options: ZmqOptions = {}): ServableTransport {
  const { pattern = 'request' } = options
  if (!Object.hasOwn(LINKS, pattern))
    throw new AsirError('invalid', `pattern must be request, push or publish, not ${quote(pattern)}`)
  const given = parseEndpoint(url, options.topic)
  const codec = messageCodec(options)
  const maxCalls = numberOption('maxCalls', options.maxCalls, LIMITS.maxCalls)
  const timeout = Math.ceil(Math.min(numberOption('connectTimeout', options.connectTimeout, 5000), 2 ** 30))
  const oneWay = pattern !== 'request'
  // After serving on port 0, the same value calls the port that it got.
  let endpoint = given
  return {
    oneWay,
    get address() {
      return endpointLabel(endpoint)
    },
    ...linkCaller(
      {
        address: () => endpointLabel(endpoint),
        oneWay,
        open: (events) => LINKS[pattern]({ endpoint, maxPayload: codec.maxPayload, timeout }, events),
      },
      options,
    ),
    async listen(handler, listenOptions) {
      const listener = await listen({ pattern, endpoint: given, codec, maxCalls }, handler, listenOptions)
      endpoint = listener.endpoint
      return listener
    },
  }
}
