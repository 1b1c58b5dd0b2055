import { AsirError, quote } from '@asir/core'
import type { RedisOptions } from 'ioredis'

interface Kind {
  readonly what: string
  /** Undefined for text of another kind. */
  read(text: string): unknown
}

const TEXT: Kind = { what: 'text', read: (text) => text }
const NUMBER: Kind = {
  what: 'a whole number',
  read: (text) => (/^\d+$/.test(text) ? Number(text) : undefined),
}
const FAMILY: Kind = { what: '0, 4 or 6', read: (text) => (/^[046]$/.test(text) ? Number(text) : undefined) }
const FLAG: Kind = {
  what: 'true or false',
  read: (text) => (/^(true|1)$/.test(text) ? true : /^(false|0)$/.test(text) ? false : undefined),
}
const LIMIT: Kind = {
  what: 'a whole number or null',
  read: (text) => (text === 'null' ? null : NUMBER.read(text)),
}

/** The options of ioredis that text can give. */
const KINDS = new Map<string, Kind>(
  Object.entries({
    family: FAMILY,
    db: NUMBER,
    username: TEXT,
    password: TEXT,
    connectionName: TEXT,
    clientInfoTag: TEXT,
    keyPrefix: TEXT,
    name: TEXT,
    sentinelUsername: TEXT,
    sentinelPassword: TEXT,
    replyMapping: TEXT,
    connectTimeout: NUMBER,
    commandTimeout: NUMBER,
    socketTimeout: NUMBER,
    blockingTimeout: NUMBER,
    disconnectTimeout: NUMBER,
    sentinelCommandTimeout: NUMBER,
    maxLoadingRetryTime: NUMBER,
    keepAlive: NUMBER,
    protocol: NUMBER,
    maxRetriesPerRequest: LIMIT,
    tls: FLAG,
    noDelay: FLAG,
    disableClientInfo: FLAG,
    enableReadyCheck: FLAG,
    enableOfflineQueue: FLAG,
    enableAutoPipelining: FLAG,
    autoResubscribe: FLAG,
    autoResendUnfulfilledCommands: FLAG,
    lazyConnect: FLAG,
    stringNumbers: FLAG,
    showFriendlyErrorStack: FLAG,
  } satisfies { [Name in keyof RedisOptions]?: Kind }),
)

/** A client's options, among which ioredis has left those of its address as text. */
export function withTypes(options: RedisOptions): RedisOptions {
  const typed = Object.entries(options).map(([name, value]) => [
    name,
    typeof value === 'string' ? (KINDS.get(name)?.read(value) ?? value) : value,
  ])
  return Object.fromEntries(typed)
}

/** The options in an address's query. No error shows a value, which may be a password. */
export function readQuery({ search, searchParams, hash }: URL, { tls }: RedisOptions): RedisOptions {
  const refuse = (reason: string): AsirError => new AsirError('invalid', `A Redis address ${reason}`)
  if (hash) throw refuse('cannot hold #; escape it in a password')
  const options: Record<string, unknown> = {}
  for (const [name, text] of searchParams) {
    const kind = KINDS.get(name)
    // Then the name is likely to be part of a password.
    if (!kind && search.includes('@')) throw refuse('cannot hold ? before its @; escape it in a password')
    if (!kind)
      throw refuse(
        `cannot hold the parameter ${quote(name)}; give it ioredis' options, or pass them as an object`,
      )
    options[name] = kind.read(text)
    if (options[name] === undefined) throw refuse(`needs ${name} to be ${kind.what}`)
  }
  if ('tls' in options) options.tls = options.tls ? (tls ?? {}) : undefined
  return options
}
