import { AsirError } from '../base/asir-error.js'
import type { MethodDeclaration, RouteVerb, ServedMethod } from '../transport/served-method.js'
import { type JsonSchema, resolved, type Shape } from './json-schema.js'
import { fieldsOf, shapeOf } from './shape.js'

/** A method that has a `route`, and how a request makes its input. */
export interface Route extends ServedMethod {
  readonly declaration: MethodDeclaration
  /** As `plainNameOf` gives it. */
  readonly id: string
  readonly verb: RouteVerb
  readonly path: string
  /** The names in its path. */
  readonly parameters: readonly string[]
  /** The fields that must be there, and are lists. */
  readonly lists: readonly string[]
  /** Undefined if it takes none. */
  readonly input: Shape | undefined
  /** The input is an object of `fields`, or else is as a whole the path's one `parameter`, or the `body`. */
  readonly source: 'fields' | 'parameter' | 'body'
}

/** A method's name as an operation or a tool, such as `Issues_get`. */
export const plainNameOf = ({ service, name }: ServedMethod): string =>
  `${service}_${name}`.replace(/[^\w-]/g, '_')

const PARAMETER = /\{(\w+)\}/g

/** A union of objects has fields too, and so is taken to have an input that is not described. */
function hasFields(shape: Shape): boolean {
  const schema = resolved(shape.root, shape.defs)
  const members = schema.anyOf ?? schema.oneOf ?? schema.allOf
  return members
    ? members.some((root) => hasFields({ ...shape, root }))
    : schema.type === 'object' || schema.type === undefined
}

function routeOf(
  method: ServedMethod,
  declaration: MethodDeclaration,
  { verb, path }: NonNullable<MethodDeclaration['route']>,
): Route {
  const wrong = (text: string): AsirError =>
    new AsirError('invalid', `The route ${verb} ${path} of ${method.service}.${method.name} ${text}`)
  const parameters = [...path.matchAll(PARAMETER)].map(([, name]) => name as string)
  if (/[{}*]|\/:|\/\//.test(path.replace(PARAMETER, 'x')) || path.includes('}{'))
    throw wrong('is not a path of words and parameters, which are written as {id}')
  if (new Set(parameters).size < parameters.length) throw wrong('names a parameter twice')
  const input = declaration.inputs.length > 0 ? shapeOf(declaration.inputs, 'input') : undefined
  const source = !input || hasFields(input) ? 'fields' : parameters.length > 0 ? 'parameter' : 'body'
  const fields: JsonSchema | undefined = input ? fieldsOf(input) : { properties: {} }
  const stray = parameters.find((name) => fields?.properties && !Object.hasOwn(fields.properties, name))
  if (stray !== undefined) throw wrong(`has the parameter ${stray}, which is no field of its input`)
  const typeOf = (name: string): unknown =>
    input &&
    resolved(source === 'parameter' ? input.root : (fields?.properties?.[name] ?? {}), input.defs).type
  const isRaw = (name: string): boolean => fields?.properties?.[name]?.['x-raw'] === true
  const compound = parameters.find(
    (name) => ['array', 'object'].includes(typeOf(name) as string) && !isRaw(name),
  )
  if (compound !== undefined)
    throw wrong(`has the parameter ${compound}, which is a list or an object; put that in the query`)
  const lists = fields?.required?.filter((name) => typeOf(name) === 'array' && !isRaw(name)) ?? []
  if (source === 'parameter' ? parameters.length > 1 : source === 'body' && verb === 'GET')
    throw wrong('needs an input that is an object, or else one parameter to be that input')
  return {
    ...method,
    declaration,
    id: plainNameOf(method),
    verb,
    path: path.replace(/(?<=.)\/$/, ''),
    parameters,
    lists,
    input,
    source,
  }
}

/** The routes of these methods. Throws `invalid` for one that cannot work, and for two that would answer the same requests. */
export function routesOf(methods: readonly ServedMethod[]): Route[] {
  const taken = new Map<string, Route>()
  for (const method of methods) {
    const { declaration } = method
    if (!declaration?.route) continue
    const route = routeOf(method, declaration, declaration.route)
    const key = `${route.verb} ${route.path.replace(PARAMETER, '{}')}`
    const other = taken.get(key)
    const show = ({ service, name, verb, path }: Route): string => `${verb} ${path} of ${service}.${name}`
    if (other) throw new AsirError('invalid', `The routes ${show(other)} and ${show(route)} clash`)
    taken.set(key, route)
  }
  return [...taken.values()]
}
