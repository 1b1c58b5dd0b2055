import { type Fields, isFields } from '../values/fields.js'
import { allows, choicesOf, type JsonSchema, takesNumber } from './json-schema.js'
import { special } from './specials.js'
import { type Reading, readText, Text } from './text.js'

// Looking further would make a union that holds itself slow, and members seldom differ only there.
const LEVELS = 3
const ITEMS = 4

export const isRecord = (value: unknown): value is Fields =>
  isFields(value) && Object.getPrototypeOf(value) === Object.prototype

export function matches(pattern: string, text: string): boolean {
  try {
    return new RegExp(pattern, /\\[pu]\{/i.test(pattern) ? 'u' : '').test(text)
  } catch {
    return true
  }
}

const isWithin = (value: number, least: unknown = value, most: unknown = value): boolean =>
  value >= (least as number) && value <= (most as number)

function fitsScalar(schema: JsonSchema, value: unknown, sent: unknown): boolean {
  if (typeof value === 'string')
    return (
      allows(schema, 'string') &&
      isWithin(value.length, schema.minLength, schema.maxLength) &&
      (typeof schema.pattern !== 'string' || matches(schema.pattern, value))
    )
  if (typeof value !== 'number') return allows(schema, value === null ? 'null' : typeof value)
  const hasLostDigits =
    sent instanceof Text && Math.abs(value) > Number.MAX_SAFE_INTEGER && /^-?\d+$/.test(String(sent.values))
  const isWhole = allows(schema, 'number') || Number.isInteger(value)
  return takesNumber(schema) && isWhole && !hasLostDigits && isWithin(value, schema.minimum, schema.maximum)
}

function fits(given: JsonSchema, sent: unknown, isItem: boolean, reading: Reading, levels: number): boolean {
  const schema = reading.resolve(given)
  if (levels === 0 || schema['x-raw']) return true
  const kind = schema['x-type']
  const members = kind ? undefined : (schema.anyOf ?? schema.oneOf)
  if (members) return members.some((member) => fits(member, sent, isItem, reading, levels))
  const value = sent instanceof Text ? readText(schema, sent, isItem, reading) : sent
  const inner = (part: JsonSchema | boolean | undefined, held: unknown, isAlone: boolean): boolean =>
    typeof part === 'object' ? fits(part, held, isAlone, reading, levels - 1) : part !== false || !isAlone
  if (Array.isArray(value))
    return (
      (schema.type === undefined || allows(schema, 'array')) &&
      value.slice(0, ITEMS).every((item, at) => inner(schema.prefixItems?.[at] ?? schema.items, item, true))
    )
  if (kind) return kind === 'File' ? value instanceof Blob : special(kind, value) !== value
  const choices = choicesOf(schema)
  if (choices) return choices.includes(value)
  if (!isRecord(value)) return schema.type === undefined || fitsScalar(schema, value, sent)
  const { properties = {}, required = [] } = schema
  return (
    (schema.type === undefined || allows(schema, 'object')) &&
    (schema.additionalProperties !== false ||
      Object.keys(value).every((name) => Object.hasOwn(properties, name))) &&
    required.every((name) => Object.hasOwn(value, name)) &&
    Object.entries(properties).every(
      ([name, field]) => !Object.hasOwn(value, name) || inner(field, value[name], false),
    )
  )
}

/**
 * The member of a union that a plain value stands for. With none that fits, it is the one that was probably meant, so
 * that the schema complains only of what is wrong.
 */
export function memberFor(
  members: readonly JsonSchema[],
  sent: unknown,
  isItem: boolean,
  reading: Reading,
): JsonSchema | undefined {
  const fitting = (levels: number, among = members): JsonSchema | undefined =>
    among.find((member) => fits(member, sent, isItem, reading, levels))
  // JSON's own number is a number, if it may be one.
  const asItIs =
    typeof sent === 'number' &&
    fitting(
      1,
      members.filter((member) => takesNumber(reading.resolve(member))),
    )
  const agrees = (member: JsonSchema): boolean =>
    Object.entries(reading.resolve(member).properties ?? {}).every(
      ([name, field]) =>
        !isRecord(sent) || !choicesOf(reading.resolve(field)) || fits(field, sent[name], false, reading, 1),
    )
  const [only, other] = members.filter((member) => !allows(member, 'null'))
  return (
    asItIs ||
    (fitting(LEVELS) ?? (other ? (isRecord(sent) ? fitting(1, members.filter(agrees)) : undefined) : only))
  )
}
