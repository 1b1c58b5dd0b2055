import { LIMITS, type Payload, sleep, wrapError } from '@asir/core'
import type { Listening, ListeningContext, Receive } from '@asir/core/driver'
import { Pull, Router, Subscriber } from 'zeromq'
import { type Endpoint, endpointLabel, topicPrefix } from './endpoint.js'
import { ACCEPTANCE, EMPTY, OFFER, socketOptions } from './sockets.js'

export type Pattern = 'request' | 'push' | 'publish'

export interface Served {
  readonly pattern: Pattern
  readonly endpoint: Endpoint
  readonly maxPayload: number
}

// libzmq frees a closed socket's port a moment later, in its own thread.
const PORT_PATIENCE = 250
const LONGEST_DRAIN = 1000

function createSocket({ pattern, endpoint, maxPayload }: Served): Router | Pull | Subscriber {
  const options = { ...socketOptions(endpoint, maxPayload), backlog: 4096 }
  // Replies that one caller leaves unread are dropped beyond the calls that it can have waiting.
  if (pattern === 'request')
    return new Router({ ...options, sendTimeout: 0, sendHighWaterMark: LIMITS.maxBuffered })
  if (pattern === 'push') return new Pull(options)
  const subscriber = new Subscriber(options)
  subscriber.subscribe(topicPrefix(endpoint))
  return subscriber
}

async function bind(socket: Router | Pull | Subscriber, url: string): Promise<void> {
  for (const deadline = performance.now() + PORT_PATIENCE; ; await sleep(10)) {
    try {
      return await socket.bind(url.replace(/^(tcp:.*):0$/, '$1:*'))
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code === 'EADDRINUSE' && performance.now() < deadline) continue
      socket.close()
      throw cause
    }
  }
}

/** Tells a caller that offers pings, in the envelope `[caller, id, empty]`, that they will be answered. */
function acceptOffer(envelope: Buffer[]): void {
  const id = envelope[1]
  if (envelope.length === 3 && id?.at(-1) === OFFER && /^asir \d+\?$/.test(id.toString('latin1')))
    envelope[1] = Buffer.concat([id.subarray(0, -1), Buffer.of(ACCEPTANCE)])
}

export async function listen(
  served: Served,
  receive: Receive,
  { onError, grace }: ListeningContext,
): Promise<Listening & { endpoint: Endpoint }> {
  const socket = createSocket(served)
  await bind(socket, served.endpoint.url)
  const endpoint = { ...served.endpoint, url: socket.lastEndpoint ?? served.endpoint.url }
  const url = endpointLabel(endpoint)
  const prefixLength = served.pattern === 'publish' ? Buffer.byteLength(topicPrefix(endpoint)) : 0

  function take(frames: Buffer[]): Promise<void> | undefined {
    const payload = frames.pop() ?? EMPTY
    if (!(socket instanceof Router))
      return receive(frames.length === 0 ? payload.subarray(prefixLength) : payload)
    acceptOffer(frames)
    return receive(payload, (reply: Payload) => socket.closed || socket.send([...frames, reply]))
  }

  async function read(): Promise<void> {
    while (!socket.closed) {
      try {
        const behind = take(await socket.receive())
        if (behind) await behind
      } catch (cause) {
        if (!socket.closed) onError(wrapError(cause, 'unavailable', url))
        await sleep(10)
      }
    }
  }

  void read()
  return {
    url,
    endpoint,
    async close() {
      // What has arrived was reported as sent.
      const deadline = performance.now() + Math.min(grace, LONGEST_DRAIN)
      do await sleep(10)
      while (socket.readable && performance.now() < deadline)
      socket.close()
      await sleep(10)
    },
  }
}
