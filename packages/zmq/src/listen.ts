import {
  Activity,
  AsirError,
  errorReporter,
  type Handler,
  LIMITS,
  type Listener,
  type ListenOptions,
  type Message,
  type MessageCodec,
  type Payload,
  remainingDelay,
  sleep,
  wrapError,
} from '@asir/core'
import { Pull, Router, Subscriber } from 'zeromq'
import { type Endpoint, endpointLabel, topicPrefix } from './endpoint.js'
import { EMPTY, socketOptions } from './sockets.js'

export type Pattern = 'request' | 'push' | 'publish'

export interface Served {
  readonly pattern: Pattern
  readonly endpoint: Endpoint
  readonly codec: MessageCodec
  readonly maxCalls: number
}

// libzmq frees a closed socket's port a moment later, in its own thread.
const PORT_PATIENCE = 250
const LONGEST_DRAIN = 1000

function createSocket({ pattern, endpoint, codec }: Served): Router | Pull | Subscriber {
  const options = { ...socketOptions(endpoint, codec.maxPayload), backlog: 4096 }
  // Replies that one caller leaves unread are dropped beyond the calls that it can have waiting.
  if (pattern === 'request')
    return new Router({ ...options, sendTimeout: 0, sendHighWaterMark: LIMITS.maxBuffered })
  if (pattern === 'push') return new Pull(options)
  const subscriber = new Subscriber(options)
  subscriber.subscribe(topicPrefix(endpoint))
  return subscriber
}

async function bind(socket: Router | Pull | Subscriber, url: string): Promise<void> {
  for (const deadline = Date.now() + PORT_PATIENCE; ; await sleep(10)) {
    try {
      return await socket.bind(url.replace(/^(tcp:.*):0$/, '$1:*'))
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code === 'EADDRINUSE' && Date.now() < deadline) continue
      socket.close()
      throw wrapError(cause, 'unavailable', `Cannot listen on ${url}`)
    }
  }
}

export async function listen(
  served: Served,
  handler: Handler,
  options: ListenOptions = {},
): Promise<Listener & { endpoint: Endpoint }> {
  const { codec, maxCalls } = served
  const socket = createSocket(served)
  await bind(socket, served.endpoint.url)
  const endpoint = { ...served.endpoint, url: socket.lastEndpoint ?? served.endpoint.url }
  const url = endpointLabel(endpoint)
  const onError = errorReporter(options.onError)
  const prefixLength = served.pattern === 'publish' ? Buffer.byteLength(topicPrefix(endpoint)) : 0
  const unfinished = new Activity()
  let delayed = 0
  let onRoom: (() => void) | undefined
  let closing = false

  function reply(envelope: Buffer[], payload: Payload): void {
    if (!(socket instanceof Router) || socket.closed) return
    socket.send([...envelope, payload]).catch((cause) => onError(wrapError(cause, 'connection_lost', url)))
  }

  async function run(message: Message, envelope: Buffer[]): Promise<void> {
    // A delayed call is not running, and must not hold back those that could be.
    const waits = Number(remainingDelay(message) > 0)
    delayed += waits
    unfinished.begin()
    // A REQ socket cannot send again until it has had an answer.
    if (message.oneWay) reply(envelope, EMPTY)
    const answer = await codec.run(message, handler, onError)
    if (answer !== undefined) reply(envelope, answer)
    delayed -= waits
    unfinished.end()
    onRoom?.()
  }

  function receive(frames: Buffer[]): void {
    const payload = frames.pop() ?? EMPTY
    try {
      const message = codec.decodeMessage(frames.length === 0 ? payload.subarray(prefixLength) : payload)
      if (!(socket instanceof Router)) message.oneWay = true
      if (closing && socket instanceof Router)
        reply(frames, codec.encodeRefusal(new AsirError('unavailable', 'the server is shutting down')))
      else void run(message, frames)
    } catch (cause) {
      onError(wrapError(cause, 'decode', url))
      reply(frames, codec.encodeRefusal(cause))
    }
  }

  async function read(): Promise<void> {
    while (!socket.closed) {
      if (unfinished.size - delayed >= maxCalls && !closing) {
        await new Promise<void>((resolve) => {
          onRoom = resolve
        })
        continue
      }
      try {
        receive(await socket.receive())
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
      closing = true
      onRoom?.()
      if (socket instanceof Router) await unfinished.idle()
      // What has arrived was reported as sent.
      const deadline = Date.now() + Math.min(options.grace ?? LIMITS.grace, LONGEST_DRAIN)
      do await sleep(10)
      while (socket.readable && Date.now() < deadline)
      socket.close()
      await Promise.all([unfinished.idle(), sleep(10)])
    },
  }
}
