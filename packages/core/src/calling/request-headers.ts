import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'

type HeaderValue = string | number | readonly string[] | null | undefined

/** Headers as programs have them: an object, such as those of Node's request, or a `Headers`, a Map or a list of pairs. */
export type GivenHeaders =
  { readonly [name: string]: HeaderValue } | Iterable<readonly [string, HeaderValue] | readonly string[]>

/** They describe a body or a connection, and the caller has its own. */
const OF_ANOTHER_REQUEST =
  /^(:.*|content-(length|encoding)|(transfer|accept)-encoding|expect|upgrade|keep-alive|te|trailer|proxy-connection|http2-settings|sec-websocket-(key|version|extensions))$/

function entriesOf(given: GivenHeaders): [string, unknown][] {
  const entries: unknown[] =
    typeof given !== 'object' ? [given] : Symbol.iterator in given ? [...given] : Object.entries(given)
  if (entries.every(Array.isArray)) return entries.map(([name, value]) => [String(name).toLowerCase(), value])
  throw new AsirError(
    'invalid',
    `headers takes an object, a Headers, a Map or a list of pairs, not ${quote(given)}`,
  )
}

/**
 * Checks a user's headers, so that a line break in a value cannot start another. Of an incoming request's headers, it
 * leaves out those that would send the call astray.
 */
export function requestHeaders(given: GivenHeaders | null | undefined): Record<string, string> {
  const entries = entriesOf(given ?? {})
  const headers = new Map<string, string>()
  for (const [name, value] of entries) {
    if (value === undefined || value === null || OF_ANOTHER_REQUEST.test(name)) continue
    const values = [headers.get(name) ?? [], value].flat()
    const text = values.join(name === 'cookie' ? '; ' : ', ')
    const isText = values.every((each) => typeof each === 'string' || typeof each === 'number')
    if (!isText || !/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t\x20-\x7e\x80-\xff]/.test(text))
      throw new AsirError(
        'invalid',
        `the header ${quote(name)} needs a plain name and a value of Latin-1 text on one line`,
      )
    headers.set(name, text)
  }
  // A `host` that stands alone is meant. Beside a client's own headers, it names the server that the client called.
  const host = entries.find(([name]) => name === 'host' || name === ':authority')?.[1]
  if (host && entries.some(([name]) => /^(connection|accept)$/.test(name) || OF_ANOTHER_REQUEST.test(name))) {
    for (const name of ['host', 'connection', 'sec-websocket-protocol']) headers.delete(name)
    // Another site's origin stays, so that the next server can refuse it.
    if (headers.get('origin')?.endsWith(`//${host}`)) headers.delete('origin')
  }
  return Object.fromEntries(headers)
}

/** The Basic `authorization` header for a URL's user and password, if it has them. */
export function credentialsOf({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {}
  const toByte = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16))
  return { authorization: `Basic ${btoa(`${username}:${password}`.replace(/%([\da-f]{2})/gi, toByte))}` }
}
