import {
  AsirError,
  base64,
  describeError,
  type ErrorListener,
  encapsulate,
  json,
  LIMITS,
  type Message,
  type Payload,
  parseJson,
  quote,
  type Result,
  toMessage,
  toText,
  wrapError,
} from '@asir/core'
import { isError } from '@asir/core/driver'
import { statusOf } from './statuses.js'

export interface PlainAnswer {
  status: number
  body: string
}

const COPIER = json()
const PAIRS = ['FormData', 'Headers', 'URLSearchParams']

const HOLD_VALUES = ['metadata', 'continueWith']

/** A call that says `args` or `params` would run without its arguments. Other unknown fields do no harm. */
function refuseMisnamedArguments(fields: Record<string, unknown>): void {
  const stray = Object.keys(fields).find(
    (key) => !HOLD_VALUES.includes(key) && Object(fields[key]) === fields[key],
  )
  if (stray !== undefined)
    throw new AsirError(
      'decode',
      `the body has ${quote(stray)}, but a call's arguments go in a list named "arguments"`,
    )
}

/** Reads JSON that has no tags: a key such as `$date` is only a key. */
export function readPlainMessage(body: Payload, checkDepth: (fields: object) => void): Message {
  let fields: Record<string, unknown>
  try {
    const text = toText(body)
    fields = Object(parseJson(text[0] === '\ufeff' ? text.slice(1) : text, 8 * LIMITS.maxDepth))
  } catch (cause) {
    throw wrapError(cause, 'decode', 'the body is not JSON')
  }
  if (typeof fields.receiver !== 'string') {
    throw new AsirError(
      'decode',
      'the body must be {"receiver":"Service","selector":"method","arguments":[…]}',
    )
  }
  if (fields.arguments == null) refuseMisnamedArguments(fields)
  checkDepth(fields)
  return toMessage(fields.receiver, fields.selector, fields.arguments ?? [], fields)
}

function toPlain(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (typeof this[key] === 'string' || typeof this[key] === 'number') return value
  // `value` has been through a Buffer's own toJSON.
  if (this[key] instanceof Uint8Array) return base64().encode(this[key])
  if (typeof value === 'bigint' || value instanceof RegExp) return String(value)
  if (typeof value === 'symbol') return value.description
  if (typeof value === 'function') throw new AsirError('encode', 'it holds a function')
  if (value instanceof Blob) throw new AsirError('encode', 'it holds a Blob')
  if (Symbol.asyncIterator in Object(value)) throw new AsirError('encode', 'it holds a stream')
  if (value instanceof Map || value instanceof Set) return [...value]
  if (PAIRS.includes(Object(value)[Symbol.toStringTag])) return [...(value as Headers)]
  if (!isError(this[key])) return value
  // The round trip takes its credentials out.
  const error = COPIER.decode(COPIER.encode(this[key])) as Error
  return { ...error, name: error.name, message: error.message }
}

// Ends the walk of a cycle.
const DEEPEST_CHECKED = 32

/** True if `toPlain` would change nothing in it. JSON.stringify is over twice as fast without that. */
function needsNoHelp(value: unknown, depth: number): boolean {
  if (typeof value !== 'object')
    return typeof value !== 'bigint' && typeof value !== 'symbol' && typeof value !== 'function'
  if (value === null) return true
  if (depth === DEEPEST_CHECKED) return false
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Date.prototype) return true
  if ('toJSON' in value || Symbol.asyncIterator in value) return false
  if (prototype === Array.prototype) return (value as unknown[]).every((item) => needsNoHelp(item, depth + 1))
  if (prototype !== Object.prototype) return false
  for (const key in value) if (!needsNoHelp(value[key as keyof object], depth + 1)) return false
  return true
}

const isAboutShape = (cause: unknown): boolean =>
  cause instanceof Error &&
  /^(it holds a (function|Blob|stream)$|Converting circular structure)/.test(cause.message)

export function plainFailure(cause: unknown): PlainAnswer {
  return plainAnswer({ exception: { ...encapsulate(cause), stack: undefined } })
}

/** Throws code `encode`, in words that the caller may read. */
export function toPlainJson(value: unknown, onError?: ErrorListener): string {
  try {
    return JSON.stringify(value, needsNoHelp(value, 0) ? undefined : toPlain)
  } catch (cause) {
    const failure = (why: unknown): AsirError =>
      wrapError(why, 'encode', 'the method ran, but its answer is not JSON', true)
    if (isAboutShape(cause)) throw failure(describeError(cause))
    // What a getter or a `toJSON` threw has not been checked against `forwardable`, so it stays on the server.
    onError?.(failure(cause))
    throw failure('it threw while it was read; the server has logged why')
  }
}

export function plainAnswer({ result = null, exception }: Result, onError?: ErrorListener): PlainAnswer {
  try {
    if (!exception) return { status: 200, body: `${toPlainJson({ result }, onError)}\n` }
    const { name, message, stack, fields } = exception
    return {
      status: statusOf(exception),
      body: `${toPlainJson({ exception: { ...fields, name, message, stack } }, onError)}\n`,
    }
  } catch (failure) {
    return plainFailure(failure)
  }
}
