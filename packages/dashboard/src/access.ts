import { createHash, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { AsirError, StatusError } from '@asir/core'

/** Gives a true value for a request that may go on. A false one, an error or a Response answers 403, or 401 if that is its `status`. */
export type Authorize<Request extends IncomingMessage = IncomingMessage> = (
  request: Request,
  response: ServerResponse,
) => unknown

/** Only a script can set this header, and another site's script needs a CORS preflight first. */
const OWN_HEADER = 'x-asir-dashboard'

const digest = (text: string | Buffer): Buffer => createHash('sha256').update(text).digest()

/** An `authorize` that has the browser ask for a name and password. Use it over HTTPS. */
export function basicAuth(user: string, password: string): Authorize {
  if (![user, password].every((text) => typeof text === 'string' && text !== ''))
    throw new AsirError('invalid', 'basicAuth needs a user and a password that are not empty')
  const wanted = digest(`${user}:${password}`)
  return (request, response) => {
    const [, given = ''] = /^Basic +(\S+)$/i.exec(request.headers.authorization ?? '') ?? []
    if (timingSafeEqual(digest(Buffer.from(given, 'base64')), wanted)) return true
    response.setHeader('www-authenticate', 'Basic realm="ASIR", charset="UTF-8"')
    throw new StatusError(401, 'Log in to see this dashboard')
  }
}

/**
 * The host's own CORS settings may let any site set a header, so the origin that the browser reports is checked too.
 */
export function isFromOwnPage({ headers }: IncomingMessage): boolean {
  if (headers[OWN_HEADER] === undefined) return false
  if (headers['sec-fetch-site'] !== undefined) return headers['sec-fetch-site'] === 'same-origin'
  // Browsers leave that header out over plain HTTP.
  if (headers.origin === undefined) return true
  return URL.canParse(headers.origin) && new URL(headers.origin).host === headers.host?.toLowerCase()
}
