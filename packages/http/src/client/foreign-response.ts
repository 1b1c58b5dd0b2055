import { AsirError, type AsirErrorCode } from '@asir/core'

const CODES: Record<number, AsirErrorCode> = {
  404: 'not_found',
  405: 'not_found',
  408: 'unavailable',
  413: 'too_large',
  429: 'overloaded',
}

/** The error for a response that ASIR did not write, such as a proxy's page. */
export function foreignResponse(status: number, body: Uint8Array): AsirError {
  const words = new TextDecoder()
    .decode(body.subarray(0, 2000))
    .replace(/<[^>]*>/g, ' ')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
  const text = `the answer was HTTP ${status}, not an ASIR reply${words && `: ${words.slice(0, 200)}`}`
  // A proxy can answer 502, 503 or 504 after the method has run. So can a gateway that answers 303, which means that
  // the request was carried out.
  return new AsirError(
    status > 499 ? 'connection_lost' : status < 300 ? 'decode' : (CODES[status] ?? 'invalid'),
    text,
    { mayHaveRun: status > 499 || status < 300 || status === 303, status: status > 399 ? status : 0 },
  )
}
