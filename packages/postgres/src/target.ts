import type { PGliteLike, PoolLike } from './connection/clients.js'
import '@asir/core/bundled'
import { AsirError, numberOption, quote } from '@asir/core'
import type { ConnectionEvents, ConnectionOptions } from '@asir/core/driver'
import pg from 'pg'
import { queryOf, readSettings, type Settings, wrongAddress } from './address/address.js'
import type { OpenLink } from './connection/connection-pool.js'
import { embeddedLink } from './connection/embedded-link.js'
import { firstHost } from './connection/first-host.js'
import type { Link } from './connection/link.js'
import { serverLink } from './connection/server-link.js'
import { sharedLink } from './connection/shared-link.js'
import { chooseSchema, type SchemaChoice } from './schema/choice.js'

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
  readonly schema: SchemaChoice
  readonly migrates: boolean
  /** The option of that name. */
  readonly listen: boolean | undefined
  /** Without a password. */
  readonly label: string
  /** Set when it was given by an address with one host. */
  readonly server?: { readonly login: Login; moveTo(port: number): void }
  readonly embedded?: PGliteLike
  /** For a whole connection, which may have to try one host after another. */
  readonly connectTimeout: number
  link(events: ConnectionEvents): Link | Promise<Link>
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

function machineOf({ host, port }: Login): string {
  return `${host.startsWith('/') ? encodeURIComponent(host) : host.includes(':') ? `[${host}]` : host}:${port}`
}

function labelOf({ config, hosts }: Settings, login = loginOf(config)): string {
  const logins = hosts.length > 1 ? hosts.map((host) => loginOf({ ...config, ...host })) : [login]
  const { user, database } = login
  return `postgres://${user && `${encodeURIComponent(user)}@`}${logins.map(machineOf)}/${encodeURI(database)}`
}

function poolSettings(pool: PoolLike, more: pg.ClientConfig): Settings {
  // A pool hides its password from a spread.
  const own: pg.ClientConfig = { ...pool.options, password: (pool.options as pg.ClientConfig).password }
  const { connectionString: text, ...base } = { ...own, ...more }
  // As in the pool's own clients, the address replaces all of these, even those that it leaves out.
  const { host, port, user, password, database } = more
  return readSettings(text ?? '', text ? { ...base, host, port, user, password, database } : base, more.ssl)
}

/** The `queue` and `schema` of an address's query. */
export function namedIn(target: PostgresTarget): { queue?: string; schema?: string } {
  const { queue, schema } = queryOf(typeof target === 'string' || target instanceof URL ? String(target) : '')
  return { queue, schema }
}

export function openTarget(
  target: PostgresTarget,
  options: DatabaseOptions & { listen?: boolean },
): Database {
  const schema = chooseSchema(options.schema, namedIn(target).schema)
  const [listen, more] = [flag('listen', options.listen), (options.pg ?? {}) as pg.ClientConfig]
  const common = { schema, listen, migrates: flag('migrate', options.migrate) ?? true }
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
  const perHost = (settings: Settings): number =>
    numberOption('connectTimeout', options.connectTimeout, settings.connectTimeout ?? 5000)
  const inAll = (settings: Settings): number => perHost(settings) * settings.hosts.length

  function linkTo(settings: Settings, events: ConnectionEvents, pool?: PoolLike): Promise<Link> {
    if (settings.hosts.length === 1) return serverLink({ ...settings, pool, listen }, events)
    return firstHost(settings.hosts, perHost(settings), events, (host, own) =>
      serverLink({ ...settings, config: { ...settings.config, ...host }, pool, listen }, own),
    )
  }

  function shared(settings: Settings, events: ConnectionEvents): Link {
    // pg takes what the address leaves out from the environment.
    const config = { ...settings.config, ...loginOf(settings.config), queue: undefined, schema: undefined }
    const identity = {
      settings: [{ ...settings, config }, settings.config.password, listen],
      connectTimeout: inAll(settings),
    }
    return sharedLink(identity, (own) => linkTo(settings, own), events)
  }

  if (has('totalCount') && has('options')) {
    const pool = target as PoolLike
    const settings = poolSettings(pool, more)
    // Read again, as the pool does, since its certificates may have been renewed.
    const open: OpenLink = (events) => linkTo(poolSettings(pool, more), events, pool)
    const link = (events: ConnectionEvents): Link =>
      sharedLink({ owner: pool, settings: [more, listen], connectTimeout: inAll(settings) }, open, events)
    return { ...common, label: labelOf(settings), connectTimeout: inAll(settings), link }
  }
  if (typeof target !== 'string' && !(target instanceof URL)) {
    const given = has('query')
      ? 'a single client, which is for within()'
      : target instanceof Object
        ? 'this object'
        : quote(target)
    throw new AsirError('invalid', `postgres takes an address, a pg Pool or a PGlite, not ${given}`)
  }
  const text = String(target).trim()
  if (!/^postgres(ql)?:\/\//.test(text)) throw wrongAddress('does not begin with postgres://')
  if (more.connectionString && more.connectionString !== text)
    throw new AsirError(
      'invalid',
      'the option pg has a connectionString, which would take the place of the address',
    )
  const settings = readSettings(text, { ...more, connectionString: undefined }, more.ssl)
  const { config, hosts } = settings
  const connectTimeout = inAll(settings)
  if (hosts.length > 1)
    return { ...common, label: labelOf(settings), connectTimeout, link: (events) => shared(settings, events) }
  // pg takes port 0 for none, and would go to another server.
  let login = { ...loginOf(config), ...(String(config.port) === '0' && { port: 0 }) }
  let label = labelOf(settings, login)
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
        label = labelOf(settings, login)
      },
    },
    link(events) {
      if (login.port === 0) throw new Error('port 0 is only for startConduit')
      return shared({ ...settings, config: { ...config, port: login.port } }, events)
    },
  }
}
