import { AsirError, checkOptions, quote } from '@asir/core'

/** The parameters after an address's `?`. */
export type Query = Readonly<Record<string, string | undefined>>

const KNOWN = [
  'queue schema',
  // pg reads these itself.
  'host port user password options application_name fallback_application_name client_encoding replication',
  'statement_timeout lock_timeout idle_in_transaction_session_timeout query_timeout connectionTimeoutMillis',
  'keepAlive keepAliveInitialDelayMillis enableChannelBinding',
  'ssl sslmode sslcert sslkey sslrootcert sslnegotiation uselibpqcompat',
  // libpq's and Prisma's, which are read here.
  'dbname connect_timeout channel_binding target_session_attrs keepalives keepalives_idle requiressl',
  'sslpassword ssl_min_protocol_version ssl_max_protocol_version sslaccept sslidentity pgbouncer',
  // They size Prisma's own pool and cache, of which the transport uses nothing.
  'connection_limit pool_timeout max_connection_lifetime max_idle_connection_lifetime statement_cache_size',
  // Supabase's marks for its own pooler.
  'supa workaround',
].flatMap((names) => names.split(' '))

/** What decides whom to trust, or where to go, and `pg` cannot do. Each has the values that ask for nothing. */
const UNMET: Readonly<Record<string, readonly string[]>> = {
  sslcrl: [],
  sslcrldir: [],
  require_auth: [],
  requirepeer: [],
  service: [],
  gssencmode: ['disable', 'prefer'],
  sslcertmode: ['allow'],
  sslsni: ['1'],
}

const NAMES = Object.fromEntries([...KNOWN, ...Object.keys(UNMET)].map((name) => [name, 1 as const]))

export function wrongParameter(query: Query, name: string, reason: string): AsirError {
  return new AsirError('invalid', `postgres cannot use ${name}=${quote(query[name])}: ${reason}`)
}

/** Refuses a demand that cannot be met, and warns of any other parameter that has no effect. */
export function checkParameters(query: Query): void {
  for (const [name, harmless] of Object.entries(UNMET))
    if (query[name] && !harmless.includes(query[name]))
      throw wrongParameter(query, name, 'the pg client has no such setting, and would connect without it')
  checkOptions('The address of postgres', query, NAMES)
}

export function choice<Value extends string>(
  query: Query,
  name: string,
  values: readonly Value[],
): Value | undefined {
  const value = values.find((each) => each === query[name])
  if (query[name] && !value) throw wrongParameter(query, name, `it must be one of ${values.join(', ')}`)
  return value
}

/** 0 when it is absent. */
export function wholeNumber(query: Query, name: string): number {
  if (!/^-?\d*$/.test(query[name] ?? '')) throw wrongParameter(query, name, 'it must be whole seconds')
  return Math.max(Number(query[name]) || 0, 0)
}
