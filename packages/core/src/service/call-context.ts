import type { Fields } from '../values/fields.js'
import type { CallContext } from './current-call.js'

/** An object literal, of any realm, or one without a prototype. */
export function isLiteral(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

const { __lookupGetter__: getterOf } = Object.prototype as { __lookupGetter__?(key: string): unknown }

/** `Object.assign` would copy it whole, and run nothing. That is several times as fast as copying its descriptors. */
function isAssignable(fields: object): boolean {
  let count = 0
  for (const key in fields) {
    if (key === '__proto__' || getterOf?.call(fields, key) !== undefined) return false
    count++
  }
  return (
    count === Object.getOwnPropertyNames(fields).length && Object.getOwnPropertySymbols(fields).length === 0
  )
}

function copyOf(shared: object): Fields {
  if (isAssignable(shared)) return Object.assign({}, shared as Fields)
  const copy: Fields = {}
  for (const key of Reflect.ownKeys(shared)) {
    const field = Object.getOwnPropertyDescriptor(shared, key) as PropertyDescriptor
    // A getter stays lazy, and is bound to the original, so that a value which it caches there is shared.
    const kept = field.get ? { get: field.get.bind(shared) } : 'value' in field && { writable: true }
    Object.defineProperty(copy, key, { ...field, ...kept, configurable: true })
  }
  return copy
}

/** Copies the context, so that what middleware adds for one call does not reach the other calls of its request. */
export function ownContext(shared: CallContext | undefined): CallContext {
  if (shared === undefined) return {}
  // A class instance is shared instead, because a copy would lack its #private fields.
  return isLiteral(shared) ? copyOf(shared) : shared
}

/** A view of a class instance, which other calls share, with fields of its own in front. */
function overlay(shared: object, own: Fields): object {
  const holderOf = (key: PropertyKey): object => (Object.hasOwn(own, key) ? own : shared)
  return new Proxy(own, {
    get(_, key) {
      const holder = holderOf(key)
      const value: unknown = Reflect.get(holder, key)
      const isMethod = typeof value === 'function' && key !== 'constructor' && !Object.hasOwn(holder, key)
      return isMethod ? value.bind(shared) : value
    },
    has: (_, key) => key in holderOf(key),
    ownKeys: () => [...new Set([...Reflect.ownKeys(shared), ...Reflect.ownKeys(own)])],
    getOwnPropertyDescriptor(_, key) {
      const field = Object.getOwnPropertyDescriptor(holderOf(key), key)
      return field && { ...field, configurable: true }
    },
    set: (_, key, value) => Reflect.set(own, key, value),
    getPrototypeOf: () => Object.getPrototypeOf(shared),
  })
}

/** A context with more fields. The given one stays as it is. */
export function joinContext(context: CallContext, added: object): CallContext {
  if (!isLiteral(context)) return overlay(context, { ...added })
  if (isAssignable(context) && !Object.hasOwn(added, '__proto__')) return Object.assign({}, context, added)
  return Object.defineProperties(copyOf(context), Object.getOwnPropertyDescriptors({ ...added }))
}
