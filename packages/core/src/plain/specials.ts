import { fromBase64, NodeBuffer } from '../base/payload.js'
import { checkKeys } from '../values/colliding-keys.js'
import type { Special } from './json-schema.js'

// A query that was not escaped has a space for the `+`.
const INSTANT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+ -]\d\d:?\d\d)?)?$/i
const BASE64 = /^[\w+/-]*={0,2}$/

function toDate(text: string): Date | undefined {
  const [, day, time = '00:00', zone = 'Z'] = INSTANT.exec(text) ?? []
  const date = new Date(`${day}T${time}${zone.replace(' ', '+').toUpperCase()}`)
  // JavaScript takes the 31st of February for a day in March.
  return Number.isNaN(date.getTime()) || new Date(`${day}T00:00Z`).toJSON().slice(0, 10) !== day
    ? undefined
    : date
}

function toBytes(text: string): Uint8Array | undefined {
  if (!BASE64.test(text) || text.replace(/=+$/, '').length % 4 === 1) return undefined
  return Uint8Array.from(fromBase64(text.replaceAll('-', '+').replaceAll('_', '/')))
}

const FROM_TEXT: Partial<Record<Special, (text: string) => unknown>> = {
  Date: toDate,
  // Reading more digits takes long.
  bigint: (text) => (/^-?\d{1,1000}$/.test(text) ? BigInt(text) : undefined),
  Uint8Array: toBytes,
  Buffer(text) {
    const bytes = toBytes(text)
    return bytes && NodeBuffer?.from(bytes.buffer)
  },
  ArrayBuffer: (text) => toBytes(text)?.buffer,
  URL: (text) => (URL.canParse(text) ? new URL(text) : undefined),
}

/** The value that a plain form stands for, or else that same form. */
export function special(kind: Special, value: unknown): unknown {
  if (typeof value === 'string') return FROM_TEXT[kind]?.(value) ?? value
  if (kind === 'bigint' && Number.isSafeInteger(value)) return BigInt(value as number)
  if (!Array.isArray(value)) return value
  const isMap = kind === 'Map' && value.every((pair) => Array.isArray(pair) && pair.length === 2)
  if (!isMap && kind !== 'Set') return value
  checkKeys(isMap ? value.map(([key]) => key) : value)
  return isMap ? new Map(value) : new Set(value)
}
