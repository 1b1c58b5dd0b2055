import type { PGliteLike, PoolLike } from './connection/clients.js'
import '@asir/core/bundled'
import { AsirError, describeError, numberOption, quote } from '@asir/core'
import type { ConnectionEvents, ConnectionOptions } from '@asir/core/driver'
import pg from 'pg'
import { parse } from 'pg-connection-string'
import { embeddedLink } from './connection/embedded-link.js'
import type { Link } from './connection/link.js'
import { serverLink } from './connection/server-link.js'
import { checkSchema } from './names.js'

/** Runs SQL with `$1`, `$2` and so on, whose values are all text. It resolves with `{ rows }`, or with the rows. */
export interface Queryable {
  query(text: string, values: string[]): PromiseLike<unknown>
}

/** Names a database: its address, a `pg` Pool, or a PGlite. */
export type PostgresTarget = string | URL | PoolLike | PGliteLike

export interface DatabaseOptions extends ConnectionOptions {
  /** Holds the tables of any number of queues. Default `asir`. */
  schema?: string
  /** Make or upgrade the schema on first use. Default true. */
  migrate?: boolean
  /** More options for the clients of `pg`, such as `ssl` or a `password` function. The address overrides what it names. */
  pg?: object
}

export const DATABASE_OPTIONS = { schema: 1, migrate: 1, pg: 1 } as const

/** A database, and a schema in it. */
export interface Database {
  readonly schema: string
  readonly migrates: boolean
  /** Without a password. */
  readonly label: string
  /** Set when it was given by its address. */
  readonly server?: { readonly login: Login; moveTo(port: number): void }
  readonly embedded?: PGliteLike
  readonly connectTimeout: number
  link(events: ConnectionEvents): Promise<Link>
}

export interface Login {
  readonly host: string
  readonly port: number
  readonly user: string
  readonly database: string
  readonly password: string | undefined
}

export function flag(name: string, value: unknown): boolean | undefined {
  if (value === undefined || typeof value === 'boolean') return value
  throw new AsirError('invalid', `${name} must be true or false, not ${quote(value)}`)
}

/** As `pg` reads it, with its defaults and the PG variables of the environment. */
function loginOf(config: pg.ClientConfig): Login {
  const { host, port, user = '', database = user, password } = new pg.Client(config)
  return { host, port, user, database, password: typeof password === 'string' ? password : undefined }
}

function labelOf({ host, port, user, database }: Login): string {
  const machine = host.startsWith('/') ? encodeURIComponent(host) : host.includes(':') ? `[${host}]` : host
  return `postgres://${user && `${encodeURIComponent(user)}@`}${machine}:${port}/${encodeURI(database)}`
}

function readAddress(text: string, more: pg.ClientConfig): pg.ClientConfig {
  const refuse = (reason: string): AsirError =>
    new AsirError('invalid', `The address ${reason}; write postgres://user:password@host:port/database`)
  if (!/^postgres(ql)?:\/\//.test(text)) throw refuse('does not begin with postgres://')
  try {
    const named = Object.entries(parse(text)).filter(([, value]) => value !== '' && value !== null)
    return { ...more, ...Object.fromEntries(named) }
  } catch (cause) {
    // The cause would show the password.
    throw refuse(`cannot be read: ${describeError(cause)}`)
  }
}

/** The `queue` and `schema` of an address's query. */
export function namedIn(target: PostgresTarget): { queue?: string; schema?: string } {
  const query =
    typeof target === 'string' || target instanceof URL ? /\?([^#]*)/.exec(String(target))?.[1] : ''
  const named = new URLSearchParams(query)
  return { queue: named.get('queue') ?? undefined, schema: named.get('schema') ?? undefined }
}

export function openTarget(
  target: PostgresTarget,
  options: DatabaseOptions & { listen?: boolean },
): Database {
  const schema = checkSchema(options.schema ?? namedIn(target).schema)
  const common = { schema, migrates: flag('migrate', options.migrate) ?? true }
  const [listen, more] = [flag('listen', options.listen), options.pg as pg.ClientConfig | undefined]
  const has = (name: string): boolean => target instanceof Object && name in target

  if (has('isInTransaction')) {
    const embedded = target as PGliteLike
    const timeout = numberOption('silenceTimeout', options.silenceTimeout, 15_000, 50)
    // It takes seconds to start.
    const connectTimeout = options.connectTimeout ?? 60_000
    return {
      ...common,
      label: 'pglite:',
      embedded,
      connectTimeout,
      link: (events) => embeddedLink(embedded, timeout, events),
    }
  }
  const { connectTimeout = 5000 } = options
  if (has('totalCount') && has('options')) {
    const pool = target as PoolLike
    // A pool hides its password from a spread.
    const config = { ...pool.options, password: (pool.options as pg.ClientConfig).password, ...more }
    const link = (events: ConnectionEvents): Promise<Link> => serverLink({ config, pool, listen }, events)
    return { ...common, label: labelOf(loginOf(config)), connectTimeout, link }
  }
  if (typeof target !== 'string' && !(target instanceof URL)) {
    const given = has('query')
      ? 'a single client, which is for within()'
      : target instanceof Object
        ? 'this object'
        : quote(target)
    throw new AsirError('invalid', `postgres takes an address, a pg Pool or a PGlite, not ${given}`)
  }
  const config = readAddress(String(target).trim(), more ?? {})
  // pg takes port 0 for none, and would go to another server.
  let login = { ...loginOf(config), ...(String(config.port) === '0' && { port: 0 }) }
  let label = labelOf(login)
  return {
    ...common,
    connectTimeout,
    get label() {
      return label
    },
    server: {
      get login() {
        return login
      },
      moveTo(port) {
        login = { ...login, port }
        label = labelOf(login)
      },
    },
    link(events) {
      if (login.port === 0) throw new Error('port 0 is only for startConduit')
      return serverLink({ config: { ...config, port: login.port }, listen }, events)
    },
  }
}
