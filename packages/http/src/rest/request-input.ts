import { AsirError, LIMITS, parseJson, quote, StatusError, toText, wrapError } from '@asir/core'
import { type Route, Text } from '@asir/core/plain'
import type { Incoming } from '../server/ports.js'
import { addField, type Fields } from './fields.js'
import { type BodyLimits, readMultipart } from './multipart.js'

export type BodyKind = 'none' | 'json' | 'multipart'

/** Throws a 415 for a body that no route takes. */
export function bodyKind({ method, peer: { headers } }: Incoming): BodyKind {
  const { 'content-type': type, 'content-length': length } = headers
  if (method === 'GET' || method === 'HEAD' || length === '0') return 'none'
  if (type === undefined && length === undefined && !headers['transfer-encoding']) return 'none'
  if ((headers['content-encoding'] ?? 'identity') !== 'identity')
    throw new StatusError(415, 'Send the body without a Content-Encoding')
  if (/^application\/([\w.-]+\+)?json\s*(;|$)/i.test(type ?? '')) return 'json'
  if (/^multipart\/form-data\s*;/i.test(type ?? '')) return 'multipart'
  throw new StatusError(
    415,
    `Send the body with the Content-Type application/json or multipart/form-data, not ${quote(type ?? 'none')}`,
  )
}

/** Gives the body's value, which is undefined for an empty one, and its size without any files. */
export async function readBody(
  request: Incoming,
  kind: BodyKind,
  limits: BodyLimits,
): Promise<[unknown, number]> {
  if (kind === 'multipart') return [await readMultipart(request, limits), 0]
  const text = toText(await request.body(limits.maxPayload))
  try {
    return [
      text === '' ? undefined : parseJson(text[0] === '\ufeff' ? text.slice(1) : text, 8 * LIMITS.maxDepth),
      text.length,
    ]
  } catch (cause) {
    throw wrapError(cause, 'decode', 'the body is not JSON')
  }
}

function unescaped(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text
  } catch {
    throw new AsirError('decode', `the path has a bad escape in ${quote(text)}`)
  }
}

/** A request's parts as one plain input. The path names what a request is about, so it wins, and the body wins over the query. */
export function joinInput(
  route: Route,
  parameters: Readonly<Record<string, string>>,
  query: string,
  kind: BodyKind,
  body: unknown,
): unknown {
  const parameter = (name: string): Text => new Text(unescaped(parameters[name] as string))
  if (route.source === 'parameter') return parameter(route.parameters[0] as string)
  if (route.source === 'body') return kind === 'multipart' ? Object.values(body as Fields)[0] : body
  if (body !== undefined && (typeof body !== 'object' || body === null || Array.isArray(body))) {
    // The schema says what is wrong with it, unless it would then lack the path's fields.
    if (route.parameters.length === 0) return body
    throw new AsirError('decode', `the body must be an object, not ${quote(body)}`)
  }
  let fields = (query === '' && body ? body : {}) as Fields
  if (query !== '') {
    for (const [name, value] of new URLSearchParams(query)) addField(fields, name, value)
    if (body) fields = { ...fields, ...body }
  }
  // An empty list leaves no trace in a query or a form.
  if (kind === 'multipart' || route.verb === 'GET') for (const name of route.lists) fields[name] ??= []
  for (const name of route.parameters) fields[name] = parameter(name)
  return fields
}
