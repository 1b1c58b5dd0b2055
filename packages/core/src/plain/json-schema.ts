/** The keywords of JSON Schema 2020-12 that are read here. */
export interface JsonSchema {
  type?: string | readonly string[]
  $ref?: string
  properties?: Readonly<Record<string, JsonSchema>>
  patternProperties?: Readonly<Record<string, JsonSchema>>
  required?: readonly string[]
  additionalProperties?: JsonSchema | boolean
  items?: JsonSchema | boolean
  prefixItems?: readonly JsonSchema[]
  anyOf?: readonly JsonSchema[]
  oneOf?: readonly JsonSchema[]
  allOf?: readonly JsonSchema[]
  const?: unknown
  enum?: readonly unknown[]
  description?: string
  /** What the plain form stands for, where JSON has no such value. */
  'x-type'?: Special
  /** Its schema has a function that reads the value as it was sent. */
  'x-raw'?: boolean
  /** Why this part has no description. */
  'x-undescribed'?: string
  [keyword: string]: unknown
}

export type Special =
  'Date' | 'bigint' | 'Map' | 'Set' | 'Uint8Array' | 'Buffer' | 'ArrayBuffer' | 'URL' | 'File' | 'undefined'

/** A schema, with the named ones that its `$ref`s lead to as `#/$defs/name`. */
export interface Shape {
  readonly root: JsonSchema
  readonly defs: Readonly<Record<string, JsonSchema>>
}

export const DEFS = '#/$defs/'

/** Follows `$ref`. Keywords beside it, such as a description, win. */
export function resolved(schema: JsonSchema, defs: Shape['defs']): JsonSchema {
  if (schema.$ref === undefined) return schema
  const { $ref, ...own } = schema
  return { ...resolved(defs[$ref.slice(DEFS.length)] ?? {}, defs), ...own }
}

const LISTS = ['anyOf', 'oneOf', 'allOf', 'prefixItems']
const SINGLES = ['items', 'additionalProperties', 'propertyNames', 'not']
const NAMED = ['properties', 'patternProperties', '$defs']

/** A copy in which each schema that stands directly inside is changed. `step` is how a field's path goes on there. */
export function mapSchema(
  schema: JsonSchema,
  change: (inner: JsonSchema, step: string, keyword: string) => JsonSchema,
): JsonSchema {
  const copy = { ...schema }
  for (const [keyword, value] of Object.entries(schema)) {
    if (Object(value) !== value) continue
    const step = (name: string | number): string =>
      keyword === 'properties'
        ? `.${name}`
        : keyword === 'prefixItems'
          ? `[${name}]`
          : keyword.endsWith('Of')
            ? ''
            : '[]'
    const changed = (inner: JsonSchema, name: string | number): JsonSchema =>
      Object(inner) === inner ? change(inner, step(name), keyword) : inner
    if (LISTS.includes(keyword)) copy[keyword] = (value as JsonSchema[]).map(changed)
    else if (SINGLES.includes(keyword)) copy[keyword] = changed(value as JsonSchema, '')
    else if (NAMED.includes(keyword))
      copy[keyword] = Object.fromEntries(
        Object.entries(value as object).map(([name, inner]) => [name, changed(inner, name)]),
      )
  }
  return copy
}

export const allows = ({ type }: JsonSchema, name: string): boolean =>
  type === name || (Array.isArray(type) && type.includes(name))
export const takesNumber = (schema: JsonSchema): boolean =>
  allows(schema, 'number') || allows(schema, 'integer')
export const choicesOf = (schema: JsonSchema): readonly unknown[] | undefined =>
  'const' in schema ? [schema.const] : schema.enum

const SAYS_WHAT = ['type', '$ref', 'anyOf', 'oneOf', 'allOf', 'const', 'enum', 'not']

/** False for a schema that takes anything. */
export const isDescribed = (schema: JsonSchema): boolean =>
  SAYS_WHAT.some((keyword) => schema[keyword] !== undefined)
