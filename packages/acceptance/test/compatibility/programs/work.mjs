// The service that every build serves. It tells the test what happens to it.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { currentCall, registerClass, service } from '@asir/core'

class Money {
  cents = 250
}
class Declined extends RangeError {
  name = 'Declined'
  limit = 10n
}
registerClass(Money)
registerClass(Declined)

export function richValue() {
  const shared = { text: 'é读😀\ud800\n# asir_payload_end' }
  shared.self = shared
  return {
    plain: [null, undefined, true, 1.5, -0, '', Number.NaN, 2n ** 70n, Symbol.for('ok')],
    $date: new Date('2026-01-02T03:04:05.678Z'),
    bytes: [new Uint8Array([0, 255]), Buffer.from('abc'), new Uint16Array([1])],
    objects: [new Map([[1, 'one']]), new Set([1]), /a+/i, new URL('https://example.com/')],
    instances: [new Money(), new Declined('too far')],
    twice: [shared, shared],
  }
}

/** Checked where it arrives: an echo would hide a mistake that the way back undoes. */
export function checkRich(value) {
  assert.deepEqual(value, richValue())
  assert.equal(value.twice[0], value.twice[1])
  return 'intact'
}

const events = []

/** Sends the events so far. They leave together, because a message for each would cost more than the calls do. */
export function flush() {
  if (events.length > 0) process.send({ events: events.splice(0) })
}

export function tell(event, value) {
  if (events.push([event, value]) === 1) setImmediate(flush)
}

let failed, released
export let release

export function reset() {
  failed = false
  released = new Promise((resolve) => {
    release = resolve
  })
}

export const Work = service('Work', {
  add: (a, b) => a + b,
  pid: () => process.pid,
  echo: async (value) => value,
  note: (value) => void tell('noted', value),
  noteTime: () => void tell('noted', Date.now()),
  swapRich(value) {
    tell('noted', checkRich(value))
    return richValue()
  },
  async *count() {
    yield 1
  },
  async *relay(items) {
    yield* items
    throw new Declined('no more')
  },
  async *untilLeft() {
    const { signal } = currentCall()
    try {
      yield 'first'
      if (!signal.aborted) await once(signal, 'abort')
    } finally {
      tell('noted', 'left')
    }
  },
  noteJob: () => void tell('noted', currentCall().job.id),
  async report(value) {
    await currentCall().job.progress(value)
    await released
    return value
  },
  blob: () => new Blob(['a']),
  fail() {
    throw new Declined('too much', { cause: new TypeError('no funds') })
  },
  failOnce(value) {
    if (failed) return void tell('noted', value)
    failed = true
    throw new Declined('not yet')
  },
  async hold(value) {
    const { signal } = currentCall()
    const onAbort = () => tell('aborted', signal.reason.code)
    signal.addEventListener('abort', onAbort)
    tell('started', value)
    await released
    signal.removeEventListener('abort', onAbort)
    tell('noted', value)
    return value
  },
  async wait(ms) {
    await setTimeout(ms)
    tell('noted', 'waited')
    return 'waited'
  },
})
