import { allows, choicesOf, type JsonSchema, takesNumber } from './json-schema.js'

/** A field of a path, a query or a form, which has no type until its schema gives it one. It may have been repeated. */
export class Text {
  readonly values: (string | Blob)[]

  constructor(...values: (string | Blob)[]) {
    this.values = values
  }
}

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i
// Python writes the first letter large.
const BOOLEANS = new Map([
  ['true', true],
  ['True', true],
  ['1', true],
  ['false', false],
  ['False', false],
  ['0', false],
])

export const untyped = ({ values }: Text): unknown => (values.length === 1 ? values[0] : values)

/** What reading a value needs beside its own schema. */
export interface Reading {
  resolve(schema: JsonSchema): JsonSchema
  checkDepth(value: object): void
}

function asJson({ values }: Text, opening: string, { checkDepth }: Reading): unknown {
  const [text] = values
  if (typeof text !== 'string' || values.length > 1 || !text.startsWith(opening)) return undefined
  let value: object
  try {
    value = JSON.parse(text)
  } catch {
    return undefined
  }
  checkDepth(value)
  return value
}

function asScalar(text: string): unknown[] {
  return [
    NUMBER.test(text) ? Number(text) : undefined,
    BOOLEANS.get(text),
    text === 'null' ? null : undefined,
  ]
}

/** The JSON value that a schema, which is no union, takes some text for. An item of a list `isAlone`. */
export function readText(schema: JsonSchema, text: Text, isAlone: boolean, reading: Reading): unknown {
  const [first] = text.values
  if (allows(schema, 'array') && !isAlone) {
    // A text that looks like a list is still one item, where the items are text.
    const item = typeof schema.items === 'object' ? reading.resolve(schema.items) : {}
    const holdsText = allows(item, 'string') && !item['x-type']
    return (holdsText ? undefined : asJson(text, '[', reading)) ?? text.values.map((value) => new Text(value))
  }
  if (typeof first !== 'string' || text.values.length > 1) return untyped(text)
  const choices = choicesOf(schema)
  if (choices) {
    const chosen = [first, ...asScalar(first)].find((value) => choices.includes(value))
    return chosen === undefined ? first : chosen
  }
  if (allows(schema, 'string')) return first
  if (takesNumber(schema) && NUMBER.test(first)) return Number(first)
  if (allows(schema, 'boolean') && BOOLEANS.has(first)) return BOOLEANS.get(first)
  if (allows(schema, 'null') && first === 'null') return null
  const opening = allows(schema, 'object') ? '{' : allows(schema, 'array') && '['
  return (opening ? asJson(text, opening, reading) : undefined) ?? first
}
