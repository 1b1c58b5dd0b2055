import { registeredClass } from './class-registry.js'
import { type Fields, isError } from './fields.js'

const HOLDS_ITEMS = /^(Map|Set|FormData|Headers|URLSearchParams)$/

/** Its fields or items are all that travels of it, so a walk can read them itself. */
export function isPlainData(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  return (
    (prototype === Array.prototype || prototype === Object.prototype) &&
    typeof (value as Fields).toJSON !== 'function'
  )
}

/** The keys and values that travel for an object, without encoding it. It may run a user's `encode` or `toJSON`. */
export function contentsOf(value: object): readonly unknown[] {
  const registered = registeredClass(value)
  if (registered?.encode) return [registered.encode(value)]
  if (value instanceof Date || ArrayBuffer.isView(value) || Symbol.asyncIterator in value) return []
  if (value instanceof RegExp || value instanceof URL) return [String(value)]
  if (!registered && !isError(value) && typeof (value as Fields).toJSON === 'function') {
    const json: unknown = (value as Date).toJSON()
    if (json !== value) return [json]
  }
  if (Array.isArray(value)) return value
  const tag = String((value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag])
  if (HOLDS_ITEMS.test(tag))
    return tag === 'Set' ? [...(value as Set<unknown>)] : [...(value as Headers)].flat()
  const keys = isError(value) ? Object.getOwnPropertyNames(value) : Object.keys(value)
  return [keys.join(''), ...keys.map((key) => (value as Fields)[key])]
}
