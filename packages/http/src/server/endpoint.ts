import {
  Activity,
  AsirError,
  covering,
  type EncapsulatedException,
  encapsulate,
  endsWithin,
  errorReporter,
  type Handler,
  json,
  LIMITS,
  type ListenOptions,
  type Message,
  messageCodec,
  numberOption,
  type Payload,
  quote,
  type Result,
  rejection,
  remainingDelay,
  responders,
  StatusError,
  toText,
  toThrown,
} from '@asir/core'
import { exceptionIn, hostPolicy, originPolicy, toContext } from '@asir/core/driver'
import { depthCheck } from '@asir/core/plain'
import { BEATING, CONTROL, FRAMES, RECORD, REFUSAL, REQUEST_OVERHEAD, UPLOAD } from '../content-types.js'
import { sendProblem } from '../rest/problems.js'
import { restServer } from '../rest/rest-server.js'
import { answerFrames } from './answer-frames.js'
import { answerPlain, sendPlain } from './answer-plain.js'
import { forged, forgeryCheck, needsNoPreflight } from './cross-site.js'
import type { EndpointOptions } from './endpoint-options.js'
import { plainAnswer, plainFailure, readPlainMessage } from './plain-json.js'
import { type Incoming, type Outgoing, type RestRequest, type ServerExchange, withType } from './ports.js'
import { applyControl, type Handles } from './request-streams.js'
import { writeWaiting } from './write-together.js'

export interface Endpoint {
  /** Resolves when the request's calls have ended. Never rejects. With `refusal`, that is its answer. */
  handle(request: Incoming, response: Outgoing, refusal?: AsirError, found?: RestRequest): Promise<void>
  /** Undefined unless the request is one for the routes of `rest`. `handle` takes this, so as not to look again. */
  findRest(request: Incoming): RestRequest | undefined
  /** Refuses new requests, and resolves when the calls of the others have ended. */
  close(): Promise<void>
}

// A REST request includes its upload and its download, which a slow caller could drag out past the grace time.
const LAST_ANSWERS = 100

const shuttingDown = (): AsirError => new AsirError('unavailable', 'the server is shutting down')

