import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import type { Peer } from '../transport/transport.js'

type ResponseHeaders = Record<string, string>
type Incoming = { readonly method: string; readonly peer: Required<Pick<Peer, 'headers'>> }

/** The other origins whose pages may call a server, such as `https://app.example.com` or `https://*.example.com`, or `'*'` for all. */
export type Origins = '*' | readonly string[]

function hostOf(origin: string): string | undefined {
  return URL.canParse(origin) ? new URL(origin).host : undefined
}

/** Returns a function that gives a request's CORS headers, or undefined when its origin is not allowed. */
export function originPolicy(origins: Origins = []): (request: Incoming) => ResponseHeaders | undefined {
  const listed = [origins].flat().map((origin) => {
    if (origin === '*') return origin
    const host = hostOf(origin)
    if (host && !host.replace(/^\*\./, '').includes('*')) return `${new URL(origin).protocol}//${host}`
    throw new AsirError(
      'invalid',
      `origins takes '*' or origins such as https://app.example.com or https://*.example.com, not ${quote(origin)}`,
    )
  })
  const wildcards = listed.filter((origin) => origin.includes('//*.')).map((origin) => origin.split('*'))
  const isListed = (origin: string): boolean =>
    listed.includes(origin) ||
    wildcards.some(([scheme = '', rest = '']) => origin.startsWith(scheme) && origin.endsWith(rest))
  const none: ResponseHeaders = {}
  return ({ method, peer: { headers } }) => {
    const { origin } = headers
    if (origin === undefined) return none
    const allowed: ResponseHeaders = { vary: 'origin' }
    if (origin !== '*' && isListed(origin)) {
      allowed['access-control-allow-origin'] = origin
      allowed['access-control-allow-credentials'] = 'true'
    } else if (listed.includes('*')) {
      allowed['access-control-allow-origin'] = '*'
    } else {
      const site = headers['sec-fetch-site']
      if (site) return site === 'same-origin' ? none : undefined
      // HTTP/2 has no Host header, and `Origin: null` has no host, so two that are missing are no match.
      const host = hostOf(origin)
      return host && host === (headers[':authority'] ?? headers.host)?.toLowerCase() ? none : undefined
    }
    if (method !== 'OPTIONS') return allowed
    allowed['access-control-allow-headers'] = headers['access-control-request-headers'] ?? ''
    allowed['access-control-max-age'] = '600'
    return allowed
  }
}
