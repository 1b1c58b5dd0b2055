import { AsirError } from '@asir/core'
import { type JsonSchema, published, type Route, type Shape } from '@asir/core/plain'
import type { SharedSchemas } from './components.js'
import { isFile, membersOf } from './members.js'

interface Request {
  parameters?: object[]
  requestBody?: object
}

const FORM_FIELD = /^(\.[^.[]+(\[\])?)?$/

/** How a field is written in a query: as itself or repeated, as `filter[state]`, or else as JSON. */
function queryStyle(schema: JsonSchema, defs: Shape['defs']): 'form' | 'deepObject' | 'json' {
  const all = (inner: unknown, test: (member: JsonSchema) => boolean): boolean =>
    typeof inner !== 'object' || membersOf(inner as JsonSchema, defs).every(test)
  const isScalar = ({ type }: JsonSchema): boolean => type !== 'object' && type !== 'array'
  const isFlatList = (list: JsonSchema): boolean =>
    list.type === 'array' && [list.items, ...(list.prefixItems ?? [])].every((item) => all(item, isScalar))
  const isFlatObject = ({ type, properties = {}, additionalProperties }: JsonSchema): boolean =>
    type === 'null' ||
    (type === 'object' &&
      [additionalProperties, ...Object.values(properties)].every((field) => all(field, isScalar)))
  if (all(schema, (member) => isScalar(member) || isFlatList(member))) return 'form'
  return all(schema, isFlatObject) ? 'deepObject' : 'json'
}

/** The fields of an object, or of all the members of a union. */
function fieldsIn(members: readonly JsonSchema[]): Map<string, JsonSchema> {
  const forms = new Map<string, Map<string, JsonSchema>>()
  for (const [name, field] of members.flatMap(({ properties = {} }) => Object.entries(properties)))
    forms.set(name, (forms.get(name) ?? new Map()).set(JSON.stringify(field), field))
  return new Map(
    [...forms].map(([name, each]) => {
      const anyOf = [...each.values()]
      return [name, anyOf.length === 1 ? (anyOf[0] as JsonSchema) : { anyOf }]
    }),
  )
}

function without(schema: JsonSchema, names: readonly string[]): JsonSchema {
  if (!schema.properties) return schema
  const properties = Object.entries(schema.properties).filter(([name]) => !names.includes(name))
  const required = schema.required?.filter((name) => !names.includes(name))
  return {
    ...schema,
    properties: Object.fromEntries(properties),
    required: required?.length ? required : undefined,
  }
}

/** A route's parameters and body. */
export function requestOf(route: Route, shared: SharedSchemas): Request {
  const { input, verb, parameters: inPath } = route
  if (!input) return {}
  const { root, defs } = input
  const subject = `${route.service}.${route.name}'s input`
  const usesQuery = verb === 'GET' || (verb === 'DELETE' && route.source !== 'body')
  let hasFiles = false
  // The whole input comes first, so that an error has the field's whole path.
  published(input, subject, (schema, path) => {
    if (!isFile(schema)) return false
    hasFiles = true
    if (usesQuery) return `a ${verb} has no body for a file`
    return !FORM_FIELD.test(path) && 'a file must be a field of the input itself, or in a list that is one'
  })
  const describe = (part: JsonSchema): JsonSchema =>
    shared.add(published({ root: part, defs }, subject), `${route.id}Input`, 'Input')
  const body = (part: JsonSchema, required: boolean): object => ({
    required,
    content: { [hasFiles ? 'multipart/form-data' : 'application/json']: { schema: describe(part) } },
  })

  function parameter(name: string, field: JsonSchema, required: boolean): object {
    const schema = describe(field)
    const own = {
      name,
      in: inPath.includes(name) ? 'path' : 'query',
      required,
      description: field.description,
    }
    const style = own.in === 'path' ? 'form' : queryStyle(field, defs)
    if (style === 'json') return { ...own, content: { 'application/json': { schema } } }
    return style === 'form' ? { ...own, schema } : { ...own, style, explode: true, schema }
  }

  if (route.source === 'parameter') return { parameters: [parameter(inPath[0] as string, root, true)] }
  if (route.source === 'body')
    return {
      requestBody: body(
        hasFiles ? { type: 'object', properties: { file: root }, required: ['file'] } : root,
        true,
      ),
    }

  const members = membersOf(root, defs).filter(({ type }) => type !== 'null')
  const fields = fieldsIn(members)
  const missing = inPath.find((name) => !fields.has(name))
  if (missing !== undefined || (usesQuery && members.some(({ properties }) => !properties)))
    throw new AsirError(
      'invalid',
      `${subject} cannot be described: it does not list the fields of its path or query`,
    )
  const isRequired = (name: string): boolean =>
    inPath.includes(name) || members.every(({ required }) => required?.includes(name))
  const parameters = [...fields]
    .filter(([name]) => usesQuery || inPath.includes(name))
    .map(([name, field]) => parameter(name, field, isRequired(name)))
  const request: Request = parameters.length > 0 ? { parameters } : {}
  const rest = members.map((member) => without(member, inPath))
  const isEmpty = ({ properties, additionalProperties }: JsonSchema): boolean =>
    properties !== undefined && Object.keys(properties).length === 0 && !additionalProperties
  if (usesQuery || rest.every(isEmpty)) return request
  const schema = inPath.length === 0 ? root : rest.length === 1 ? (rest[0] as JsonSchema) : { anyOf: rest }
  return {
    ...request,
    requestBody: body(
      schema,
      rest.every(({ required }) => (required?.length ?? 0) > 0),
    ),
  }
}
