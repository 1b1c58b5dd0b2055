import { once } from 'node:events'
import { createServer } from 'node:net'
import { AsirError, LIMITS, type Payload, realTime, wrapError } from '@asir/core'
import type { Listening, ListeningContext, Receive } from '@asir/core/driver'
import { LONGEST_SOCKET_PATH, listenOnPath } from '@asir/core/node'
import { Pull, Router, Subscriber } from 'zeromq'
import { fromBundle, isBundle, type Numbered, TAKES_BUNDLES } from './bundle.js'
import { bundledReplies } from './bundled-replies.js'
import { type Endpoint, endpointLabel } from './endpoint.js'
import { ACCEPTANCE, EMPTY, OFFER, socketOptions, type Target } from './sockets.js'

export type Pattern = 'request' | 'push' | 'publish'

export interface Served extends Target {
  readonly pattern: Pattern
}

// libzmq frees a closed socket's port a moment later, in its own thread.
const BIND_TIMEOUT = 250
const LONGEST_DRAIN = 1000
// A caller's libzmq drops the replies that it has not handed over when the connection ends, so they get this long.
const READING_TIME = 200
const QUESTION_MARK = 63

function createSocket(served: Served): Router | Pull | Subscriber {
  const { pattern, endpoint } = served
  const options = { ...socketOptions(served, 'server'), backlog: 4096 }
  // Replies that one caller leaves unread are dropped beyond the calls that it can have waiting.
  if (pattern === 'request')
    return new Router({ ...options, sendTimeout: 0, sendHighWaterMark: LIMITS.maxBuffered })
  if (pattern === 'push') return new Pull(options)
  const subscriber = new Subscriber(options)
  subscriber.subscribe(...(endpoint.prefixes.includes('') ? [''] : endpoint.prefixes))
  return subscriber
}

async function bind(socket: Router | Pull | Subscriber, url: string): Promise<void> {
  for (const deadline = realTime.now() + BIND_TIMEOUT; ; await realTime.sleep(10)) {
    try {
      return await socket.bind(url.replace(/^(tcp:.*):0$/, '$1:*'))
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code === 'EADDRINUSE' && realTime.now() < deadline) continue
      socket.close()
      throw cause
    }
  }
}

/** libzmq removes whatever is at an `ipc://` path, be it a live server's socket or somebody's file. */
async function claimPath(url: string): Promise<void> {
  const path = /^ipc:\/\/([^@*].*)/s.exec(url)?.[1]
  if (path === undefined) return
  if (Buffer.byteLength(path) > LONGEST_SOCKET_PATH)
    throw new AsirError('invalid', `a Unix socket needs a path of 1 to ${LONGEST_SOCKET_PATH} bytes`)
  const server = createServer((socket) => socket.destroy())
  await listenOnPath(server, { path })
  await once(server.close(), 'close')
}

function isOffer([, id, ...rest]: readonly Buffer[]): boolean {
  return rest.length === 1 && id?.at(-1) === QUESTION_MARK && OFFER.test(id.toString('latin1'))
}

export async function listen(
  served: Served,
  receive: Receive,
  { onError, grace }: ListeningContext,
): Promise<Listening & { endpoint: Endpoint }> {
  await claimPath(served.endpoint.url)
  const socket = createSocket(served)
  await bind(socket, served.endpoint.url)
  const endpoint = { ...served.endpoint, url: socket.lastEndpoint ?? served.endpoint.url }
  const url = endpointLabel(endpoint)
  const prefixes = served.pattern === 'publish' ? endpoint.prefixes.map((text) => Buffer.from(text)) : []

  let repliedAt = Number.NEGATIVE_INFINITY

  function sendReply(router: Router, frames: Payload[]): Promise<void> | undefined {
    repliedAt = realTime.now()
    return router.closed ? undefined : router.send(frames)
  }

  function withoutTopic(payload: Buffer): Buffer {
    for (const prefix of prefixes)
      if (prefixes.length === 1 || prefix.equals(payload.subarray(0, prefix.length)))
        return payload.subarray(prefix.length)
    return payload
  }

  function takeBundle(router: Router, caller: Buffer, requests: readonly Numbered[]): undefined {
    const reply = bundledReplies(requests.length, async (envelope, payload) => {
      try {
        await sendReply(router, [caller, envelope, EMPTY, payload])
      } catch (cause) {
        onError(wrapError(cause, 'connection_lost', url))
      }
    })
    for (const { id, payload } of requests) receive(payload, (answer) => reply({ id, payload: answer }))
  }

  function take(frames: Buffer[]): Promise<void> | undefined {
    const payload = frames.pop() ?? EMPTY
    if (!(socket instanceof Router)) return receive(frames.length === 0 ? withoutTopic(payload) : payload)
    const requests = frames.length === 3 && isBundle(frames[1]) && fromBundle(frames[1] as Buffer, payload)
    if (requests) return takeBundle(socket, frames[0] as Buffer, requests)
    if (isOffer(frames)) socket.send([frames[0] as Buffer, ACCEPTANCE, EMPTY, TAKES_BUNDLES]).catch(() => {})
    return receive(payload, (reply: Payload) => sendReply(socket, [...frames, reply]))
  }

  async function read(): Promise<void> {
    while (!socket.closed) {
      try {
        const behind = take(await socket.receive())
        if (behind) await behind
      } catch (cause) {
        if (!socket.closed) onError(wrapError(cause, 'unavailable', url))
        await realTime.sleep(10)
      }
    }
  }

  void read()
  return {
    url,
    endpoint,
    async close() {
      // Reads on for a moment, because the senders of what has arrived already count it as sent.
      const deadline = realTime.now() + Math.min(grace, LONGEST_DRAIN)
      do await realTime.sleep(10)
      while ((socket.readable || realTime.now() < repliedAt + READING_TIME) && realTime.now() < deadline)
      socket.close()
      await realTime.sleep(10)
    },
  }
}
