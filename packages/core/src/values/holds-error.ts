import { contentsOf, isPlainData } from './contents.js'
import { type Fields, isError } from './fields.js'

// Most values are smaller than this, and are searched without a record of the objects that were seen.
const UNRECORDED_STEPS = 10_000
const UNRECORDED_DEPTH = 16

class Search {
  #steps = 0
  #seen: Set<object> | undefined

  finds(value: unknown, depth: number): boolean {
    if (typeof value !== 'object' || value === null) return false
    if (++this.#steps > UNRECORDED_STEPS || depth > UNRECORDED_DEPTH) this.#seen ??= new Set()
    if (this.#seen && this.#seen.size === this.#seen.add(value).size) return false
    const isPlain = isPlainData(value)
    if (!isPlain && isError(value)) return true
    if (!isPlain || Array.isArray(value))
      return (isPlain ? (value as unknown[]) : contentsOf(value)).some((item) => this.finds(item, depth + 1))
    for (const key in value) if (this.finds((value as Fields)[key], depth + 1)) return true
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
