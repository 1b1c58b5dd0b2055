import {
  AsirError,
  type ErrorListener,
  encapsulate,
  LIMITS,
  type ListenOptions,
  type Message,
  quote,
  type Result,
  type responders,
  StatusError,
  streamEnd,
} from '@asir/core'
import { fromPlain, type Route, routesOf, toPlainJson } from '@asir/core/plain'
import { FRAMES, LONGEST_QUIET } from '../content-types.js'
import { answerEvents } from '../server/answer-events.js'
import { forged } from '../server/cross-site.js'
import type { EndpointOptions } from '../server/endpoint-options.js'
import type { Incoming, RestRequest, ServerExchange } from '../server/ports.js'
import type { BodyLimits } from './multipart.js'
import { problemAnswer, sendProblem } from './problems.js'
import { bodyKind, joinInput, readBody } from './request-input.js'
import { sendFile, sendJson, sendNothing } from './results.js'
import { type Match, router } from './router.js'

interface RestOptions
  extends Pick<EndpointOptions, 'origins' | 'maxPayload' | 'maxBlobBytes'>,
    Pick<ListenOptions, 'methods' | 'defersUpload'> {
  readonly respond: ReturnType<typeof responders>
  readonly isForged: (request: Incoming) => boolean
  readonly checkDepth: (fields: object) => void
  readonly setsHeaders: ((message: Message) => boolean) | undefined
  readonly onError: ErrorListener
}

interface Target {
  readonly route: Route
  readonly limits: BodyLimits
  readonly revive: ((value: unknown) => unknown) | undefined
}

const MAX_BLOB_BYTES = 256 * 1024 * 1024

function targetOf(
  route: Route,
  { checkDepth, maxPayload = LIMITS.maxPayload, maxBlobBytes = MAX_BLOB_BYTES }: RestOptions,
): Target {
  const own = route.declaration.limits
  const why = route.input?.root['x-undescribed']
  if (why)
    console.warn(
      `asir: ${route.service}.${route.name} gets the text of a path or a query as it is, since its input cannot be described: ${why}`,
    )
  return {
    route,
    revive: route.input && fromPlain(route.input, checkDepth),
    limits: {
      // JSON may be laid out with spaces, which the method's own limit does not count.
      maxPayload: Math.min(maxPayload, 4 * (own.maxPayload ?? maxPayload) + 1024),
      maxBlobBytes: Math.min(maxBlobBytes, own.maxBlobBytes ?? maxBlobBytes),
    },
  }
}

