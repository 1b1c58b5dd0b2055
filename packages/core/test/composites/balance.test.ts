import { expect, onTestFinished, test, vi } from 'vitest'
import { balance, client, local, service } from '../../src/index.js'

const Ping = service('Ping', { ping: () => 'pong' })

function members(cooldown) {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const mute = { isMute: true, asked: 0 }
  const Mute = service('Ping', {
    ping() {
      mute.asked++
      return mute.isMute ? new Promise(() => {}) : 'pong'
    },
  })
  return { mute, transport: balance([local([Mute]), local([Ping])], { cooldown }) }
}

/** Makes a call every 100 ms, and gives how many failed. */
async function failuresOf(count, call) {
  let failures = 0
  for (let made = 0; made < count; made++) {
    call().catch(() => failures++)
    await vi.advanceTimersByTimeAsync(100)
  }
  await vi.advanceTimersByTimeAsync(1100)
  return failures
}

function timeoutSignal(ms) {
  const controller = new AbortController()
  setTimeout(() => controller.abort(new DOMException('too slow', 'TimeoutError')), ms)
  return controller.signal
}

test.each([
  ['timeout', () => ({ timeout: 1000 })],
  ['signal', () => ({ signal: timeoutSignal(1000) })],
])(
  'a member that only times out, by %s, is tried one call at a time, and ever more rarely',
  async (_, limits) => {
    const { mute, transport } = members(500)
    const call = () => client(Ping, transport, limits()).ping()
    await failuresOf(200, call)
    // Its share would be 100, and a trial after each cooldown would cost 13.
    expect(await failuresOf(200, call)).toBeLessThanOrEqual(3)

    mute.isMute = false
    await failuresOf(100, call)
    mute.asked = 0
    expect([await failuresOf(20, call), mute.asked]).toEqual([0, 10])
  },
)
