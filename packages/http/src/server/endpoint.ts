import {
  Activity,
  AsirError,
  type Delivery,
  errorReporter,
  type Handler,
  json,
  LazyAbort,
  LIMITS,
  type ListenOptions,
  type Message,
  messageCodec,
  numberOption,
  type Payload,
  type ResponderOptions,
  remainingDelay,
  responders,
  type ServeOptions,
} from '@asir/core'
import { FRAMES, RECORD, REFUSAL, REQUEST_OVERHEAD } from '../content-types.js'
import { answerFrames } from './answer-frames.js'
import { answerPlain, sendPlain } from './answer-plain.js'
import { type Origins, originPolicy } from './origins.js'
import { plainFailure, readPlainMessage } from './plain-json.js'
import { type Incoming, type Outgoing, type Turn, withType } from './ports.js'

export interface EndpointOptions extends ResponderOptions {
  /** The other origins whose pages may call, or `'*'`. Default: none. */
  origins?: Origins
  /**
   * Keeps a plain JSON call alive through a proxy: after this many ms it is answered 200, and sent a space each second
   * until its body is ready. A failure after that has no status of its own. Default: never.
   */
  plainKeepAlive?: number
}

export interface HandlerOptions extends EndpointOptions, ServeOptions {}

export interface Endpoint {
  /** Resolves when the request's calls have ended. Never rejects. */
  handle(request: Incoming, response: Outgoing): Promise<void>
  /** Refuses new requests, and resolves when the calls of the others have ended. */
  close(): Promise<void>
}

/** Answers HTTP requests on any server: frames from ASIR's client, plain JSON, or one bare record. */
export function endpoint(given: Handler, options: EndpointOptions & ListenOptions): Endpoint {
  const { coder = json() } = options
  // Under any other coder, plain JSON would be a way around a signature.
  const takesPlainJson = coder.name === 'json'
  const codec = messageCodec(options)
  const { encodeRefusal } = messageCodec()
  const plainKeepAlive = numberOption('plainKeepAlive', options.plainKeepAlive, Number.POSITIVE_INFINITY, 0)
  const maxCalls = numberOption('maxCalls', options.maxCalls, LIMITS.maxCalls)
  // A request that has been answered holds nothing back, so one-way calls are counted over all requests.
  const oneWayCalls = new Activity()
  const isCrowded = (): boolean => oneWayCalls.size >= maxCalls
  const handler: Handler = (message, delivery) => {
    const counts = message.oneWay && remainingDelay(message) === 0
    const outcome = given(message, delivery)
    return counts && outcome instanceof Promise ? oneWayCalls.track(outcome) : outcome
  }
  const respond = responders(handler, { ...options, isCrowded })
  const corsFor = originPolicy(options.origins)
  const onError = errorReporter(options.onError)
  const activity = new Activity()
  let closing = false

  const isFramed = (request: Incoming): boolean =>
    request.peer.headers['content-type']?.startsWith(FRAMES) === true

  function refuse(turn: Turn, cause: unknown, status?: number): void {
    const plain = plainFailure(cause)
    plain.status = status ?? plain.status
    if (takesPlainJson && !isFramed(turn.request)) sendPlain(turn, plain)
    else turn.response.send(plain.status, withType(turn.cors, REFUSAL), encodeRefusal(cause))
  }

  function deliveryOf({ request, response }: Turn): Delivery {
    const delivery = Object.assign(new LazyAbort(), { peer: request.peer })
    response.watch({
      onGone: () => delivery.abort(new AsirError('connection_lost', 'The caller disconnected')),
    })
    return delivery
  }

  async function answerOneWay({ request, response, cors }: Turn, message: Message): Promise<void> {
    options.reserve?.(message)
    // The Ruby client decodes the body as a Result, whatever it sent.
    const acknowledge = (): void =>
      codec.sequential
        ? response.send(200, withType(cors, RECORD), codec.encodeResult({ identifier: message.identifier }))
        : response.send(takesPlainJson ? 202 : 200, cors)
    const holdsBack = isCrowded() && remainingDelay(message) === 0
    if (!holdsBack) acknowledge()
    await codec.run(message, handler, onError, { peer: request.peer })
    if (holdsBack) acknowledge()
  }

  async function answerOne(turn: Turn, body: Payload): Promise<void> {
    const { response, cors } = turn
    const message: Message = takesPlainJson ? readPlainMessage(body, coder) : codec.decodeMessage(body)
    if (message.oneWay) return answerOneWay(turn, message)
    if (takesPlainJson) return answerPlain(turn, handler(message, deliveryOf(turn)), plainKeepAlive)
    const reply = await codec.run(message, handler, onError, deliveryOf(turn))
    if (reply !== undefined) response.send(200, withType(cors, RECORD), reply)
  }

  async function handle(request: Incoming, response: Outgoing): Promise<void> {
    const cors = corsFor(request)
    const turn = { request, response, cors: cors ?? {} }
    if (!cors)
      return refuse(
        turn,
        new AsirError('invalid', "this origin may not call; add it to the server's origins"),
        403,
      )
    if (request.method === 'OPTIONS') return response.send(204, { ...cors, allow: 'POST' })
    if (request.method !== 'POST') {
      return refuse(
        { ...turn, cors: { ...cors, allow: 'POST' } },
        new AsirError('invalid', 'calls are made with POST'),
        405,
      )
    }
    try {
      const framed = isFramed(request)
      const body = await request.body(codec.maxPayload + (framed ? REQUEST_OVERHEAD : 0))
      if (closing) throw new AsirError('unavailable', 'the server is shutting down')
      activity.begin()
      await (framed ? answerFrames(respond, turn, body, onError) : answerOne(turn, body)).finally(() =>
        activity.end(),
      )
    } catch (cause) {
      refuse(turn, cause)
    }
  }

  return {
    handle,
    close() {
      closing = true
      return activity.idle()
    },
  }
}

export function bodyTooLarge(limit: number): AsirError {
  return new AsirError('too_large', `the request's body is over ${limit} bytes (maxPayload)`)
}
