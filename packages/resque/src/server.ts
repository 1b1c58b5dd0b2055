import { type Address, AsirError, numberOption, parseAddress } from '@asir/core'
import type { ConnectionOptions, Connector } from '@asir/core/driver'
import type { RedisOptions } from 'ioredis'
import { connect, type RedisConnection } from './connection.js'
import { sentinelSettings } from './sentinel.js'

export interface RedisServerOptions extends ConnectionOptions {
  /** ioredis' own options, such as `password`, `tls` or `sentinels`. The address overrides what it names. */
  redis?: RedisOptions
  /** Stands in front of every key, with a colon. Default `asir`. */
  namespace?: string
}

/** A Redis server, and a namespace in it. */
export interface Server {
  address: Address
  readonly settings: RedisOptions
  readonly prefix: string
  /** For a whole connection, which may first have to ask each Sentinel in turn. */
  readonly connectTimeout: number
  readonly connector: Connector<RedisConnection>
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

export function redisServer(target: string | RedisOptions, options: RedisServerOptions): Server {
  const [address, given] = parseTarget(target, options.redis)
  const { namespace = 'asir' } = options
  if (typeof namespace !== 'string') throw new AsirError('invalid', 'namespace must be a string')
  const prefix = `${given.keyPrefix ?? ''}${namespace && `${namespace}:`}`
  const hop = numberOption('connectTimeout', options.connectTimeout, given.connectTimeout || 5000)
  const settings: RedisOptions = {
    keepAlive: 15_000,
    ...given,
    connectTimeout: Math.min(hop, 2 ** 31 - 1),
    ...sentinelSettings(given, Math.min(hop, 2 ** 31 - 1)),
  }
  const server: Server = {
    address,
    settings,
    prefix,
    connectTimeout: hop * (1 + (given.sentinels?.length ?? 0)),
    connector: {
      connect: (events) => connect(settings, server.address, prefix, events),
      disconnect: (connection) => connection.close(),
      // A write that changes nothing, because a primary that was demoted would still answer PING.
      ping: (connection) => connection.step(({ redis }) => redis.del(`${prefix}asir:ping`)),
    },
  }
  return server
}
