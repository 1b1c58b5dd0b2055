import { AsirError, quote } from '@asir/core'
import type { Headers } from './http-client.js'

/** Checks the user's headers, so that a line break in a value cannot start another header. */
export function requestHeaders(
  given: Readonly<Record<string, string | undefined>> | undefined,
  contentType: string,
): Headers {
  const headers: Record<string, string> = {}
  for (const [name, value] of Object.entries(given ?? {})) {
    if (value === undefined) continue
    if (
      !/^[\w!#$%&'*+.^`|~-]+$/.test(name) ||
      typeof value !== 'string' ||
      /[^\t\x20-\x7e\x80-\xff]/.test(value)
    ) {
      throw new AsirError(
        'invalid',
        `the header ${quote(name)} needs a plain name and a value of Latin-1 text on one line`,
      )
    }
    headers[name.toLowerCase()] = value
  }
  headers['content-type'] = contentType
  return headers
}
