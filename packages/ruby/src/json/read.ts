import { randomUUID } from 'node:crypto'
import { AsirError, parseJson, quote } from '@asir/core'
import { checkHeap } from '@asir/core/driver'
import { integer, NODE_BYTES, type RubyValue } from '../model.js'
import { NO_RECORDS } from './write.js'

// A string is matched piece by piece, so that a long one costs no stack.
const TOKEN = /\\.|"|-?\d[\d.eE+-]*/gs

/** JSON.parse would round a long integer, so each becomes a string that begins with the mark. */
function markIntegers(text: string, mark: string): string {
  let inString = false
  return text.replace(TOKEN, (token) => {
    if (token === '"') inString = !inString
    return !inString && /^-?[1-9]\d{15,}$/.test(token) ? `"${mark}${token}"` : token
  })
}

/** Reads the original's JSON, which is an array around one value. */
export function readJson(text: string, maxDepth: number): RubyValue {
  const mark = /\d{16}/.test(text) ? randomUUID() : undefined

  let containers = 0

  function walk(value: unknown, depth: number): RubyValue {
    if (mark && typeof value === 'string' && value.startsWith(mark))
      return integer(value[mark.length] === '-', value.slice(mark.length).replace('-', ''))
    if (typeof value !== 'object' || value === null) return value as RubyValue
    if (depth > maxDepth)
      throw new AsirError('too_large', 'the payload is nested deeper than maxDepth allows')
    checkHeap(++containers * NODE_BYTES)
    if (Array.isArray(value)) return value.map((item) => walk(item, depth + 1))
    return { kind: 'hash', entries: Object.entries(value).map(([key, item]) => [key, walk(item, depth + 1)]) }
  }

  const parsed = parseJson(mark ? markIntegers(text, mark) : text, maxDepth)
  if (!Array.isArray(parsed) || parsed.length !== 1)
    throw new AsirError('decode', `${quote(text)} is not an array around one value`)
  const [value]: unknown[] = parsed
  if (typeof value === 'string' && /^#<ASIR::(Message|Result):0x\w+>$/.test(value))
    throw new AsirError('decode', NO_RECORDS)
  return walk(value, 0)
}
