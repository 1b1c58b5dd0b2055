import '@asir/core/bundled'
import { readFileSync } from 'node:fs'
import type { ConnectionOptions } from 'node:tls'
import { describeError } from '@asir/core'
import pg from 'pg'
import { choice, type Query, wrongParameter } from './parameters.js'

type Ssl = pg.ClientConfig['ssl']

const VERSIONS = ['TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3'] as const

function fieldsOf(ssl: unknown): ConnectionOptions {
  if (ssl === 'no-verify') return { rejectUnauthorized: false }
  if (typeof ssl !== 'object' || ssl === null) return {}
  // pg hides the key from a spread.
  return { ...ssl, ...('key' in ssl && { key: (ssl as ConnectionOptions).key }) }
}

function identityIn(query: Query, path: string): Buffer {
  try {
    return readFileSync(path)
  } catch (cause) {
    throw wrongParameter(query, 'sslidentity', describeError(cause))
  }
}

/** `named` is what `pg` made of the address, and would put in the place of the option `given`. */
export function tlsOf(query: Query, named: unknown, given: Ssl): Ssl {
  if (query.sslrootcert === 'system' && /^(disable|no-verify)$/.test(query.sslmode ?? ''))
    throw wrongParameter(query, 'sslmode', 'sslrootcert=system needs verify-full')
  choice(query, 'sslmode', ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'])
  const accept = choice(query, 'sslaccept', ['strict', 'accept_invalid_certs'])
  const minVersion = choice(query, 'ssl_min_protocol_version', VERSIONS)
  const maxVersion = choice(query, 'ssl_max_protocol_version', VERSIONS)
  const isOff = named === false || named === 'false'
  if (isOff && query.requiressl === '1')
    throw wrongParameter(query, 'requiressl', 'the address also turns TLS off')
  if (isOff) return false
  // Without either, pg goes by PGSSLMODE and its defaults.
  const own: unknown = named ? given : (given ?? new pg.Client().ssl)
  if (!named && !own && accept !== 'strict' && !query.sslidentity && query.requiressl !== '1') return given

  const ssl = { ...fieldsOf(own), ...fieldsOf(named) }
  const verifies = query.sslmode?.startsWith('verify-') || query.sslrootcert === 'system'
  if (verifies && ssl.rejectUnauthorized === false) ssl.rejectUnauthorized = true
  else if (accept && !verifies) ssl.rejectUnauthorized = accept === 'strict'
  // To Prisma, sslcert is the server's authority. Without a key it could not be the client's certificate.
  if (accept && query.sslcert && !ssl.key) [ssl.ca, ssl.cert] = [ssl.ca ?? ssl.cert, undefined]
  if (query.sslidentity) ssl.pfx = identityIn(query, query.sslidentity)
  if (query.sslpassword) ssl.passphrase = query.sslpassword
  return { ...ssl, ...(minVersion && { minVersion }), ...(maxVersion && { maxVersion }) }
}
