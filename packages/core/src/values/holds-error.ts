import { registeredClass } from './class-registry.js'
import { type Fields, isError } from './fields.js'

// Most values are smaller than this, and are searched without a record of the objects that were seen.
const UNRECORDED_STEPS = 10_000
const UNRECORDED_DEPTH = 16

/** What travels of an object that is neither a list nor plain data. */
function contentsOf(value: object): unknown {
  if (value instanceof Date || ArrayBuffer.isView(value) || Symbol.asyncIterator in value) return undefined
  const registered = registeredClass(value)
  if (registered) return registered.encode ? registered.encode(value) : { ...value }
  const json: unknown = typeof (value as Fields).toJSON === 'function' ? (value as Date).toJSON() : value
  if (json !== value) return json
  return /Map|Set/.test(Object.prototype.toString.call(value)) ? [...(value as Set<unknown>)] : { ...value }
}

class Search {
  #steps = 0
  #seen: Set<object> | undefined

  finds(value: unknown, depth: number): boolean {
    if (typeof value !== 'object' || value === null) return false
    if (++this.#steps > UNRECORDED_STEPS || depth > UNRECORDED_DEPTH) this.#seen ??= new Set()
    if (this.#seen && this.#seen.size === this.#seen.add(value).size) return false
    if (Array.isArray(value)) return value.some((item) => this.finds(item, depth + 1))
    const isPlain = Object.getPrototypeOf(value) === Object.prototype
    if (!isPlain && isError(value)) return true
    const isData = isPlain && typeof (value as Fields).toJSON !== 'function'
    const contents = isData ? value : contentsOf(value)
    if (!isData && Object.getPrototypeOf(contents ?? 0) !== Object.prototype)
      return this.finds(contents, depth + 1)
    for (const key in contents as Fields) if (this.finds((contents as Fields)[key], depth + 1)) return true
    return false
  }
}

/** Whether an Error would travel inside a value. False for one that throws as it is read, which its coder reports. */
export function holdsError(value: unknown): boolean {
  try {
    return typeof value === 'object' && new Search().finds(value, 0)
  } catch {
    return false
  }
}
