import { type Origins, originPolicy } from '@asir/core/driver'
import type { Incoming } from '../server/ports.js'

/**
 * Gives a function that tells whether another site has made a browser send a request with its visitor's credentials.
 * `origins` alone would miss two kinds: an image or a link names no origin, and a form passes under `'*'`.
 */
export function forgeryCheck(origins: Origins = []): (request: Incoming) => boolean {
  const trusted = originPolicy([origins].flat().filter((origin) => origin !== '*'))
  return ({ method, peer: { headers } }) => {
    const { cookie, authorization, origin, referer = '' } = headers
    // A browser adds Basic credentials by itself, as it does cookies.
    if (cookie === undefined && !(authorization && /^(basic|digest|negotiate|ntlm) /i.test(authorization)))
      return false
    const site = headers['sec-fetch-site']
    if (site === 'same-origin' || site === 'none') return false
    const from = origin ?? (URL.canParse(referer) ? new URL(referer).origin : undefined)
    // Only a browser sends any of these headers.
    if (from === undefined) return site !== undefined
    return trusted({ method, peer: { headers: { ...headers, origin: from } } }) === undefined
  }
}
