import type { Coder } from '../coders/coder.js'

function nestsWithin(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true
  if (levels === 0) return false
  if (Array.isArray(value)) return value.every((item) => nestsWithin(levels - 1, item))
  for (const key in value) if (!nestsWithin(levels - 1, value[key as keyof object])) return false
  return true
}

/** Gives a function that throws `too_large` for a parsed message that is nested deeper than the coder allows. */
export function depthCheck(coder: Coder): (fields: object) => void {
  // Asking the coder copies the message, so it is asked only about one that is deeper than any before.
  let allowed = 0
  return (fields) => {
    if (nestsWithin(allowed, fields)) return
    coder.stages?.flatten(fields, { depth: 2 })
    while (!nestsWithin(allowed, fields)) allowed++
  }
}
