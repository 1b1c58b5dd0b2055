import {
  type Address,
  AsirError,
  after,
  type Connection,
  describeError,
  numberOption,
  parseAddress,
} from '@asir/core'
import { Redis, type RedisOptions } from 'ioredis'
import { SCRIPTS, type ScriptName } from './scripts.js'

export interface ConnectionOptions {
  /** ioredis' own options, such as `password`, `tls` or `sentinels`. The address overrides what it names. */
  redis?: RedisOptions
  /** Stands in front of every key, with a colon. Default `asir`. */
  namespace?: string
  /** How long connecting may take, in ms. Default 5,000. */
  connectTimeout?: number
}

export interface RedisConnection extends Connection {
  readonly redis: Redis
  /** Runs a script whose first argument is the prefix of the keys. */
  script<Answer>(name: ScriptName, args: (string | number | Buffer)[]): Promise<Answer>
  /** Resolves with the cause. */
  readonly lost: Promise<Error>
  close(): void
}

/** A Redis server, and a namespace in it. */
export interface Server {
  address: Address
  readonly settings: RedisOptions
  readonly prefix: string
  /** With `unref`, the process can end while the connection is open. */
  connect(options?: { unref?: boolean; address?: Address }): Promise<RedisConnection>
}

// ioredis would send a command again after a loss, or hold it until Redis is back. A caller must hear at once.
const NEVER_AGAIN = {
  lazyConnect: true,
  retryStrategy: null,
  sentinelRetryStrategy: () => null,
  reconnectOnError: null,
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
  enableAutoPipelining: false,
  enableReadyCheck: false,
  commandTimeout: undefined,
  socketTimeout: undefined,
  stringNumbers: false,
  keyPrefix: '',
  protocol: 2,
  disconnectTimeout: 0,
} satisfies RedisOptions

/** Redis answered with an error, so it has not done what was asked. */
export function isRefusal(error: unknown): error is Error {
  return error instanceof Error && error.name === 'ReplyError'
}

/** ioredis hangs the command on its errors, and that may be `AUTH` with the password. */
export function withoutCommand(error: unknown): Error {
  return error instanceof AsirError ? error : new Error(describeError(error))
}

/** A path is a database's number, queue names, or both: `/2/urgent,asir`. */
export function readPath({ path }: Address): { db?: string; queues?: string } {
  return /^(?:(?<db>\d+)(?:\/|$))?(?<queues>.+)?$/s.exec(path)?.groups ?? {}
}

function parseTarget(target: string | RedisOptions, more: RedisOptions = {}): [Address, RedisOptions] {
  if (typeof target === 'object' && target !== null) {
    const { host = '127.0.0.1', port = 6379, tls } = { ...more, ...target }
    const url = `${tls ? 'rediss' : 'redis'}://${host.includes(':') ? `[${host}]` : host}:${port}`
    return parseTarget(url, { ...more, ...target })
  }
  const address = parseAddress(target, { redis: 6379, rediss: 6379 })
  if (address.url.search || address.url.hash)
    throw new AsirError(
      'invalid',
      'A Redis address cannot hold ? or #; escape a password, and pass options as an object',
    )
  const { db } = readPath(address)
  const { username, password } = address.url
  const settings = { ...more }
  // A lone % is taken as it is.
  const decode = (text: string): string => text.replace(/(%[0-9a-f]{2})+/gi, decodeURIComponent)
  if (username) settings.username = decode(username)
  if (password) settings.password = decode(password)
  if (db) settings.db = Number(db)
  if (address.scheme === 'rediss') settings.tls ??= {}
  return [address, settings]
}

export function redisServer(target: string | RedisOptions, options: ConnectionOptions): Server {
  const [address, settings] = parseTarget(target, options.redis)
  const { namespace = 'asir' } = options
  if (typeof namespace !== 'string') throw new AsirError('invalid', 'namespace must be a string')
  const prefix = `${settings.keyPrefix ?? ''}${namespace && `${namespace}:`}`
  const timeout = numberOption('connectTimeout', options.connectTimeout, settings.connectTimeout || 5000)
  const server: Server = {
    address,
    settings,
    prefix,
    connect(more) {
      const { host, port } = more?.address ?? server.address
      return connect({ keepAlive: 15_000, ...settings, host, port }, prefix, timeout, more?.unref === true)
    },
  }
  return server
}

async function connect(
  settings: RedisOptions,
  prefix: string,
  timeout: number,
  unref: boolean,
): Promise<RedisConnection> {
  const redis = new Redis({ ...settings, ...NEVER_AGAIN })
  let failure: Error | undefined
  let announce = (_: Error): void => {}
  const lost = new Promise<Error>((resolve) => {
    announce = resolve
  })

  function end(cause: unknown): void {
    if (failure) return
    failure = withoutCommand(cause)
    announce(failure)
    if (redis.status !== 'end') redis.disconnect()
    redis.stream?.destroy()
  }
  const hangUp = (): void => end(new Error('Redis closed the connection'))

  redis.on('error', end).on('end', hangUp)
  const cancel = after(timeout, () => end(new Error(`no answer after ${timeout} ms (connectTimeout)`)))
  // PING also fails while Redis loads its data, and when it wants a password.
  await Promise.race([redis.connect().then(() => redis.ping()), lost]).catch(end)
  cancel()
  if (failure) throw failure
  redis.stream.once('end', hangUp)
  if (unref) redis.stream.unref()
  for (const [name, lua] of Object.entries(SCRIPTS))
    redis.defineCommand(`asir_${name}`, { numberOfKeys: 0, lua })
  const scripts = redis as unknown as Record<`asir_${ScriptName}`, (...args: unknown[]) => Promise<never>>

  return {
    redis,
    lost,
    get closed() {
      return failure !== undefined
    },
    close: () => end(new Error('the connection was closed')),
    script: (name, args) =>
      scripts[`asir_${name}`](prefix, args).catch((cause) => {
        // After a failover, only a new connection finds the new primary.
        if (isRefusal(cause) && cause.message.includes('READONLY')) setImmediate(end, cause)
        throw cause
      }),
  }
}
