import type { AsirErrorCode, ValidationIssue } from '../base/asir-error.js'
import { encapsulate } from '../message/exception.js'
import type { EncapsulatedException } from '../message/message.js'
import { summary } from '../middleware/schemas.js'
import { type Class, registeredPrototype } from '../values/class-registry.js'
import { formatPath } from '../values/fields.js'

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

/** An error as RFC 9457 has it, with the error's own fields beside these. */
export interface Problem {
  readonly type: string
  readonly title: string
  readonly name: string
  readonly status: number
  readonly detail: string
  /** For bad input. Each `path` begins inside the input, such as `tags[1]`. */
  readonly issues?: readonly ValidationIssue[]
  readonly [field: string]: unknown
}

/** The name under which an error of this class travels. */
export const errorNameOf = (given: Class): string =>
  (registeredPrototype(given.prototype)?.name ?? given.name).replace(/^asir\./, '')

/** What a server has let its caller learn of an error, without the stack. It is named by the nearest of the `declared` classes. */
export function toProblem(exception: EncapsulatedException, declared: readonly Class[] = []): Problem {
  const { classes = [], fields: { mayHaveRun: _, ...fields } = {}, message } = exception
  const names = declared.map(errorNameOf)
  const name = classes.find((each) => names.includes(each)) ?? exception.name
  const found =
    name === 'AsirError' && Array.isArray(fields.issues) ? (fields.issues as ValidationIssue[]) : undefined
  const issues = found?.map((issue) => ({ ...issue, path: formatPath(issue.keys ?? []) }))
  const detail = issues
    ? summary(issues.map((issue) => ({ ...issue, path: issue.path || 'the input' })))
    : message
  const own = {
    type: `urn:asir:error:${encodeURIComponent(name)}`,
    title: name,
    name,
    status: statusOf(exception),
    detail,
  }
  return { ...own, ...fields, ...own, ...(issues && { issues }) }
}
