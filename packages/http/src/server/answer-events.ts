import { type ErrorListener, endsWithin, realTime } from '@asir/core'
import { toPlainJson } from '@asir/core/plain'
import { LONGEST_QUIET } from '../content-types.js'
import { type PlainAnswer, plainFailure } from './plain-json.js'
import { type ServerExchange, withType } from './ports.js'

const YIELD_AFTER = 10

/**
 * Answers a plain JSON call whose Result is a stream, as server-sent events. The last is `end` or `error`. Its head
 * waits `firstItemWait` ms for the first item.
 */
export async function answerEvents(
  { request, response, cors }: ServerExchange,
  items: AsyncIterableIterator<unknown>,
  ended: Promise<unknown>,
  onError: ErrorListener,
  firstItemWait: number,
  failure: (error: unknown) => PlainAnswer & { type?: string } = plainFailure,
): Promise<void> {
  let wake: (() => void) | undefined
  let isOver = false
  void ended.then(() => {
    isOver = true
    wake?.()
  })
  response.watch({ onGone: () => void items.return?.().catch(() => {}), onDrain: () => wake?.() })
  const first = items.next()
  try {
    if (await endsWithin(firstItemWait, first)) await first
  } catch (error) {
    const { status, body, type = 'application/json' } = failure(error)
    return response.send(status, withType(cors, type), body)
  }
  response.begin(200, {
    ...withType(cors, 'text/event-stream'),
    'cache-control': 'no-cache, no-transform',
    'x-accel-buffering': 'no',
  })
  if (request.method === 'HEAD') {
    response.end()
    return void items.return?.().catch(() => {})
  }
  response.write(':\n\n')
  const stopBeating = realTime.every(LONGEST_QUIET, () => wake || response.write(':\n\n'))
  try {
    let yielded = realTime.now()
    for (let step = await first; !step.done; step = await items.next()) {
      if (!response.write(`data: ${toPlainJson(step.value ?? null, onError)}\n\n`) && !isOver) {
        await new Promise<void>((resolve) => {
          wake = resolve
        })
        wake = undefined
      }
      // A producer that never waits would keep everything else from running.
      if (realTime.now() - yielded < YIELD_AFTER) continue
      await realTime.sleep(0)
      yielded = realTime.now()
    }
    response.write('event: end\ndata: null\n\n')
  } catch (error) {
    items.return?.().catch(() => {})
    response.write(`event: error\ndata: ${failure(error).body}\n`)
  }
  stopBeating()
  response.end()
}
