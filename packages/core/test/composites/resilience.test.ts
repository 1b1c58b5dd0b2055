import { collector, rejection } from '@asir/test-support'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { AsirError, balance, breaker, client, fallback, local, remote, service } from '../../src/index.js'

function member(name) {
  const gate = collector()
  const inner = local([
    service('Who', {
      ask: () => name,
      wait: () => gate.until(1),
      raise: () => Promise.reject(new Error('mine')),
    }),
  ])
  const self = {
    gate,
    failure: undefined,
    sends: 0,
    oneWay: false,
    close: inner.close,
    send(message, limits) {
      self.sends++
      return self.failure
        ? Promise.reject(new AsirError(self.failure, `${name} is down`))
        : inner.send(message, limits)
    },
  }
  return self
}

const over = (transport) => client(remote('Who'), transport)

async function ask(transport, times) {
  let names = ''
  while (names.length < times) names += await over(transport).ask()
  return names
}

function fakeClock() {
  vi.useFakeTimers({ toFake: ['performance'] })
  onTestFinished(() => vi.useRealTimers())
}

describe('balance', () => {
  test('takes turns, passes over a dead member, and takes it back after the cooldown', async () => {
    fakeClock()
    const [a, b, c] = ['a', 'b', 'c'].map(member)
    const transport = balance([a, b, c], { cooldown: 1000 })
    expect(await ask(transport, 6)).toBe('abcabc')
    b.failure = 'unavailable'
    expect([await ask(transport, 6), b.sends]).toEqual(['acacac', 3])
    b.failure = undefined
    vi.advanceTimersByTime(1001)
    expect(await ask(transport, 3)).toBe('bac')
  })

  test('least-busy avoids a member with a call out', async () => {
    const [a, b] = ['a', 'b'].map(member)
    const transport = balance([a, b], { strategy: 'least-busy' })
    const slow = over(transport).wait()
    expect(await ask(transport, 3)).toBe('bbb')
    a.gate.add()
    await slow
  })

  test('sends no call twice that may have run, and is unavailable only when all are', async () => {
    const [a, b] = ['a', 'b'].map(member)
    const transport = balance([a, b])
    a.failure = 'connection_lost'
    expect([await rejection(ask(transport, 1)), b.sends]).toMatchObject([{ code: 'connection_lost' }, 0])
    a.failure = b.failure = 'unavailable'
    expect(await rejection(ask(transport, 1))).toMatchObject({
      code: 'unavailable',
      mayHaveRun: false,
      errors: [{}, {}],
    })
    a.failure = undefined
    expect(await ask(transport, 1)).toBe('a')
  })
})

describe('breaker', () => {
  test('opens, sends callers to the fallback, probes with one call, and closes', async () => {
    fakeClock()
    const [main, spare] = ['m', 's'].map(member)
    const states = []
    const transport = fallback([
      breaker(main, { threshold: 2, cooldown: 1000, onChange: (state) => states.push(state) }),
      spare,
    ])
    main.failure = 'unavailable'
    expect([await ask(transport, 5), main.sends]).toEqual(['sssss', 2])
    vi.advanceTimersByTime(1001)
    expect([await ask(transport, 2), main.sends]).toEqual(['ss', 3])
    main.failure = undefined
    vi.advanceTimersByTime(1001)
    const probe = over(transport).wait()
    expect(await ask(transport, 1)).toBe('s')
    main.gate.add()
    await probe
    expect(await ask(transport, 2)).toBe('mm')
    expect(states).toEqual(['open', 'probing', 'open', 'probing', 'closed'])
  })

  test('counts what a service throws only when asked to', async () => {
    const [plain, strict] = [{}, { when: () => true }].map((more) =>
      breaker(member('a'), { threshold: 1, ...more }),
    )
    for (const transport of [plain, strict]) await rejection(over(transport).raise())
    expect([plain.state, strict.state]).toEqual(['closed', 'open'])
  })

  test('a probe that its caller aborts leaves the next call to probe', async () => {
    const main = member('m')
    const transport = breaker(main, { threshold: 1, cooldown: 0 })
    for (main.failure of ['timeout', 'aborted']) await rejection(ask(transport, 1))
    main.failure = undefined
    expect([await ask(transport, 1), transport.state]).toEqual(['m', 'closed'])
  })
})
