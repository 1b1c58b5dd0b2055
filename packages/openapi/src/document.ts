import { AsirError, checkOptions, methodsOf, type OptionNames, quote, type Services } from '@asir/core'
import { type JsonSchema, type Route, routesOf, toPlainJson } from '@asir/core/plain'
import { sharedSchemas } from './components.js'
import { problemsOf } from './problems.js'
import { requestOf } from './request.js'
import { responsesOf } from './responses.js'

/** What a document says beside its routes. Each is written as OpenAPI has it. */
export interface OpenApiOptions {
  title: string
  /** The version of your API. */
  version: string
  description?: string
  /** Where the routes are served. Each `url` ends with the path that `rest` was given, such as `/v1`. */
  servers?: readonly { url: string; description?: string }[]
  /** How callers say who they are, such as `{ token: { type: 'http', scheme: 'bearer' } }`. */
  securitySchemes?: Readonly<Record<string, object>>
  /** Which of those a request needs. Default: any one of them. */
  security?: readonly Readonly<Record<string, readonly string[]>>[]
}

/** An OpenAPI 3.1 document, which is plain JSON. */
export interface OpenApiDocument extends Pick<OpenApiOptions, 'servers' | 'security'> {
  openapi: string
  info: Pick<OpenApiOptions, 'title' | 'version' | 'description'>
  /** The operations, by path and then by verb. */
  paths: Record<string, Record<string, Record<string, unknown>>>
  components: { schemas: Record<string, JsonSchema> } & Pick<OpenApiOptions, 'securitySchemes'>
}

const OPTIONS: OptionNames<OpenApiOptions> = {
  title: 1,
  version: 1,
  description: 1,
  servers: 1,
  securitySchemes: 1,
  security: 1,
}

/** OpenAPI takes `/issues/{id}` and `/issues/{key}` for one path, and an operation's id must be its own. */
function refuseTwins(routes: readonly Route[]): void {
  const paths = new Map<string, Route>()
  const ids = new Map<string, Route>()
  const show = ({ service, name, path }: Route): string => `${path} of ${service}.${name}`
  for (const route of routes) {
    const template = route.path.replace(/\{\w+\}/g, '{}')
    const other = paths.get(template) ?? route
    if (other.path !== route.path)
      throw new AsirError(
        'invalid',
        `The paths ${show(other)} and ${show(route)} must name their parameters alike`,
      )
    const namesake = ids.get(route.id)
    if (namesake)
      throw new AsirError(
        'invalid',
        `The routes ${show(namesake)} and ${show(route)} would both be ${route.id}`,
      )
    paths.set(template, route)
    ids.set(route.id, route)
  }
}

/** Describes the methods that have a `route`. Throws `invalid` for a schema that cannot be described. */
export function openapi(services: Services, options: OpenApiOptions): OpenApiDocument {
  checkOptions('openapi', options, OPTIONS)
  for (const name of ['title', 'version'] as const)
    if (typeof options?.[name] !== 'string')
      throw new AsirError('invalid', `openapi needs a ${name} that is text, not ${quote(options?.[name])}`)
  const { title, version, description, servers, securitySchemes } = options
  const routes = routesOf(methodsOf(services))
  refuseTwins(routes)
  const shared = sharedSchemas()
  // Results come first, so that they keep a name that an input of another form also has.
  const responses = routes.map((route) => ({ ...responsesOf(route, shared), ...problemsOf(route, shared) }))
  const paths: OpenApiDocument['paths'] = {}
  for (const [index, route] of routes.entries()) {
    const [summary = `${route.service}.${route.name}`, ...more] =
      route.declaration.description?.trim().split('\n') ?? []
    const operation = {
      operationId: route.id,
      tags: [route.service],
      summary,
      description: more.join('\n').trim() || undefined,
      ...requestOf(route, shared),
      responses: responses[index],
    }
    paths[route.path] = { ...paths[route.path], [route.verb.toLowerCase()]: operation }
  }
  const document: OpenApiDocument = {
    openapi: '3.1.0',
    info: { title, version, description },
    servers,
    security:
      options.security ?? (securitySchemes && Object.keys(securitySchemes).map((name) => ({ [name]: [] }))),
    paths,
    components: { schemas: shared.schemas, securitySchemes },
  }
  // This drops what is undefined, and shares nothing with the schemas.
  return JSON.parse(toPlainJson(document))
}
