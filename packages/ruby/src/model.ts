import { AsirError } from '@asir/core'

/** A Ruby value, between its bytes and JavaScript. Shared values are shared here too. */
export type RubyValue = null | boolean | number | bigint | string | Uint8Array | Date | RubyValue[] | RubyNode

export type RubyNode =
  | { kind: 'symbol'; name: string }
  /** A class or module itself. */
  | { kind: 'constant'; name: string }
  | { kind: 'regexp'; source: string; ignoreCase: boolean; dotAll: boolean }
  | { kind: 'error'; className: string; message: RubyValue }
  | RubyHash
  | RubyObject

export interface RubyHash {
  kind: 'hash'
  entries: [RubyValue, RubyValue][]
}

export interface RubyObject {
  kind: 'object'
  className: string
  /** Without their `@`. */
  fields: Map<string, RubyValue>
}

export const CLASS_NAME = /^[A-Z]\w*(::[A-Z]\w*)*$/

export const symbol = (name: string): RubyValue => ({ kind: 'symbol', name })

export function object(className: string, fields: Record<string, RubyValue | undefined> = {}): RubyObject {
  const present = Object.entries(fields).filter(
    (entry): entry is [string, RubyValue] => entry[1] !== undefined,
  )
  return { kind: 'object', className, fields: new Map(present) }
}

export function isNode(value: RubyValue | undefined): value is RubyNode {
  return typeof value === 'object' && value !== null && 'kind' in value
}

/** The text of a string, a symbol or a class's name. */
export function nameOf(value: RubyValue | undefined): string | undefined {
  if (typeof value === 'string') return value
  if (value instanceof Uint8Array) return Buffer.from(value).toString()
  return isNode(value) && (value.kind === 'symbol' || value.kind === 'constant') ? value.name : undefined
}

/** Converting a longer integer would keep the process busy for seconds. */
export function integer(negative: boolean, digits: string): number | bigint {
  if (digits.length > 100_000) throw new AsirError('too_large', 'an integer has over 100,000 digits')
  const value = negative ? -BigInt(digits) : BigInt(digits)
  return Number.isSafeInteger(Number(value)) ? Number(value) : value
}

/** JavaScript has one kind of number. A whole one goes to Ruby as an Integer. */
export function isInteger(value: number): boolean {
  return Number.isSafeInteger(value) && !Object.is(value, -0)
}

/** For the error of a format that cannot hold the value. */
export function describeKind(value: Date | Uint8Array | RubyNode): string {
  if (value instanceof Date) return 'a Date'
  if (value instanceof Uint8Array) return 'bytes'
  return 'className' in value ? `an instance of ${value.className}` : `a ${value.kind}`
}

/** About the memory that a value takes on its way from Ruby's model to ours. */
export const NODE_BYTES = 400
