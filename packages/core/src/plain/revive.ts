import { fromBase64, NodeBuffer } from '../base/payload.js'
import { defineField, type Fields, isFields } from '../values/fields.js'
import { type JsonSchema, resolved, type Shape, type Special } from './json-schema.js'

/** A field of a path, a query or a form, which has no type until its schema gives it one. It may have been repeated. */
export class Text {
  readonly values: (string | Blob)[]

  constructor(...values: (string | Blob)[]) {
    this.values = values
  }
}

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i
// A query that was not escaped has a space for the `+`.
const INSTANT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+ -]\d\d:?\d\d)?)?$/i
const BASE64 = /^[\w+/-]*={0,2}$/
// Python writes the first letter large.
const BOOLEANS = new Map([
  ['true', true],
  ['True', true],
  ['1', true],
  ['false', false],
  ['False', false],
  ['0', false],
])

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

const isRecord = (value: unknown): value is Fields =>
  isFields(value) && Object.getPrototypeOf(value) === Object.prototype
const allows = ({ type }: JsonSchema, name: string): boolean =>
  type === name || (Array.isArray(type) && type.includes(name))
const takesNumber = (schema: JsonSchema): boolean => allows(schema, 'number') || allows(schema, 'integer')
const choicesOf = (schema: JsonSchema): readonly unknown[] | undefined =>
  'const' in schema ? [schema.const] : schema.enum
const untyped = ({ values }: Text): unknown => (values.length === 1 ? values[0] : values)

/** The JSON value that a schema, which is no union, takes some text for. */
function readText(schema: JsonSchema, text: Text, isAlone: boolean): unknown {
  const [first] = text.values
  const asJson = (opening: string): unknown => {
    try {
      return typeof first === 'string' && text.values.length === 1 && first.startsWith(opening)
        ? JSON.parse(first)
        : undefined
    } catch {
      return undefined
    }
  }
  if (allows(schema, 'array') && !isAlone) {
    // A text that looks like a list is still one item, where the items are text.
    const holdsText =
      typeof schema.items === 'object' && allows(schema.items, 'string') && !schema.items['x-type']
    return (holdsText ? undefined : asJson('[')) ?? text.values.map((value) => new Text(value))
  }
  if (typeof first !== 'string' || text.values.length > 1) return untyped(text)
  const choices = choicesOf(schema)
  if (choices)
    return choices.includes(first)
      ? first
      : (choices.findLast((choice) => String(choice) === first.toLowerCase()) ?? first)
  if (allows(schema, 'string')) return first
  if (takesNumber(schema) && NUMBER.test(first)) return Number(first)
  if (allows(schema, 'boolean') && BOOLEANS.has(first)) return BOOLEANS.get(first)
  if (allows(schema, 'null') && first === 'null') return null
  return (allows(schema, 'object') ? asJson('{') : allows(schema, 'array') ? asJson('[') : undefined) ?? first
}

function special(kind: Special, value: unknown): unknown {
  if (typeof value === 'string') return FROM_TEXT[kind]?.(value) ?? value
  if (kind === 'bigint' && Number.isSafeInteger(value)) return BigInt(value as number)
  if (!Array.isArray(value)) return value
  if (kind === 'Map' && value.every((pair) => Array.isArray(pair) && pair.length === 2)) return new Map(value)
  return kind === 'Set' ? new Set(value) : value
}

/** What no schema has read stays text. It stands no deeper than in a field's field, or its list. */
function unwrapped(value: unknown, levels = 2): unknown {
  if (value instanceof Text) return untyped(value)
  if (levels === 0 || !isRecord(value)) return value
  for (const key in value) {
    const field = value[key]
    if (typeof field === 'object' && field !== unwrapped(field, levels - 1))
      defineField(value, key, unwrapped(field))
  }
  return value
}

/**
 * Gives a function that turns a plain value, which may hold `Text`, into what a shape describes. It may change that
 * value. It checks nothing: what does not fit stays as it is, for the schema to refuse.
 */
export function fromPlain({ root, defs }: Shape): (value: unknown) => unknown {
  const known = new Map<JsonSchema, JsonSchema>()
  function resolve(schema: JsonSchema): JsonSchema {
    if (schema.$ref === undefined) return schema
    if (!known.has(schema)) known.set(schema, resolved(schema, defs))
    return known.get(schema) as JsonSchema
  }

  /** Looks no deeper than at an object's required and constant fields, which tell the members of a union apart. */
  function fits(given: JsonSchema, sent: unknown): boolean {
    const schema = resolve(given)
    const members = schema.anyOf ?? schema.oneOf
    if (members) return members.some((member) => fits(member, sent))
    const value = sent instanceof Text ? readText(schema, sent, false) : sent
    const kind = schema['x-type']
    if (kind) return kind === 'File' ? value instanceof Blob : special(kind, value) !== value
    const choices = choicesOf(schema)
    if (choices) return choices.includes(value)
    if (!isRecord(value)) {
      const type = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value
      return schema.type === undefined || allows(schema, type) || (type === 'number' && takesNumber(schema))
    }
    const { properties = {}, required = [] } = schema
    const agrees = ([name, field]: [string, JsonSchema]): boolean =>
      !Object.hasOwn(value, name) || !choicesOf(resolve(field)) || fits(field, value[name])
    return (
      (schema.type === undefined || allows(schema, 'object')) &&
      required.every((name) => Object.hasOwn(value, name)) &&
      Object.entries(properties).every(agrees)
    )
  }

  function reviveFields({ properties = {}, additionalProperties: others }: JsonSchema, fields: Fields): void {
    for (const key in fields) {
      const schema = Object.hasOwn(properties, key) ? properties[key] : others
      if (typeof schema !== 'object') continue
      const value = revive(schema, fields[key])
      // The field is the object's own, so even `__proto__` stays data.
      if (value !== fields[key]) fields[key] = value
    }
  }

  function revive(given: JsonSchema, sent: unknown, isItem = false): unknown {
    const schema = resolve(given)
    const members = schema.anyOf ?? schema.oneOf
    if (members || schema.allOf) {
      const member = members?.find((each) => fits(each, sent))
      // With none that fits, the member that was probably meant gets the complaint.
      const meant =
        member ??
        (members?.filter((each) => !allows(each, 'null')).length === 1
          ? members.find((each) => !allows(each, 'null'))
          : undefined)
      const value = [...(schema.allOf ?? []), ...(meant ? [meant] : [])].reduce(
        (now, part) => revive(part, now, isItem),
        sent,
      )
      return value instanceof Text ? untyped(value) : value
    }
    let value = sent instanceof Text ? readText(schema, sent, isItem) : sent
    if (Array.isArray(value)) {
      const { prefixItems, items } = schema
      value = value.map((item, index) =>
        revive(prefixItems?.[index] ?? (typeof items === 'object' ? items : {}), item, true),
      )
    } else if (isRecord(value)) reviveFields(schema, value)
    return schema['x-type'] ? special(schema['x-type'], value) : value
  }

  return (value) => unwrapped(revive(root, value))
}
