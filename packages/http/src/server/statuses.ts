import { type AsirErrorCode, type EncapsulatedException, encapsulate } from '@asir/core'

const STATUSES: Partial<Record<AsirErrorCode, number>> = {
  decode: 400,
  invalid: 400,
  signature: 401,
  not_found: 404,
  too_large: 413,
  overloaded: 503,
  unavailable: 503,
}

/** The HTTP status for an error, or for a Result's exception. */
export function statusOf(failure: unknown): number {
  const { name, fields = {} } =
    failure instanceof Error ? encapsulate(failure) : (failure as EncapsulatedException)
  const own = fields.status ?? fields.statusCode
  if (typeof own === 'number' && Number.isInteger(own) && own >= 400 && own < 600) return own
  return (
    (name === 'AsirError' && fields.mayHaveRun === false && STATUSES[fields.code as AsirErrorCode]) || 500
  )
}
