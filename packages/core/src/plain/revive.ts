import { defineField, type Fields } from '../values/fields.js'
import { type JsonSchema, resolved, type Shape } from './json-schema.js'
import { special } from './specials.js'
import { type Reading, readText, Text, untyped } from './text.js'
import { isRecord, matches, memberFor } from './unions.js'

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
 * value. What does not fit stays as it is, for the schema to refuse. `checkDepth` gets any JSON that a `Text` holds.
 */
export function fromPlain(
  { root, defs }: Shape,
  checkDepth: (value: object) => void,
): (value: unknown) => unknown {
  const known = new Map<JsonSchema, JsonSchema>()
  function resolve(schema: JsonSchema): JsonSchema {
    if (schema.$ref === undefined) return schema
    if (!known.has(schema)) known.set(schema, resolved(schema, defs))
    return known.get(schema) as JsonSchema
  }

  const reading: Reading = { resolve, checkDepth }

  function reviveFields(
    { properties = {}, patternProperties, additionalProperties }: JsonSchema,
    fields: Fields,
  ): void {
    for (const key in fields) {
      const schema = Object.hasOwn(properties, key)
        ? properties[key]
        : (Object.entries(patternProperties ?? {}).find(([pattern]) => matches(pattern, key))?.[1] ??
          additionalProperties)
      if (typeof schema !== 'object') continue
      const value = revive(schema, fields[key])
      // The field is the object's own, so even `__proto__` stays data.
      if (value !== fields[key]) fields[key] = value
    }
  }

  function revive(given: JsonSchema, sent: unknown, isItem = false): unknown {
    const schema = resolve(given)
    if (schema['x-raw']) return unwrapped(sent)
    const members = schema.anyOf ?? schema.oneOf
    if (members || schema.allOf) {
      const meant = members && memberFor(members, sent, isItem, reading)
      const parts = [...(schema.allOf ?? []), ...(meant ? [meant] : [])]
      const value = parts.reduce((now, part) => revive(part, now, isItem), sent)
      return value instanceof Text ? untyped(value) : value
    }
    let value = sent instanceof Text ? readText(schema, sent, isItem, reading) : sent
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
