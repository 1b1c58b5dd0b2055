import { StatusError } from '@asir/core'
import { type Origins, originPolicy } from '@asir/core/driver'
import type { Incoming } from './ports.js'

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

export const forged = (): StatusError =>
  new StatusError(
    403,
    "another site cannot make this request with a visitor's credentials; add it to the server's origins",
  )

/** A page can post these types to any site without asking it first. */
export const needsNoPreflight = (type: string): boolean =>
  /^(text\/plain|multipart\/form-data|application\/x-www-form-urlencoded|$)/i.test(type)
