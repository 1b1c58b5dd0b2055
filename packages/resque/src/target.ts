import { isIP } from 'node:net'
import { type Address, AsirError, parseAddress, quote } from '@asir/core'
import type { RedisOptions } from 'ioredis'
import { readQuery, withTypes } from './query.js'

/** An ioredis client or cluster. Only its settings are used: it is never sent a command, and never closed. */
export interface RedisClient {
  readonly options: object
  duplicate(): unknown
}

/** `redis://host:6379`, `rediss://…`, ioredis' options with or without `url`, or an ioredis client. */
export type RedisTarget = string | (RedisOptions & { url?: string }) | RedisClient

export interface Node {
  readonly host: string
  readonly port: number
}

export interface ParsedTarget {
  readonly address: Address
  readonly settings: RedisOptions
  /** More nodes of a cluster to try. */
  readonly seeds: readonly Node[]
}

// Other libraries' ways to name a server. ioredis ignores them, and would connect to its default.
const FOREIGN_KEYS = [
  'connection',
  'socket',
  'hostname',
  'uri',
  'connectionString',
  'address',
  'client',
  'redis',
  'nodes',
]

const invalid = (text: string): AsirError => new AsirError('invalid', text)

/** A path is a database's number, queue names, or both: `/2/urgent,asir`. */
export function readPath({ path }: Address): { db?: string; queues?: string } {
  return /^(?:(?<db>\d+)(?:\/|$))?(?<queues>.+)?$/s.exec(path)?.groups ?? {}
}

/** A lone % is taken as it is. */
function decode(what: string, text: string): string {
  try {
    return text.replace(/(%[0-9a-f]{2})+/gi, decodeURIComponent)
  } catch {
    throw invalid(`The Redis address's ${what} has an escape that is not UTF-8; write a % in it as %25`)
  }
}

function toNode(node: unknown): Node {
  if (typeof node === 'number') return { host: '127.0.0.1', port: node }
  const named =
    typeof node === 'string'
      ? parseAddress(node.includes('://') ? node : `redis://${node}`, { redis: 6379, rediss: 6379 })
      : node
  const { host = '127.0.0.1', port = 6379 } = named as Partial<Node>
  return { host, port: Number(port) }
}

/** The plain options that an object stands for, with a cluster's nodes. */
function unwrap(given: object): RedisOptions & { url?: string; seeds?: Node[] } {
  const { options, isCluster, startupNodes } = given as {
    options?: RedisOptions & { redisOptions?: RedisOptions }
    isCluster?: boolean
    startupNodes?: unknown[]
  }
  if ('defineCommand' in given && options) {
    if (!isCluster) return withTypes(options)
    const seeds = (startupNodes ?? []).map(toNode)
    const { natMap, keyPrefix, redisOptions } = options
    return { natMap, keyPrefix, ...redisOptions, ...seeds[0], seeds }
  }
  const foreign =
    Array.isArray(given) || 'duplicate' in given || 'then' in given
      ? given
      : FOREIGN_KEYS.find((key) => key in given)
  if (foreign === undefined) return given
  throw invalid(
    `A Redis server is named by a URL, ioredis' options or an ioredis client, not by ${quote(foreign)}`,
  )
}

export function parseTarget(target: RedisTarget, more: RedisOptions | RedisClient = {}): ParsedTarget {
  const given =
    typeof target === 'object' && target !== null && !(target instanceof URL)
      ? unwrap(target)
      : { url: String(target) }
  const { url, seeds = [], ...settings } = { ...unwrap(more), ...given }
  if ('url' in given && url == null) throw invalid(`The Redis address's url is ${url}`)
  const { host = '127.0.0.1', port = 6379, tls } = settings
  const named = `${tls ? 'rediss' : 'redis'}://${host.includes(':') ? `[${host}]` : host}:${port}`
  const address = parseAddress(url ?? named, { redis: 6379, rediss: 6379 })
  Object.assign(settings, readQuery(address.url, settings))
  const { db } = readPath(address)
  const { username, password } = address.url
  if (username) settings.username = decode('user name', username)
  if (password) settings.password = decode('password', password)
  if (db && address.url.searchParams.has('db') && Number(db) !== settings.db)
    throw invalid(`The Redis address names the database ${db} in its path, and another as ?db`)
  if (db) settings.db = Number(db)
  if (address.scheme === 'rediss') settings.tls ??= {}
  // Hosted servers pick the certificate, or the database, by this name. Node sends none unless it is told to.
  if (settings.tls && typeof settings.tls !== 'string' && !isIP(address.host) && !settings.sentinels)
    settings.tls = { servername: address.host, ...settings.tls }
  return { address, settings, seeds }
}
