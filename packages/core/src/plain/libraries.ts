// Standard JSON Schema has no word for a Date or a Map, so each library is asked in its own options to describe them.

import type { JsonSchema, Special } from './json-schema.js'
import { toPlainJson } from './write.js'

export type Side = 'input' | 'output'

/** Describes a schema that stands inside a Map or a Set. */
type Describe = (inner: unknown) => JsonSchema

const ANYTHING: JsonSchema = {}
const BYTES: JsonSchema = { type: 'string', contentEncoding: 'base64' }

const FORMS: Readonly<Record<Special, JsonSchema>> = {
  Date: { type: 'string', format: 'date-time' },
  bigint: { type: 'string', pattern: '^-?[0-9]+$' },
  Map: { type: 'array' },
  Set: { type: 'array', uniqueItems: true },
  Uint8Array: BYTES,
  Buffer: BYTES,
  ArrayBuffer: BYTES,
  URL: { type: 'string', format: 'uri' },
  File: { type: 'string', format: 'binary' },
  undefined: { not: {} },
}

/** By the names that the libraries and the classes have. */
const KINDS = new Map<string, Special>([
  ...(Object.keys(FORMS) as Special[]).map((kind) => [kind.toLowerCase(), kind] as const),
  ['blob', 'File'],
  ['void', 'undefined'],
])

function formOf(name: string, key = ANYTHING, item = ANYTHING): JsonSchema {
  const kind = KINDS.get(name.toLowerCase())
  if (!kind) return { 'x-undescribed': `JSON has no form for its kind of schema, ${name}` }
  const pair = { type: 'array', prefixItems: [key, item], minItems: 2, maxItems: 2 }
  return {
    ...FORMS[kind],
    ...(kind === 'Map' ? { items: pair } : kind === 'Set' && { items: item }),
    'x-type': kind,
  }
}

interface ZodPart {
  readonly zodSchema: {
    readonly _zod: {
      readonly def: {
        type: string
        keyType?: unknown
        valueType?: unknown
        values?: readonly unknown[]
        defaultValue?: unknown
        in?: ZodPart['zodSchema']
      }
      readonly bag: { Class?: { name: string } }
    }
  }
  readonly jsonSchema: JsonSchema
}

const ZOD_LACKS = /^(date|bigint|map|set|file|undefined|void|custom|transform|symbol|nan|function)$/

/** A default that a function makes anew, such as the time or an id, is no part of the description. Nor is one that JSON would garble. */
function isFixed(def: { defaultValue?: unknown }): boolean {
  const [first, second] = [def.defaultValue, def.defaultValue]
  if (Object(first) !== first) return first === second
  return (
    (Array.isArray(first) || Object.getPrototypeOf(first) === Object.prototype) &&
    toPlainJson(first) === toPlainJson(second)
  )
}

function zod(describe: Describe, side: Side): object {
  function override({
    zodSchema: {
      _zod: { def, bag },
    },
    jsonSchema,
  }: ZodPart): void {
    if (def.type === 'literal' && def.values?.some((value) => typeof value === 'bigint'))
      Object.assign(jsonSchema, { type: undefined, ...formOf('bigint literal') })
    if (side === 'input' && def.in?._zod.def.type === 'transform') jsonSchema['x-raw'] = true
    if ('defaultValue' in def && !isFixed(def))
      for (const key of ['default', '_prefault']) delete jsonSchema[key]
    // A custom schema may have been given a type by `meta`.
    if (!ZOD_LACKS.test(def.type) || (def.type === 'custom' && jsonSchema.type)) return
    const [key, item] = [def.keyType, def.valueType].map((inner) => (inner ? describe(inner) : undefined))
    Object.assign(jsonSchema, formOf(bag.Class?.name ?? def.type, key, item))
  }
  return { unrepresentable: 'any', override }
}

interface ArkPart {
  readonly code: string
  readonly base: JsonSchema
  readonly domain?: string
  readonly proto?: { name: string }
  readonly out?: JsonSchema
}

function arktype(): object {
  function describePart({ code, base, domain, proto, out }: ArkPart): JsonSchema {
    // These only narrow a value that has a description.
    if (['predicate', 'patternIntersection', 'defaultValue'].includes(code)) return base
    if (code === 'morph') return out ?? base
    return { ...base, ...formOf(proto?.name ?? domain ?? code) }
  }
  return { fallback: describePart }
}

interface ValibotPart {
  readonly valibotSchema: { type: string; class?: { name: string } }
  readonly valibotAction: { kind: string; type: string }
  readonly jsonSchema: JsonSchema
  readonly errors?: readonly string[]
}

function valibot(_: Describe, side: Side): object {
  const unseen = { 'x-undescribed': "Valibot's converter does not look inside a Map or a Set" }
  return {
    errorMode: 'ignore',
    overrideSchema: ({ valibotSchema: { type, class: of }, jsonSchema, errors }: ValibotPart) =>
      errors && !jsonSchema.type ? { ...jsonSchema, ...formOf(of?.name ?? type, unseen, unseen) } : undefined,
    overrideAction: ({ valibotAction: { kind, type }, errors }: ValibotPart) =>
      errors &&
      side === 'output' &&
      kind === 'transformation' &&
      /transform|^to_(number|date|bigint|boolean|string)|json/.test(type)
        ? formOf(type)
        : undefined,
  }
}

/** By each library's `vendor`. */
export const LIBRARY_OPTIONS: Readonly<Record<string, (describe: Describe, side: Side) => object>> = {
  zod,
  arktype,
  valibot,
}
