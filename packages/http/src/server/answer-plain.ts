import { type ErrorListener, endsWithin, type Result, streamEnd } from '@asir/core'
import { LONGEST_QUIET } from '../content-types.js'
import { answerEvents } from './answer-events.js'
import { type PlainAnswer, plainAnswer, plainFailure } from './plain-json.js'
import { type ServerExchange, withType } from './ports.js'

const JSON_TYPE = 'application/json'

export function sendPlain(
  { response, cors }: ServerExchange,
  { status, body }: PlainAnswer,
  mayWait?: boolean,
): void {
  response.send(status, withType(cors, JSON_TYPE), body, mayWait)
}

/** Answers a plain JSON call. One that takes over `keepAliveAfter` ms gets spaces meanwhile, which JSON ignores. */
export async function answerPlain(
  exchange: ServerExchange,
  outcome: Promise<Result>,
  keepAliveAfter: number,
  onError: ErrorListener,
  setsHeaders: boolean,
): Promise<void> {
  const answer = (result: Result): PlainAnswer => plainAnswer(result, onError)
  if (!Number.isFinite(keepAliveAfter) || (await endsWithin(keepAliveAfter, outcome))) {
    const result = await outcome
    const ended = streamEnd(result)
    if (!ended) return sendPlain(exchange, answer(result), true)
    const firstItemWait = setsHeaders ? Number.POSITIVE_INFINITY : LONGEST_QUIET
    return answerEvents(
      exchange,
      result.result as AsyncIterableIterator<unknown>,
      ended,
      onError,
      firstItemWait,
    )
  }
  const { response, cors } = exchange
  response.begin(200, {
    ...withType(cors, JSON_TYPE),
    'cache-control': 'no-transform',
    'x-accel-buffering': 'no',
  })
  do response.write(' ')
  while (!(await endsWithin(LONGEST_QUIET, outcome)))
  response.write((await outcome.then(answer, plainFailure)).body)
  response.end()
  // The response had begun as JSON and cannot hold a stream, so a stream that came late is stopped.
  const late = await outcome.catch(() => undefined)
  if (streamEnd(late)) await (late?.result as AsyncIterableIterator<unknown> | undefined)?.return?.()
}
