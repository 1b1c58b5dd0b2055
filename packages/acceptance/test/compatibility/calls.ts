import { rejection } from '@asir/test-support'
import { describe, expect, test } from 'vitest'
import { expectQuiet, startPair } from './ends.js'

const MAX_CALLS = 64
const BURST = Array.from({ length: 4000 }, (_, index) => index)
// A build that pings must not take the silence of one that does not for a dead peer.
const IMPATIENT = { silenceTimeout: 500 }
const SILENCE = 1500

/** Holds every call until the server is full, so that the rest have to wait. */
async function burst({ caller, server }) {
  const [results] = await Promise.all([
    caller.ask('burst', BURST.length),
    server.until('started', MAX_CALLS).then(() => server.ask('release')),
  ])
  await server.until('noted', BURST.length)
  return results
}

const ascending = (numbers) => numbers.toSorted((a, b) => a - b)

export function testTwoWayCalls(builds, kinds) {
  describe.each(kinds)('%s', (kind) => {
    test('results, rich values and errors come back, and one-way and delayed calls run', async () => {
      const { caller, server } = await startPair(builds, kind)
      expect(await caller.ask('call', 'add', [2, 3])).toBe(5)
      expect(await caller.ask('swapRich')).toBe('intact')
      expect(await rejection(caller.ask('call', 'fail'))).toMatchObject({
        class: 'Declined',
        message: 'too much',
        limit: 10n,
        cause: { class: 'TypeError', message: 'no funds' },
      })
      expect(await rejection(caller.ask('call', 'missing'))).toMatchObject({ code: 'not_found' })

      expect(await caller.ask('call', 'hold', ['one way'], { oneWay: true })).toBeUndefined()
      await server.ask('release')
      expect(await server.until('noted', 2)).toEqual(['intact', 'one way'])
      const due = Date.now() + 150
      await caller.ask('call', 'noteTime', [], { delay: new Date(due) })
      expect((await server.until('noted', 3))[2]).toBeGreaterThanOrEqual(due)
      await expectQuiet(caller, server)
    })

    test('rows and calls with signals are answered under load, in a form that both ends read', async () => {
      const { caller, server } = await startPair(builds, kind)
      expect(await caller.ask('swapRows', 64)).toBe('intact')
      await expectQuiet(caller, server)
    })

    test("a burst past the server's maxCalls runs once each, and is answered", async () => {
      const { caller, server } = await startPair(builds, kind, {}, { maxCalls: MAX_CALLS })
      expect(await burst({ caller, server })).toEqual(BURST)
      await expectQuiet(caller, server)
      expect(ascending(server.seen('started'))).toEqual(BURST)
    })

    test('an abort and a timeout end their calls, and the next call is answered', async () => {
      const { caller, server } = await startPair(builds, kind)
      // ZeroMQ does not tell the method.
      const told = (count) => (kind === 'zmq' ? 0 : count)
      const aborted = rejection(caller.ask('callAbortably', 'hold', [1]))
      await server.until('started')
      await caller.ask('abort')
      expect(await aborted).toMatchObject({ code: 'aborted' })
      await server.until('aborted', told(1))
      const timedOut = rejection(caller.ask('call', 'hold', [2], { timeout: 400 }))
      expect(await timedOut).toMatchObject({ code: 'timeout' })
      await server.until('aborted', told(2))
      await server.ask('release')
      expect(await server.until('noted', 2)).toEqual([1, 2])
      expect(await caller.ask('call', 'add', [2, 3])).toBe(5)
      await expectQuiet(caller, server)
      // An HTTP caller only drops its request, which gives no reason.
      if (kind === 'tcp' || kind === 'ws') expect(server.seen('aborted')).toEqual(['aborted', 'timeout'])
    })

    test('a server that closes in mid-call answers it, and refuses the next', async () => {
      const { caller, server } = await startPair(builds, kind)
      const running = caller.ask('call', 'hold', ['last'])
      await server.until('started')
      // A release's server hangs up right after its last reply, and libzmq then drops one that its caller has yet to read.
      if (kind === 'zmq') await caller.ask('call', 'wait', [SILENCE], { oneWay: true })
      await server.ask('beginClosing')
      expect(await rejection(caller.ask('call', 'add', [2, 3]))).toMatchObject({
        code: 'unavailable',
        mayHaveRun: false,
      })
      await server.ask('release')
      expect(await running).toBe('last')
      await server.ask('closed')
      await expectQuiet(caller, server)
    })

    test('a slow call and an idle connection outlast silenceTimeout', async () => {
      const { caller, server, url } = await startPair(builds, kind, IMPATIENT)
      expect(await caller.ask('call', 'add', [1, 2])).toBe(3)
      // The first connection is idle for as long as the call on the second takes.
      await caller.ask('open', url, IMPATIENT)
      // A server that has never said anything cannot be told from a silent one.
      expect(await caller.ask('call', 'add', [1, 1])).toBe(2)
      expect(await caller.ask('call', 'wait', [SILENCE])).toBe('waited')
      expect(await caller.ask('callFirst', 'add', [2, 3])).toBe(5)
      await expectQuiet(caller, server)
    })
  })
}

export function testOneWayCalls(builds) {
  describe.each(['push', 'publish'])('zmq %s', (pattern) => {
    test('plain and rich values arrive, and a delayed call does not start early', async () => {
      const { caller, server } = await startPair(builds, 'zmq', { pattern })
      await caller.ask('call', 'note', ['plain'])
      await caller.ask('sendRich')
      const due = Date.now() + 150
      await caller.ask('call', 'noteTime', [], { delay: new Date(due) })
      const [plain, rich, started] = await server.until('noted', 3)
      expect([plain, rich]).toEqual(['plain', 'intact'])
      expect(started).toBeGreaterThanOrEqual(due)
      await expectQuiet(caller, server)
    })

    test("a burst past the server's maxCalls runs once each", async () => {
      const { caller, server } = await startPair(builds, 'zmq', { pattern }, { maxCalls: MAX_CALLS })
      await burst({ caller, server })
      await expectQuiet(caller, server)
      expect(ascending(server.seen('started'))).toEqual(BURST)
    })

    test('a connection outlasts silenceTimeout, and a server that closes in mid-call finishes it', async () => {
      const { caller, server } = await startPair(builds, 'zmq', { pattern, ...IMPATIENT })
      await caller.ask('call', 'wait', [SILENCE])
      await server.until('noted')
      await caller.ask('call', 'hold', ['last'])
      await server.until('started')
      await server.ask('beginClosing')
      await server.ask('release')
      await server.ask('closed')
      await expectQuiet(caller, server)
      expect([server.seen('noted'), server.seen('aborted')]).toEqual([['waited', 'last'], []])
    })
  })
}
