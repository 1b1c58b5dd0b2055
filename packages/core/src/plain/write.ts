import { AsirError, describeError, wrapError } from '../base/asir-error.js'
import { toBase64 } from '../base/payload.js'
import { json } from '../coders/json.js'
import type { ErrorListener } from '../transport/transport.js'
import { registeredClass } from '../values/class-registry.js'
import { isError } from '../values/fields.js'

const PAIRS = ['FormData', 'Headers', 'URLSearchParams']

function toPlain(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (typeof this[key] === 'string' || typeof this[key] === 'number') return value
  // `value` has been through a Buffer's own toJSON.
  if (this[key] instanceof Uint8Array) return toBase64(this[key])
  if (value instanceof ArrayBuffer) return toBase64(new Uint8Array(value))
  if (typeof value === 'bigint' || value instanceof RegExp) return String(value)
  if (typeof value === 'symbol') return value.description
  if (typeof value === 'function') throw new AsirError('encode', 'it holds a function')
  if (value instanceof Blob) throw new AsirError('encode', 'it holds a Blob')
  if (Symbol.asyncIterator in Object(value)) throw new AsirError('encode', 'it holds a stream')
  if (value instanceof Map || value instanceof Set) return [...value]
  if (PAIRS.includes(Object(value)[Symbol.toStringTag])) return [...(value as Headers)]
  const tag = Object(value)[Symbol.toStringTag]
  if (tag === 'Promise' || tag === 'Response') throw new AsirError('encode', `it holds a ${tag}`)
  if (!isError(this[key])) {
    // As over any other transport, a class's `encode` decides which of its fields leave, unless `toJSON` has.
    const encode = value === this[key] && Object(value) === value && registeredClass(value as object)?.encode
    if (!encode) return value
    const state = encode(value as never)
    return toPlain.call({ state }, 'state', Object(state).toJSON?.() ?? state)
  }
  // The round trip takes its credentials out.
  const copier = json()
  const error = copier.decode(copier.encode(this[key])) as Error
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
  /^(it holds a (function|Blob|stream|Promise|Response)$|Converting circular structure)/.test(cause.message)

/** A value as JSON without tags. Throws code `encode`, in words that the caller may read. */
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
