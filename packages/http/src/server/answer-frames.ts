import {
  AsirError,
  type ErrorListener,
  frame,
  type Handler,
  isPayload,
  joinPayloads,
  type Message,
  type Payload,
  type Responder,
  type ResponderPort,
  remainingDelay,
  streamStart,
  toBytes,
} from '@asir/core'
import { Watchdog } from '@asir/core/driver'
import { statusOf } from '@asir/core/plain'
import { ABORTS, BEATING, FRAMES, LONGEST_QUIET, STATUSES, TABLES } from '../content-types.js'
import { type ServerExchange, type Upload, withType } from './ports.js'
import { type Handles, RequestStreams } from './request-streams.js'

export interface Framing {
  respond(port: ResponderPort): Responder
  readonly handler: Handler
  readonly handles: Handles
  readonly onError: ErrorListener
  readonly setsHeaders: ((message: Message) => boolean) | undefined
}

const TYPE = FRAMES + BEATING
const TYPE_WITH_ABORTS = TYPE + ABORTS
// It names no call, so a caller of any release reads it and does nothing.
const HEARTBEAT = frame('', 'taken=')
// Past this many bytes of replies that have not left, no more calls start. With `setsHeaders` there is more room, since
// the response must then begin although a later call may set a header.
const MOST_EARLY = 1024 * 1024
const MOST_EARLY_FOR_HEADERS = 16 * MOST_EARLY
// A body is read whole, so all of its calls are held at once. ASIR's own callers send a few dozen.
const MOST_CALLS = 16_384
const CUT_SHORT = /* @__PURE__ */ new AsirError('connection_lost', 'the upload was cut short')

/** Answers a request from ASIR's own client, with each result as it comes. Throws if the body holds no frame. */
export async function answerFrames(
  { respond, handler, handles, onError, setsHeaders }: Framing,
  { request, response, cors, context }: ServerExchange,
  body: Payload | Upload,
): Promise<void> {
  const tables = request.peer.headers['content-type']?.includes(TABLES) === true
  // A caller that reads no tables knows nothing of such aborts either.
  const type = tables && !request.isolated ? TYPE_WITH_ABORTS : TYPE
  const early: Payload[] = []
  // The head is sent only with the first output, so that until then a method can set headers, and a failure its status.
  let state: 'starting' | 'waiting' | 'streaming' | 'ended' = 'starting'
  let settingHeaders = 0
  let earlyBytes = 0
  let greetings = 0
  let isBehind = false
  let beat: number | undefined
  let heartbeat: Watchdog | undefined

  const holdingHead: Handler = (message, delivery) => {
    // Its caller is gone by the time that it runs.
    const isForLater = message.oneWay && remainingDelay(message) > 0
    const outcome = handler(message, delivery)
    if (isForLater || !setsHeaders?.(message)) return outcome
    // A generator may set headers until its first item.
    const working = outcome instanceof Promise ? outcome.then(streamStart) : streamStart(outcome)
    if (working) {
      settingHeaders++
      const release = (): void => {
        if (--settingHeaders === 0 && early.length > 0 && state === 'waiting') begin()
      }
      working.then(release, release)
    }
    return outcome
  }
  const isAnswered = (): boolean => responder.owed + responder.streaming === 0
  const streams = new RequestStreams(request, handles, () => state !== 'starting' && isAnswered() && end())
  const responder: Responder = respond({
    request: streams.port?.request,
    onFull: streams.port?.onFull,
    peer: request.peer,
    context,
    tables,
    mostCalls: MOST_CALLS,
    handler: setsHeaders && holdingHead,
    onError,
    onGreeting(greeting) {
      greetings++
      beat = greeting.beat
    },
    write(parts) {
      if (state === 'ended') return true
      // Not at once, since the last replies may come in more than one write.
      if (state !== 'starting' && isAnswered()) void Promise.resolve().then(end)
      if (state === 'streaming' || (state === 'waiting' && !isAnswered())) return stream(parts)
      return hold(parts)
    },
  })

  streams.open(responder)

  function hold(parts: readonly Payload[]): boolean {
    for (const part of parts) earlyBytes += part.length
    early.push(...parts)
    return earlyBytes < (setsHeaders ? MOST_EARLY_FOR_HEADERS : MOST_EARLY)
  }

  /** Sends what was held. No `drain` follows unless the response is behind, so the calls that wait start now. */
  function begin(): void {
    if (stream([])) responder.resume()
  }

  function stream(parts: readonly Payload[]): boolean {
    if (state === 'streaming') {
      isBehind = !response.write(joinPayloads(parts))
      return !isBehind
    }
    const hasRoom = hold(parts)
    if (settingHeaders > 0) return hasRoom
    state = 'streaming'
    // Asks proxies to pass each result on as it comes.
    response.begin(200, {
      ...withType(cors, type),
      'cache-control': 'no-transform',
      'x-accel-buffering': 'no',
    })
    return stream(early.splice(0))
  }

  function end(): void {
    responder.flush()
    if (state === 'ended' || settingHeaders > 0) return
    heartbeat?.stop()
    streams.end()
    if (state === 'streaming') response.end()
    else response.send(status(), withType(cors, type), joinPayloads(early))
    state = 'ended'
    // One-way calls that were acknowledged may still wait for the response to drain.
    responder.resume()
  }

  function status(): number {
    const failure = responder.soleFailure
    // The first release reads no frames under an error's status.
    return failure && request.peer.headers['content-type']?.includes(STATUSES) ? statusOf(failure) : 200
  }

  function onDrain(): void {
    isBehind = false
    responder.resume()
  }

  function onGone(): void {
    heartbeat?.stop()
    responder.abandon()
  }

  try {
    if (isPayload(body)) responder.push(toBytes(body))
    else await streams.read(body, () => responder.frames > greetings)
    if ((responder.midFrame && !streams.uploading) || responder.frames === greetings)
      throw new AsirError('decode', 'the body does not hold whole frames')
  } catch (cause) {
    onError(cause)
    if (!isPayload(body)) body.discard()
    if (responder.frames === greetings) {
      streams.forget()
      throw cause
    }
  }
  if (!streams.uploading) responder.endUploads(CUT_SHORT)
  responder.flush()
  if (isAnswered() && settingHeaders === 0) end()
  else {
    state = 'waiting'
    // Some proxies stop passing a request's body on once its response has begun. The first heartbeat can come at any
    // moment, and the second no sooner than half the allowed quiet time.
    const onBeat = (quiet: number): unknown =>
      quiet % 2 === 1 &&
      settingHeaders === 0 &&
      !isBehind &&
      (state === 'streaming' || !streams.uploading) &&
      stream([HEARTBEAT])
    heartbeat = new Watchdog(
      Number.POSITIVE_INFINITY,
      { onBeat },
      Math.min(beat ?? LONGEST_QUIET, LONGEST_QUIET) / 2,
    )
    response.watch({ onGone, onDrain })
    if (early.length > 0) begin()
  }
  await responder.answered()
  end()
}
