import { describeError } from '../base/asir-error.js'
import type { StandardSchema } from '../values/standard-schema.js'
import { DEFS, isDescribed, type JsonSchema, mapSchema, resolved, type Shape } from './json-schema.js'
import { LIBRARY_OPTIONS, type Side } from './libraries.js'

interface Describable {
  readonly '~standard': {
    readonly vendor: string
    readonly jsonSchema?: Record<Side, (options: { target: string; libraryOptions?: object }) => JsonSchema>
  }
}

const NO_CONVERTER =
  "it has no Standard JSON Schema. Use Zod 4.2 or later and not its Mini, or wrap Valibot's in toStandardJsonSchema"

/** A `$ref` is a JSON Pointer in a URL's fragment. */
const unescaped = (ref: string): string => decodeURIComponent(ref).replaceAll('~1', '/').replaceAll('~0', '~')

/** JSON leaves out a field that is undefined, even where its schema needs the key. */
function withoutAbsent(schema: JsonSchema): JsonSchema {
  const mayBeAbsent = (field: JsonSchema = {}): boolean =>
    field['x-type'] === 'undefined' || field.anyOf?.some(mayBeAbsent) || !isDescribed(field)
  const copy = mapSchema(schema, withoutAbsent)
  const { required, properties } = copy
  return required && properties
    ? { ...copy, required: required.filter((name) => !mayBeAbsent(properties[name])) }
    : copy
}

/**
 * The plain form of what some schemas, which all check one value, take or give. It never throws: a part that cannot be
 * described says so, and is still checked by its schema.
 */
export function shapeOf(schemas: readonly StandardSchema[], side: Side): Shape {
  const defs: Record<string, JsonSchema> = Object.create(null)
  const open = new Set<unknown>()

  /** Moves a converted schema's own definitions among `defs`, under names that are free. */
  function adopt({ $schema: _, $defs = {}, ...root }: JsonSchema): JsonSchema {
    const own = new Map(Object.entries($defs as Shape['defs']).map(([name, def]) => [DEFS + name, def]))
    if (JSON.stringify([root, $defs]).includes('"$ref":"#"') || typeof root.id === 'string')
      own.set('#', root)
    const refs = new Map<string, string>()
    for (const [ref, def] of own) {
      const wanted = (ref === '#' ? String(def.id ?? '__schema') : ref.slice(DEFS.length)).replace(
        /[^\w.-]/g,
        '_',
      )
      let name = wanted
      for (let count = 2; name in defs && JSON.stringify(defs[name]) !== JSON.stringify(def); count++)
        name = wanted + count
      defs[name] = def
      refs.set(ref, DEFS + name)
    }
    const renamed = ({ id: _id, ...schema }: JsonSchema): JsonSchema =>
      mapSchema(
        schema.$ref
          ? { ...schema, $ref: refs.get(schema.$ref) ?? refs.get(unescaped(schema.$ref)) ?? schema.$ref }
          : schema,
        renamed,
      )
    for (const [ref, def] of own) defs[(refs.get(ref) as string).slice(DEFS.length)] = renamed(def)
    return own.has('#') ? { $ref: refs.get('#') } : renamed(root)
  }

  function describe(schema: unknown): JsonSchema {
    const { vendor, jsonSchema } = (schema as Describable)['~standard']
    if (!jsonSchema) return { 'x-undescribed': NO_CONVERTER }
    if (open.has(schema)) return { 'x-undescribed': 'it holds itself inside a Map or a Set' }
    open.add(schema)
    try {
      const libraryOptions = LIBRARY_OPTIONS[vendor]?.(describe, side)
      const converted = jsonSchema[side]({ target: 'draft-2020-12', libraryOptions })
      return adopt(side === 'output' ? withoutAbsent(converted) : converted)
    } catch (cause) {
      return { 'x-undescribed': describeError(cause) }
    } finally {
      open.delete(schema)
    }
  }

  const parts = schemas.map(describe)
  const whole = { root: parts.length === 1 ? (parts[0] as JsonSchema) : { allOf: parts }, defs }
  return parts.length > 1 ? { root: fieldsOf(whole) ?? whole.root, defs } : whole
}

/** The one object that a shape describes, with the parts of an `allOf` joined. Undefined for anything else, such as a union. */
export function fieldsOf({ root, defs }: Shape): JsonSchema | undefined {
  const schema = resolved(root, defs)
  if (!schema.allOf) return schema.type === 'object' ? schema : undefined
  const parts = schema.allOf.map((part) => fieldsOf({ root: part, defs }))
  if (!parts.every((part) => part !== undefined)) return undefined
  // The first schema that has a field is the one that gets it as it was sent.
  const entries = parts.flatMap(({ properties = {} }) => Object.entries(properties))
  const properties = Object.fromEntries(
    entries.filter(([name], at) => entries.findIndex(([other]) => other === name) === at),
  )
  return {
    type: 'object',
    properties,
    required: [...new Set(parts.flatMap(({ required = [] }) => required))],
  }
}

/** Whether a value may be left out. JSON Schema has no word for that, so the schema itself is asked. */
export function takesNothing(schema: StandardSchema): boolean {
  try {
    const outcome = schema['~standard'].validate(undefined)
    if (!(outcome instanceof Promise)) return !outcome.issues && outcome.value === undefined
    outcome.catch(() => {})
  } catch {
    // A check that throws has not passed.
  }
  return false
}
