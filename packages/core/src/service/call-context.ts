import { defineField, type Fields } from '../values/fields.js'
import type { CallContext } from './current-call.js'

/** An object literal, of any realm, or one without a prototype. */
export function isLiteral(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

function copyOf(shared: object): Fields {
  const copy: Fields = {}
  for (const key of Reflect.ownKeys(shared) as string[]) {
    const field = Object.getOwnPropertyDescriptor(shared, key) as PropertyDescriptor
    if (field.enumerable && 'value' in field && !(key in copy)) copy[key] = field.value
    // A getter stays lazy, and is bound to the original, so that a value which it caches there is shared.
    else if (field.get)
      Object.defineProperty(copy, key, { ...field, get: field.get.bind(shared), configurable: true })
    else defineField(copy, key, field.value, field.enumerable)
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
  if (!isLiteral(context)) return overlay(context, copyOf(added))
  const joined = copyOf(context)
  for (const key of Reflect.ownKeys(added) as string[]) {
    // A plain assignment would run a setter, or fail on a getter.
    if (key in joined) defineField(joined, key, (added as Fields)[key])
    else joined[key] = (added as Fields)[key]
  }
  return joined
}
