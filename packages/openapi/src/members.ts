import { fieldsOf, type JsonSchema, resolved, type Shape } from '@asir/core/plain'

/** What a value may be: each member of a union, or else the schema itself, with references followed. */
export function membersOf(given: JsonSchema, defs: Shape['defs']): JsonSchema[] {
  const schema = resolved(given, defs)
  const members = isFile(schema) ? undefined : (schema.anyOf ?? schema.oneOf)
  return members
    ? members.flatMap((member) => membersOf(member, defs))
    : [fieldsOf({ root: schema, defs }) ?? schema]
}

export const isFile = (schema: JsonSchema): boolean => schema['x-type'] === 'File'
