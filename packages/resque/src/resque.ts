import {
  AsirError,
  type BackoffOptions,
  backoff,
  errorReporter,
  type JobOptions,
  messageCodec,
  numberOption,
  type QueueCallerOptions,
  type QueueTransport,
  queueCaller,
  queueWorker,
  quote,
  wrapError,
} from '@asir/core'
import { startBroker } from '@asir/core/node'
import type { RedisOptions } from 'ioredis'
import { type ConnectionOptions, readPath, redisServer } from './connection.js'
import { jobFormat } from './job-format.js'
import { producer } from './producer.js'
import { redisProgram } from './redis-program.js'
import { resqueQueue } from './resque-queue.js'
import type { Setup } from './setup.js'
import { queueSource } from './worker/queue-source.js'

export interface ResqueOptions extends ConnectionOptions, QueueCallerOptions, JobOptions {
  /** Default: the address's path, or `asir`. Of several, a caller uses the first, and a worker prefers the earlier. */
  queue?: string | readonly string[]
  /** The jobs' class. Default `ASIR::Transport::Resque`. */
  jobClass?: string

  /** A killed worker's jobs run elsewhere within this many ms. Default 30,000. */
  lease?: number
  /** The waits between polls, where a worker cannot block. Default: 1 s each. */
  throttle?: BackoffOptions
}

type Target = string | RedisOptions

function checkQueues(given: ResqueOptions['queue'] = 'asir'): Setup['queues'] {
  const names = typeof given === 'string' ? given.split(',').map((name) => name.trim()) : given
  const isName = (name: unknown): boolean => typeof name === 'string' && /^[^,]+$/.test(name) && name !== '*'
  if (Array.isArray(names) && names.length > 0 && names.every(isName)) return [...new Set(names)] as [string]
  throw new AsirError(
    'invalid',
    `queue must be one or more names, without commas or wildcards, not ${quote(given)}`,
  )
}

/** Jobs in Resque's layout: `redis://host:6379`, `rediss://…` or ioredis' options. One-way, unless `reply` is set. */
export function resque(target: Target, options: ResqueOptions & { reply: true }): QueueTransport<false>
export function resque(target: Target, options?: ResqueOptions & { reply?: false }): QueueTransport<true>
export function resque(target: Target, options?: ResqueOptions): QueueTransport
export function resque(target: Target, options: ResqueOptions = {}): QueueTransport {
  const server = redisServer(target, options)

  const setup: Setup = {
    server,
    queues: checkQueues(options.queue ?? readPath(server.address).queues),
    get label() {
      return server.address.label
    },
    codec: messageCodec(options),
    format: jobFormat(options.jobClass ?? 'ASIR::Transport::Resque'),
    lease: Math.min(numberOption('lease', options.lease, 30_000, 100), 2 ** 40),
    throttle: backoff(options.throttle ?? { delay: 1000, maxDelay: 1000 }),
  }
  const startWorker = queueWorker(setup.codec, options)
  return {
    get address() {
      return setup.label
    },
    ...queueCaller(producer(setup), options),
    queue: resqueQueue(setup),
    async listen(handler, listenOptions) {
      const source = await queueSource(setup, errorReporter(listenOptions?.onError)).catch((cause) => {
        throw wrapError(cause, 'unavailable', `Cannot serve ${setup.label}`)
      })
      return startWorker(source, handler, listenOptions)
    },
    async startConduit(conduitOptions) {
      const started = await startBroker(redisProgram(server), server.address, conduitOptions)
      server.address = started.address
      return started.conduit
    },
  }
}
