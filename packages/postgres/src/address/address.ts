import '@asir/core/bundled'
import { AsirError, describeError } from '@asir/core'
import type pg from 'pg'
import { parse } from 'pg-connection-string'
import { checkParameters, choice, type Query, wholeNumber } from './parameters.js'
import { tlsOf } from './tls.js'

export type Host = Pick<pg.ClientConfig, 'host' | 'port'>

/** What an address and the options of `pg` say together. */
export interface Settings {
  /** For `pg`, with the first host. */
  readonly config: pg.ClientConfig
  /** In the order in which to try them. */
  readonly hosts: readonly Host[]
  /** For each host, in ms. */
  readonly connectTimeout: number | undefined
  readonly needsBinding: boolean
  /** A server that takes no writes is passed over. */
  readonly needsPrimary: boolean
  /** The address says that a pooler stands in front of the server. */
  readonly isPooled: boolean
}

export const wrongAddress = (reason: string): AsirError =>
  new AsirError('invalid', `The address ${reason}; write postgres://user:password@host:port/database`)

export const queryOf = (text: string): Query =>
  Object.fromEntries(new URLSearchParams(/\?([^#]*)/.exec(text)?.[1]))

/** As `pg` reads it, once libpq's forms that it would fail on are out of the way. */
function parsed(text: string, query: Query): Record<string, unknown> {
  const [, start = '', hosts = '', rest = ''] = /^(\w+:\/\/(?:[^/?#]*@)?)([^/?#]*)(.*)$/s.exec(text) ?? []
  const hasSeveral = hosts.includes(',')
  let plain = hasSeveral ? `${start}several${rest}` : text
  // Node has the public authorities already. As in libpq, they are trusted only with the host's name.
  if (query.sslrootcert === 'system') plain = plain.replace(/#.*|$/s, '&sslrootcert=&sslmode=verify-full')
  try {
    const config: Record<string, unknown> = { ...parse(plain) }
    if (hasSeveral) {
      const pairs = hosts.split(',').map((pair) => /^\[?(.*?)\]?(?::(\d*))?$/s.exec(pair) ?? [])
      config.host = query.host || pairs.map(([, host = '']) => decodeURIComponent(host)).join()
      config.port = query.port || pairs.map(([, , port]) => port).join()
    }
    return Object.fromEntries(Object.entries(config).filter(([, value]) => value !== '' && value !== null))
  } catch (cause) {
    // The cause would show the password.
    throw wrongAddress(`cannot be read: ${describeError(cause)}`)
  }
}

function hostsOf({ host, port }: Host): Host[] {
  const [hosts, ports] = [String(host ?? '').split(','), String(port ?? '').split(',')]
  if (hosts.length === 1 && ports.length === 1) return [{ host, port }]
  if (ports.length > 1 && ports.length !== hosts.length)
    throw wrongAddress(`has ${ports.length} ports for ${hosts.length} hosts`)
  if (hosts.some((name) => /^[^/:]*:[^:]*$/.test(name)) || ports.some((number) => !/^\d*$/.test(number)))
    throw wrongAddress('has a port that is not a number')
  return hosts.map((name, at) => ({
    host: name || undefined,
    port: Number(ports[at] ?? ports[0]) || undefined,
  }))
}

/** The address overrides what it names of `base`. Only `ssl` is merged with its TLS settings. */
export function readSettings(text: string, base: pg.ClientConfig, ssl: pg.ClientConfig['ssl']): Settings {
  const query = queryOf(text)
  checkParameters(query)
  const named = text ? parsed(text, query) : {}
  const config: pg.ClientConfig = { ...base, ...named }
  config.ssl = tlsOf(query, named.ssl, named.ssl === undefined ? base.ssl : ssl)
  if (query.dbname) config.database = query.dbname
  if (query.keepalives) config.keepAlive = query.keepalives !== '0'
  if (query.keepalives_idle) config.keepAliveInitialDelayMillis = 1000 * wholeNumber(query, 'keepalives_idle')

  const modes = ['disable', 'prefer', 'require']
  const binding = choice(query, 'channel_binding', modes) ?? choice(process.env, 'PGCHANNELBINDING', modes)
  const hosts = hostsOf(config)
  const wanted = choice(query, 'target_session_attrs', ['any', 'read-write', 'primary']) ?? 'any'
  return {
    config: {
      ...config,
      ...hosts[0],
      ...(binding && { enableChannelBinding: binding !== 'disable' }),
      // pg's own timer would blame the server for a busy event loop.
      connectionTimeoutMillis: 0,
    },
    hosts,
    connectTimeout:
      1000 * wholeNumber(query, 'connect_timeout') || Number(config.connectionTimeoutMillis) || undefined,
    needsBinding: binding === 'require',
    needsPrimary: hosts.length > 1 || wanted !== 'any',
    isPooled: query.pgbouncer === 'true',
  }
}
