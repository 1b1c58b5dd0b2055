import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { AsirError } from '@asir/core'
import { defineStream } from '@asir/core/driver'
import { fromDuplex } from '@asir/core/node'

function sound(address, options) {
  const port = Number(new URL(address).port)
  return defineStream(
    {
      address,
      async connect(signal) {
        const socket = connect({ host: '127.0.0.1', port, noDelay: true }).unref()
        await once(socket, 'connect', { signal })
        return fromDuplex(socket)
      },
      async listen(accept) {
        const server = createServer({ noDelay: true }, (socket) => accept(fromDuplex(socket)))
        await once(server.listen(port, '127.0.0.1'), 'listening')
        return { url: `toy://127.0.0.1:${server.address().port}`, close: () => once(server.close(), 'close') }
      },
    },
    options,
  )
}

/** Keeps `maxCalls` by itself: a call has its place until its method ends, whoever made it. */
function naiveLimit(address, { maxCalls = 1024, ...options }) {
  const inner = sound(address, options)
  const line = []
  let running = 0
  const limited = (handler) => async (message, delivery) => {
    if (++running > maxCalls) await new Promise((resolve) => line.push(resolve))
    try {
      return await handler(message, delivery)
    } finally {
      running--
      line.shift()?.()
    }
  }
  return { ...inner, listen: (handler, listenOptions) => inner.listen(limited(handler), listenOptions) }
}

/** Does to a full transport's aborts or closing what a reader that has paused would do. */
const stuckWhenFull = (what) => (address, options) => {
  const inner = sound(address, options)
  const isFull = () => inner.pending > options.maxCalls
  const lost = new AbortController()
  return {
    ...inner,
    send(message, limits) {
      limits?.signal?.addEventListener('abort', () => isFull() || lost.abort())
      return inner.send(message, what === 'aborts' && limits?.signal ? { signal: lost.signal } : limits)
    },
    async close() {
      while (what === 'closing' && isFull()) await new Promise((resolve) => setTimeout(resolve, 20))
      return inner.close()
    },
  }
}

const FAULTS = {
  none: sound,
  'ignores maxCalls': (address, options) => sound(address, { ...options, maxCalls: undefined }),
  'holds aborts back at maxCalls': stuckWhenFull('aborts'),
  'cannot close at maxCalls': stuckWhenFull('closing'),
  'keeps a place until its method ends': naiveLimit,
  'resends a call after a loss'(address, options) {
    const inner = sound(address, options)
    const send = (message, limits) => inner.send(message, limits).catch(() => inner.send(message, limits))
    return { ...inner, send }
  },
  'fails the calls on a stalled connection'(address, options) {
    const silent = new Set()
    const onError = (error) => {
      options.onError?.(error)
      for (const reject of silent) reject(new AsirError('connection_lost', 'silent'))
    }
    const inner = sound(address, { ...options, onError })
    const send = (message, limits) =>
      new Promise(
        (resolve, reject) => silent.add(reject) && inner.send(message, limits).then(resolve, reject),
      )
    return { ...inner, send }
  },
}

/** A transport straight over TCP, with one fault or none. */
export const toyStream = (fault) => ({
  capabilities: { twoWay: true, aborts: true, direct: true, network: true, backpressure: true },
  address: () => 'toy://127.0.0.1:0',
  create: FAULTS[fault],
})
