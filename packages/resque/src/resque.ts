import {
  AsirError,
  type BackoffOptions,
  backoff,
  checkOptions,
  type JobTransport,
  numberOption,
  OPTION_NAMES,
  quote,
} from '@asir/core'
import { defineQueue, type QueueOptions } from '@asir/core/driver'
import { startBroker } from '@asir/core/node'
import { board } from './board.js'
import type { RedisConnection } from './connection.js'
import { jobFormat } from './job-format.js'
import { jobSteps } from './jobs/job-steps.js'
import { collect, put } from './producer.js'
import { redisProgram } from './redis-program.js'
import { resqueQueue } from './resque-queue.js'
import { type RedisServerOptions, redisServer } from './server.js'
import type { Setup } from './setup.js'
import { type RedisTarget, readPath } from './target.js'
import { type Claim, type ResqueWorker, workerSteps } from './worker/steps.js'

/** The options of `resque`. */
export interface ResqueOptions extends RedisServerOptions, QueueOptions {
  /** Default: the address's path, or `asir`. Of several, a caller uses the first, and a worker prefers the earlier. */
  queue?: string | readonly string[]
  /** The jobs' class. Default `ASIR::Transport::Resque`. */
  jobClass?: string
  /**
   * A worker of ours or resque-scheduler runs, so a delayed job can wait outside its queue. Otherwise it is queued at
   * once, and a Ruby worker sleeps until it is due. Default true, and false under a Ruby coder.
   */
  scheduler?: boolean

  /** A killed worker's jobs run elsewhere within this many ms. Default 30,000. */
  lease?: number
  /** The waits between polls, where a worker cannot block. Default: 1 s each. */
  throttle?: BackoffOptions
}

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
export function resque(target: RedisTarget, options: ResqueOptions & { reply: true }): JobTransport<false>
export function resque(target: RedisTarget, options?: ResqueOptions & { reply?: false }): JobTransport<true>
export function resque(target: RedisTarget, options?: ResqueOptions): JobTransport
export function resque(target: RedisTarget, options: ResqueOptions = {}): JobTransport {
  checkOptions('resque', options, {
    ...OPTION_NAMES.queue,
    redis: 1,
    namespace: 1,
    queue: 1,
    jobClass: 1,
    scheduler: 1,
    lease: 1,
    throttle: 1,
  })
  const server = redisServer(target, options)

  const forRuby = options.coder?.sequential === true
  const { scheduler = !forRuby } = options
  if (typeof scheduler !== 'boolean')
    throw new AsirError('invalid', `scheduler must be true or false, not ${quote(scheduler)}`)
  const setup: Setup = {
    server,
    queues: checkQueues(options.queue ?? readPath(server.address).queues),
    format: jobFormat(options.jobClass ?? 'ASIR::Transport::Resque', forRuby),
    forRuby,
    scheduler,
    lease: Math.min(numberOption('lease', options.lease, 30_000, 100), 2 ** 40),
    throttle: backoff(options.throttle ?? { delay: 1000, maxDelay: 1000 }),
  }
  const transport = defineQueue<RedisConnection, Claim, ResqueWorker, QueueOptions>(
    {
      get address() {
        return server.address.label
      },
      ...server.connector,
      put: (open, jobs) => open.step(() => put(setup, open, jobs)),
      collect: (open, inbox, seconds) => open.step(() => collect(open, inbox, seconds)),
      ...workerSteps(setup),
      ...resqueQueue(setup),
      board: board(setup),
      jobs: jobSteps(setup),
      async startConduit(conduitOptions) {
        const started = await startBroker(redisProgram(server), server.address, conduitOptions)
        server.address = started.address
        return started.conduit
      },
    },
    { ...options, connectTimeout: server.connectTimeout },
  )
  // The address names only a queue that its own path gave.
  if (options.queue !== undefined) Object.assign(transport.queue, { name: setup.queues[0] })
  return transport
}