/** Answers HTTP requests on any server: frames from ASIR's client, plain JSON, or one bare record. */
export function endpoint(given: Handler, options: EndpointOptions & ListenOptions): Endpoint {
  const { coder = json(), resultCoder = coder } = options
  // Under any other coder, plain JSON would be a way around a signature, or around hiding the results.
  const takesPlainJson = coder.name === 'json' && resultCoder.name === 'json'
  const checkDepth = depthCheck(coder)
  const codec = messageCodec(options)
  const { encodeRefusal } = messageCodec()
  const plainKeepAlive = numberOption('plainKeepAlive', options.plainKeepAlive, Number.POSITIVE_INFINITY, 0)
  const maxCalls = numberOption('maxCalls', options.maxCalls, LIMITS.maxCalls)
  // An answered request gives no backpressure, so one-way calls are counted over all requests.
  const oneWayCalls = new Activity()
  const isCrowded = (): boolean => oneWayCalls.size >= maxCalls
  const handler: Handler = (message, delivery) => {
    const counts = message.oneWay && remainingDelay(message) === 0
    const outcome = given(message, delivery)
    return counts && outcome instanceof Promise ? oneWayCalls.track(outcome) : outcome
  }
  const respond = responders(handler, { ...options, isCrowded })
  const corsFor = originPolicy(options.origins)
  const isForged = forgeryCheck(options.origins)
  const isServedHost = hostPolicy(options.hosts)
  const setsHeaders = options.setsHeaders && covering('setsHeaders', options.setsHeaders)
  const { context: makeContext, screen = encapsulate } = options
  if (makeContext !== undefined && typeof makeContext !== 'function')
    throw new AsirError('invalid', `context must be a function of the request, not ${quote(makeContext)}`)
  const onError = errorReporter(options.onError)
  const handles: Handles = new Map()
  const framing = { handles, respond, handler, onError, setsHeaders }
  const activity = new Activity()
  const restRequests = new Activity()
  let closing = false
  if (options.rest !== undefined && !takesPlainJson)
    throw new AsirError(
      'invalid',
      'rest needs the default coder, since its plain JSON would be a way around any other',
    )
  const rest =
    options.rest === undefined
      ? undefined
      : restServer(options.rest, { ...options, isForged, respond, checkDepth, setsHeaders, onError })

  const isFramed = (request: Incoming): boolean =>
    request.peer.headers['content-type']?.startsWith(FRAMES) === true

  function refuse(exchange: ServerExchange, cause: unknown, status?: number): void {
    const exception = exceptionIn(cause)
    if (exception) {
      reject(exchange, exception)
      return
    }
    const plain = plainFailure(cause)
    plain.status = status ?? plain.status
    if (exchange.rest) sendProblem(exchange, encapsulate(cause), status)
    else if (takesPlainJson && !isFramed(exchange.request)) sendPlain(exchange, plain)
    else exchange.response.send(plain.status, withType(exchange.cors, REFUSAL), encodeRefusal(cause))
  }

  /** Answers with what the server's own code threw before any method could start. */
  function reject(exchange: ServerExchange, exception: EncapsulatedException): void {
    const plain = plainAnswer({ exception })
    const { request, response, cors } = exchange
    if (exchange.rest) sendProblem(exchange, exception)
    else if (isFramed(request))
      response.send(plain.status, withType(cors, REFUSAL), codec.encodeRefusal(rejection(exception)))
    else if (takesPlainJson) sendPlain(exchange, plain)
    else
      response.send(
        codec.sequential ? 200 : plain.status,
        withType(cors, RECORD),
        codec.encodeResult({ exception }),
      )
  }

  function acknowledge(exchange: ServerExchange, { identifier }: Message, refusal: unknown): void {
    const { response, cors } = exchange
    if (refusal) refuse(exchange, refusal)
    // The Ruby client decodes the body as a Result, whatever it sent.
    else if (codec.sequential) response.send(200, withType(cors, RECORD), codec.encodeResult({ identifier }))
    else response.send(takesPlainJson ? 202 : 200, cors)
  }

  async function answerRecord({ response, cors }: ServerExchange, outcome: Promise<Result>): Promise<void> {
    const reply = await outcome.then((result) => codec.encodeReply(result, onError), codec.encodeRefusal)
    response.send(200, withType(cors, RECORD), reply)
  }

  function answerOne(exchange: ServerExchange, body: Payload): Promise<unknown> {
    const message: Message = takesPlainJson ? readPlainMessage(body, checkDepth) : codec.decodeMessage(body)
    const holdsHead = setsHeaders?.(message) === true
    const outcome = respond.run(message, {
      peer: exchange.request.peer,
      context: exchange.context,
      size: body.length,
      streams: takesPlainJson,
      acknowledgesAtEnd: holdsHead,
      acknowledge: (refusal) => acknowledge(exchange, message, refusal),
      watch: (onGone) => exchange.response.watch({ onGone }),
    })
    if (message.oneWay) return outcome
    if (!takesPlainJson) return answerRecord(exchange, outcome)
    const keepAliveAfter = holdsHead ? Number.POSITIVE_INFINITY : plainKeepAlive
    return answerPlain(exchange, outcome, keepAliveAfter, onError, holdsHead)
  }

  /** False when the request has had its answer. */
  async function addContext(exchange: ServerExchange): Promise<boolean> {
    try {
      exchange.context = toContext(await makeContext?.(...(exchange.request.native() as [never, never])))
      return !exchange.response.begun
    } catch (thrown) {
      const exception = screen(thrown)
      if (!exchange.response.begun) reject(exchange, exception)
      return false
    }
  }

  async function handle(
    request: Incoming,
    response: Outgoing,
    refusal?: AsirError,
    found = rest?.find(request),
  ): Promise<void> {
    const cors = corsFor(request)
    const exchange: ServerExchange = {
      request,
      response,
      cors: cors ?? {},
      context: undefined,
      rest: found,
    }
    const { headers } = request.peer
    if (!isServedHost(headers[':authority'] ?? headers.host))
      return refuse(
        exchange,
        new AsirError('invalid', "this host is not served; add it to the server's hosts"),
        403,
      )
    if (!cors)
      return refuse(
        exchange,
        new AsirError('invalid', "this origin may not call; add it to the server's origins"),
        403,
      )
    if (found) {
      try {
        if (found.answersAlone(exchange)) return
        if (refusal) throw refusal
        if (makeContext && !closing && !(await addContext(exchange))) return
        if (closing) throw shuttingDown()
        await restRequests.track(found.answer(exchange))
      } catch (cause) {
        refuse(
          exchange,
          cause instanceof AsirError || cause instanceof StatusError ? cause : toThrown(screen(cause)),
        )
      }
      return
    }
    if (request.method === 'OPTIONS') return response.send(204, { ...cors, allow: 'POST' })
    if (request.method !== 'POST') {
      return refuse(
        { ...exchange, cors: { ...cors, allow: 'POST' } },
        new AsirError('invalid', 'calls are made with POST'),
        405,
      )
    }
    try {
      const type = headers['content-type'] ?? ''
      // `context` need not run here, because only the caller of a request that has passed it knows the handle.
      if (type.includes(CONTROL)) {
        const isKnown = applyControl(handles, toText(await request.body(REQUEST_OVERHEAD)))
        return isKnown ? response.send(200, withType(cors, FRAMES + BEATING), '') : response.send(404, cors)
      }
      // Only now, since an abort or a credit must get through to a server that has too many connections.
      if (refusal) throw refusal
      if (headers.origin && needsNoPreflight(type) && isForged(request)) throw forged()
      if (makeContext && !closing && !(await addContext(exchange))) return
      const framed = isFramed(request)
      const upload = framed && !closing && type.includes(UPLOAD) ? request.upload() : undefined
      const body = upload ? '' : await request.body(codec.maxPayload + (framed ? REQUEST_OVERHEAD : 0))
      if (closing) throw shuttingDown()
      activity.begin()
      try {
        await (framed ? answerFrames(framing, exchange, upload ?? body) : answerOne(exchange, body))
      } finally {
        activity.end()
      }
    } catch (cause) {
      refuse(exchange, cause)
    }
  }

  return {
    handle,
    findRest: (request) => rest?.find(request),
    close() {
      closing = true
      // The program may exit as soon as this resolves.
      const grace = (options.grace ?? LIMITS.grace) + LAST_ANSWERS
      return Promise.all([activity.idle(), endsWithin(grace, restRequests.idle())]).then(writeWaiting)
    },
  }
}

export function bodyTooLarge(limit: number): AsirError {
  return new AsirError('too_large', `the request's body is over ${limit} bytes (maxPayload)`)
}
