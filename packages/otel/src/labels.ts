import { OTHER } from './conventions.js'

const LONGEST = 200

/** Gives a function that lets so many different values through, and calls any later one `_OTHER`. Each is a series to store. */
export function bounded(most: number): (value: unknown) => string {
  const seen = new Set<string>()
  return (value) => {
    if (typeof value !== 'string' || value.length > LONGEST) return OTHER
    if (seen.size < most) seen.add(value)
    return seen.has(value) ? value : OTHER
  }
}
