import { createHash } from 'node:crypto'
import { AsirError, quote } from '@asir/core'

export const DEFAULT_NAME = 'asir'

const LONGEST_KEY = 200
// PostgreSQL cuts a longer name short, without an error.
const LONGEST_IDENTIFIER = 63

const digest = (text: string): string => createHash('sha256').update(text).digest('hex')

function checkText(option: string, name: unknown, longest: number): string {
  const isText = typeof name === 'string' && name !== '' && !name.includes('\0') && name.isWellFormed()
  if (isText && Buffer.byteLength(name) <= longest) return name
  throw new AsirError(
    'invalid',
    `${option} must be one name of 1 to ${longest} bytes, without NUL, not ${quote(name)}`,
  )
}

export const checkQueue = (name: unknown = DEFAULT_NAME): string => checkText('queue', name, LONGEST_KEY)

export function checkSchema(given: unknown = DEFAULT_NAME): string {
  const name = checkText('schema', given, LONGEST_IDENTIFIER)
  if (name.startsWith('pg_') || name === '$user')
    throw new AsirError('invalid', `schema cannot be ${quote(name)}, which PostgreSQL reserves`)
  return name
}

/** It never holds a dollar sign or a line break, so nothing takes part of it for a parameter or a new line. */
export function identifier(name: string): string {
  const quoted = `"${name.replaceAll('"', '""')}"`
  const asCode = (sign: string): string => `\\${sign.charCodeAt(0).toString(16).padStart(4, '0')}`
  return /[$\r\n]/.test(name) ? `U&${quoted.replace(/[$\r\n\\]/g, asCode)}` : quoted
}

/** What stands for an id or a group in an index, whose entries cannot be as long as those may. */
export function keyOf(name: string): string {
  const isShort = name.length <= LONGEST_KEY / 3 || Buffer.byteLength(name) <= LONGEST_KEY
  return isShort && !name.startsWith('#') ? name : `#${digest(name)}`
}

/** A channel's name, which needs no quotes. */
export const channelOf = (...parts: readonly string[]): string =>
  `asir_${digest(parts.join('\0')).slice(0, 32)}`
