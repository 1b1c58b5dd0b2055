import { AsirError } from './asir-error.js'

/** The defaults of the options of the same names, and the bytes of calls that a server holds for later. */
export const LIMITS = Object.freeze({
  maxPayload: 16 * 1024 * 1024,
  maxDepth: 256,
  maxCalls: 1024,
  maxBuffered: 100_000,
  maxHeldBytes: 256 * 1024 * 1024,
  timeout: 30_000,
  grace: 10_000,
})

/**
 * A batch of calls or Results leaves once it has this many, without waiting for the end of the tick, so that the other
 * end can start while this one goes on.
 */
export const BATCH_CALLS = 32

/** Returns a numeric option, or `fallback` when it is absent. Refuses it by name when it is below `min`. */
export function numberOption(name: string, value: number | undefined, fallback: number, min = 1): number {
  if (value === undefined) return fallback
  if (typeof value === 'number' && value >= min) return value
  throw new AsirError('invalid', `${name} must be a number of at least ${min}, not ${quote(value)}`)
}

/** Shows a value from outside in a message: on one line, and short. */
export function quote(value: unknown): string {
  if (typeof value === 'string')
    return printable(JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value))
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  return Array.isArray(value) ? 'an array' : 'an object'
}

/** Escapes control characters, so that text stays on one line of a log and cannot send commands to a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (character) =>
    character === '\n' ? '\\n' : escapeUnit(character),
  )
}

export function escapeUnit(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}
