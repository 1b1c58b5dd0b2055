import {
  AsirError,
  type ErrorListener,
  frame,
  joinPayloads,
  type Payload,
  type Responder,
  type ResponderPort,
  toBytes,
} from '@asir/core'
import { Watchdog } from '@asir/core/driver'
import { BEATING, FRAMES, LONGEST_QUIET } from '../content-types.js'
import { type Turn, withType } from './ports.js'

const TYPE = FRAMES + BEATING
// It names no call, so a caller of any release reads it and does nothing.
const SIGN_OF_LIFE = frame('', 'taken=')

/** Answers a request from ASIR's own client, with each result as it comes. Throws if the body holds no frame. */
export async function answerFrames(
  respond: (port: ResponderPort) => Responder,
  { request, response, cors }: Turn,
  body: Payload,
  onError: ErrorListener,
): Promise<void> {
  const early: Payload[] = []
  let state: 'starting' | 'streaming' | 'ended' = 'starting'
  let greetings = 0
  let beat: number | undefined
  let pulse: Watchdog | undefined
  const responder = respond({
    peer: request.peer,
    onError,
    onGreeting(greeting) {
      greetings++
      beat = greeting.beat
    },
    write(parts) {
      if (state === 'starting') early.push(...parts)
      if (state !== 'streaming') return true
      // Not at once, since the last replies may come in more than one write.
      if (responder.owed === 0) queueMicrotask(end)
      return response.write(joinPayloads(parts))
    },
  })
  function end(): void {
    pulse?.stop()
    responder.flush()
    if (state === 'streaming') response.end()
    state = 'ended'
  }
  function onGone(): void {
    pulse?.stop()
    responder.abandon()
  }

  try {
    responder.push(toBytes(body))
    if (responder.midFrame || responder.frames === greetings)
      throw new AsirError('decode', 'the body does not hold whole frames')
  } catch (cause) {
    onError(cause)
    if (responder.frames === greetings) throw cause
  }
  responder.flush()
  const headers = withType(cors, TYPE)
  if (responder.owed === 0) {
    state = 'ended'
    response.send(200, headers, joinPayloads(early))
  } else {
    state = 'streaming'
    const onBeat = (): unknown => response.write(SIGN_OF_LIFE)
    pulse = new Watchdog(Number.POSITIVE_INFINITY, { onBeat }, Math.min(beat ?? LONGEST_QUIET, LONGEST_QUIET))
    response.watch({ onGone, onDrain: () => responder.resume() })
    // Asks proxies to pass each result on as it comes.
    response.begin(200, { ...headers, 'cache-control': 'no-transform', 'x-accel-buffering': 'no' })
    if (early.length > 0) response.write(joinPayloads(early))
  }
  await responder.answered()
  end()
}