/** Serves the methods that have a route, under `prefix`. `find` gives undefined for a request that is not for them. */
export function restServer(
  given: string,
  options: RestOptions,
): { find(request: Incoming): RestRequest | undefined } {
  if (typeof given !== 'string' || !/^\/[^?#]*$/.test(given))
    throw new AsirError('invalid', `rest must be a path such as /v1, not ${quote(given)}`)
  const { respond, isForged, checkDepth, setsHeaders, onError, defersUpload } = options
  const prefix = given.replace(/\/$/, '')
  const routesAt = router(routesOf(options.methods?.() ?? []).map((route) => targetOf(route, options)))
  // Without this, a cache could give one origin's page the answer that was made for another, or for none.
  const varies = options.origins !== undefined

  function call(
    exchange: ServerExchange,
    { target, parameters }: Match<Target>,
    query: string,
  ): Promise<Result> {
    const { request, response, context } = exchange
    const { route, revive, limits } = target
    const message: Message = { receiver: route.service, selector: route.name, arguments: [] }
    const kind = revive ? bodyKind(request) : 'none'
    let size = query.length

    function toArguments(body?: unknown): unknown[] {
      if (!revive) return []
      const input = joinInput(route, parameters, query, kind, body)
      if (kind === 'json') checkDepth({ arguments: [body] })
      return [revive(input)]
    }
    async function readArguments(): Promise<unknown[]> {
      const [body, length] = await readBody(request, kind, limits)
      size += length
      return toArguments(body)
    }

    const isLate = kind === 'multipart' && defersUpload?.(message, 0, true) === true
    function run(args: unknown[]): Promise<Result> {
      message.arguments = args
      return respond.run(message, {
        peer: request.peer,
        context,
        size,
        streams: true,
        readArguments: isLate ? readArguments : undefined,
        acknowledge() {},
        watch: (onGone) => response.watch({ onGone }),
      })
    }
    // A call that was refused first has left its upload unread.
    if (isLate) return run([]).finally(() => message.arguments.length > 0 || request.upload()?.discard())
    return kind === 'none' ? run(toArguments()) : readArguments().then(run)
  }

  async function answer(exchange: ServerExchange, match: Match<Target>, query: string): Promise<void> {
    const { route } = match.target
    const { errors } = route.declaration
    const result = await call(exchange, match, query)
    const { exception, result: value } = result
    if (exception) return sendProblem(exchange, exception, undefined, errors)
    if (value === undefined) return sendNothing(exchange, route)
    if (value instanceof Blob)
      return sendFile(exchange, route, value).catch((cause) => failed(exchange, route, cause))
    const ended = streamEnd(result)
    if (!ended) return sendJson(exchange, route, toPlainJson(value, onError))
    const items = value as AsyncIterableIterator<unknown>
    const holdsHead = setsHeaders?.({ receiver: route.service, selector: route.name, arguments: [] })
    const failure = (error: unknown): ReturnType<typeof problemAnswer> =>
      problemAnswer(encapsulate(error), errors)
    return answerEvents(
      exchange,
      items,
      ended,
      onError,
      holdsHead ? Number.POSITIVE_INFINITY : LONGEST_QUIET,
      failure,
    )
  }

  /** What a file threw as it was read has not been checked against `forwardable`, so it stays on the server. */
  function failed({ response }: ServerExchange, { service, name }: Route, cause: unknown): void {
    onError(cause, { receiver: service, selector: name, arguments: [] })
    if (!response.begun)
      throw new AsirError('encode', 'the file could not be read; the server has logged why', {
        mayHaveRun: true,
      })
  }

  function answersAlone(
    exchange: ServerExchange,
    matches: readonly Match<Target>[],
    isServed: boolean,
  ): boolean {
    const { request, response, cors } = exchange
    if (isServed && !isForged(request)) return false
    if (isServed) throw forged()
    if (matches.length === 0) throw new StatusError(404, 'No route has this path')
    const verbs = matches.flatMap(({ target: { route } }) =>
      route.verb === 'GET' ? ['GET', 'HEAD'] : route.verb,
    )
    const allow = [...new Set([...verbs, 'OPTIONS'])].join(', ')
    if (request.method === 'OPTIONS')
      response.send(204, { ...cors, allow, 'access-control-allow-methods': allow })
    else
      sendProblem(
        { ...exchange, cors: { ...cors, allow } },
        encapsulate(new StatusError(405, `This path takes ${allow}`)),
      )
    return true
  }

  function withHeaders(exchange: ServerExchange): ServerExchange {
    if (!varies) return exchange
    return {
      ...exchange,
      cors: {
        ...exchange.cors,
        vary: 'origin',
        'access-control-expose-headers': 'etag, content-disposition',
      },
    }
  }

  return {
    find(request) {
      const {
        method,
        peer: { headers },
      } = request
      const url = request
        .urls()
        .find((each) => each.startsWith(prefix) && '/?'.includes(each.charAt(prefix.length)))
      if (url === undefined || headers['content-type']?.startsWith(FRAMES)) return undefined
      const mark = url.indexOf('?')
      const path = url.slice(prefix.length, mark < 0 ? undefined : mark) || '/'
      const matches = routesAt(path)
      // ASIR's own calls may share the address.
      if (
        matches.length === 0 &&
        (method === 'OPTIONS'
          ? headers['access-control-request-method'] === 'POST'
          : method === 'POST' && path === '/')
      )
        return undefined
      const verb = method === 'HEAD' ? 'GET' : method
      const match = matches.find(({ target }) => target.route.verb === verb)
      return {
        answersAlone: (exchange) => answersAlone(exchange, matches, match !== undefined),
        answer: (exchange) =>
          answer(withHeaders(exchange), match as Match<Target>, mark < 0 ? '' : url.slice(mark + 1)),
      }
    },
  }
}
