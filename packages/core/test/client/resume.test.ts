import { collector, rejection } from '@asir/test-support'
import { expect, onTestFinished, test, vi } from 'vitest'
import { AsirError, resume, StatusError } from '../../src/index.js'

const lost = () => new AsirError('connection_lost', 'cut')
const AT_ONCE = { delay: 0 }

async function collect(stream) {
  const items = []
  for await (const item of stream) items.push(item)
  return items
}

async function* failingAfter(items, error) {
  yield* items
  if (error) throw error
}

test('it opens again after the last item, and tells each state', async () => {
  const [lasts, states] = [[], collector()]
  const attempts = [
    () => failingAfter([1, 2], lost()),
    () => Promise.reject(lost()),
    () => failingAfter([], lost()),
    () => failingAfter([3]),
  ]
  const onState = (state, error) => states.add(error ? `${state} ${error.code}` : state)
  const stream = resume((last) => attempts[lasts.push(last) - 1](), { backoff: AT_ONCE, onState })
  expect([await collect(stream), lasts]).toEqual([
    [1, 2, 3],
    [undefined, 2, 2, 2],
  ])
  const again = 'reconnecting connection_lost'
  expect(await states.until(8)).toEqual(['connecting', 'open', again, again, 'open', again, 'open', 'ended'])
})

test.each([
  [new AsirError('unavailable', ''), 2],
  [new AsirError('timeout', ''), 2],
  [new AsirError('overloaded', ''), 2],
  [new AsirError('closed', 'by the server', { mayHaveRun: true }), 2],
  [new AsirError('fallback_failed', '', { errors: [lost()] }), 2],
  [new StatusError(503, ''), 2],
  [new StatusError(401, ''), 1],
  [new StatusError(403, ''), 1],
  [new AsirError('invalid', 'from a proxy', { status: 401 }), 1],
  [new AsirError('not_found', ''), 1],
  [new AsirError('closed', 'by its own program'), 1],
  [new AsirError('unforwardable', ''), 1],
  [new TypeError('a bug'), 1],
])('after %o it opens %i times in all', async (error, expected) => {
  let count = 0
  const outcome = await rejection(
    collect(resume(() => failingAfter([], ++count === 1 && error), { backoff: AT_ONCE })),
  )
  expect([count, outcome]).toEqual([expected, expected === 1 ? error : { resolvedWith: [] }])
})

test('its waits grow, with jitter, up to a limit, and end when the browser comes online', async () => {
  const page = new EventTarget()
  for (const name of ['addEventListener', 'removeEventListener']) vi.stubGlobal(name, page[name].bind(page))
  vi.useFakeTimers()
  const random = vi.spyOn(Math, 'random').mockReturnValue(0.5)
  onTestFinished(() => {
    vi.useRealTimers()
    vi.unstubAllGlobals()
    random.mockRestore()
  })
  const times = []
  // An item does not show that the server is well, if each stream then fails.
  const stream = resume(() => failingAfter(times.push(Date.now()) ? [1] : [], times.length < 9 && lost()))
  const reading = collect(stream)
  await vi.advanceTimersByTimeAsync(27_000)
  page.dispatchEvent(new Event('online'))
  await reading
  expect(times.slice(1).map((time, index) => time - times[index])).toEqual([
    375, 750, 1500, 3000, 6000, 7500, 7500, 375,
  ])
  expect(vi.getTimerCount()).toBe(0)
})

test.each(['opens', 'waits for an item', 'waits to try again'])(
  'an abort or a break ends it while it %s',
  async (phase) => {
    for (const how of ['abort', 'break']) {
      const [events, stop] = [collector(), new AbortController()]
      const quiet = {
        [Symbol.asyncIterator]: () => ({
          next: () => new Promise(() => {}),
          return: () => events.add('released'),
        }),
      }
      const open = async (_, { signal }) => {
        events.add('opening')
        if (phase === 'opens') await new Promise((resolve) => signal.addEventListener('abort', resolve))
        return phase === 'waits to try again' ? Promise.reject(lost()) : quiet
      }
      const stream = resume(open, { signal: stop.signal, backoff: { delay: 3_600_000 }, onState: events.add })
      const read = rejection(stream.next())
      await events.until(phase === 'opens' ? 2 : 3)
      if (how === 'abort') stop.abort()
      else await stream.return()
      expect(await read).toMatchObject(
        how === 'abort' ? { code: 'aborted' } : { resolvedWith: { done: true } },
      )
      await events.until(
        (items) => items.includes('ended') && (phase === 'waits to try again' || items.includes('released')),
      )
      expect(events.items.filter((event) => event === 'opening')).toHaveLength(1)
    }
  },
)
