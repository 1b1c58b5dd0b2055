import { type JsonSchema, mapSchema, type Shape } from '@asir/core/plain'

/** A document's named schemas. */
export interface SharedSchemas {
  readonly schemas: Record<string, JsonSchema>
  /**
   * Takes in the definitions of a published shape, and gives its root with references to them. `owner` names those
   * that have no name of their own, and `suffix` tells one from a namesake of another form.
   */
  add(shape: Shape, owner: string, suffix?: string): JsonSchema
}

const nameIn = (ref: string): string => ref.slice(ref.lastIndexOf('/') + 1)

/** Two definitions are the same only if all that they lead to is. */
function signatureOf(name: string, defs: Shape['defs']): string {
  const reached = [name]
  function visit(schema: JsonSchema): JsonSchema {
    if (schema.$ref !== undefined && !reached.includes(nameIn(schema.$ref))) reached.push(nameIn(schema.$ref))
    return mapSchema(schema, visit)
  }
  const parts: JsonSchema[] = []
  for (const each of reached) parts.push(visit(defs[each] ?? {}))
  return JSON.stringify([name, parts])
}

export function sharedSchemas(): SharedSchemas {
  const schemas: SharedSchemas['schemas'] = Object.create(null)
  const named = new Map<string, string>()

  function freeName(wanted: string, suffix: string): string {
    const stem = wanted.replace(/[^\w.-]/g, '_')
    let name = stem in schemas ? stem + suffix : stem
    for (let count = 2; name in schemas; count++) name = stem + suffix + count
    return name
  }

  function add({ root, defs }: Shape, owner: string, suffix = ''): JsonSchema {
    function share(def: string): string {
      const signature = signatureOf(def, defs)
      const known = named.get(signature)
      if (known !== undefined) return known
      const name = freeName(def.startsWith('__schema') ? owner : def, suffix)
      named.set(signature, name)
      // The name is taken first, since the definition may lead back to itself.
      schemas[name] = {}
      schemas[name] = linked(defs[def] ?? {})
      return name
    }
    function linked(schema: JsonSchema): JsonSchema {
      const copy = mapSchema(schema, linked)
      return schema.$ref === undefined
        ? copy
        : { ...copy, $ref: `#/components/schemas/${share(nameIn(schema.$ref))}` }
    }
    return linked(root)
  }

  return { schemas, add }
}
