import { AsirError } from '../base/asir-error.js'
import { DEFS, isDescribed, type JsonSchema, mapSchema, type Shape } from './json-schema.js'

/**
 * A shape for outsiders to read, with only the definitions that it uses. Throws `invalid` if a part has no description.
 * `name` begins that part's path, as in `Issues.get's input`. `refuse` may give a reason against a part that has one.
 */
export function published(
  { root, defs }: Shape,
  name: string,
  refuse?: (schema: JsonSchema, path: string) => string | false,
): Shape {
  const used: Record<string, JsonSchema> = {}

  function publish(given: JsonSchema, path: string): JsonSchema {
    const { 'x-type': _, 'x-raw': __, 'x-undescribed': why, ...schema } = given
    const isAnything = !isDescribed(schema)
    const reason = (isAnything && why) || refuse?.(given, path)
    if (reason)
      throw new AsirError(
        'invalid',
        `${name}${path && `, at ${path.replace(/^\./, '')},`} cannot be described: ${reason}`,
      )
    const def = schema.$ref?.slice(DEFS.length)
    if (def !== undefined && !Object.hasOwn(used, def)) {
      used[def] = {}
      used[def] = publish(defs[def] ?? {}, path)
    }
    if (isAnything) schema.description ??= 'Any JSON value'
    return mapSchema(schema, (inner, step, keyword) =>
      keyword === 'not' ? inner : publish(inner, path + step),
    )
  }

  return { root: publish(root, ''), defs: used }
}
