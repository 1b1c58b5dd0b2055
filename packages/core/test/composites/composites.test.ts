import { collector, rejection } from '@asir/test-support'
import { describe, expect, test, vi } from 'vitest'
import {
  AsirError,
  backoff,
  broadcast,
  buffer,
  client,
  demux,
  fallback,
  remote,
  retry,
  route,
} from '../../src/index.js'

const down = new AsirError('unavailable', 'down')
const lost = new AsirError('connection_lost', 'lost')
const threw = { exception: { name: 'Error', message: 'busy' } }
const via = (transport) => client(remote('Email'), transport)

/** Plays the outcomes in turn, and then answers with the first argument. */
function scripted(...outcomes) {
  const sent = collector()
  return {
    oneWay: false,
    sent,
    close: vi.fn(async () => {}),
    async send(message) {
      sent.add({ ...message })
      const outcome = outcomes.shift() ?? { result: message.arguments[0] }
      if (outcome instanceof Error) throw outcome
      return outcome
    },
  }
}
const firstArguments = (part) => part.sent.items.map((message) => message.arguments[0])

test('a wait grows by increment or factor to a cap, and jitter takes a share off', () => {
  const waits = (options) => [1, 2, 3, 4].map((failures) => backoff(options)(failures))
  expect(waits({ delay: 10, increment: 5 })).toEqual([10, 15, 20, 25])
  expect(waits({ delay: 10, factor: 3, maxDelay: 100 })).toEqual([10, 30, 90, 100])
  const random = vi.spyOn(Math, 'random').mockReturnValue(0.5)
  expect(waits({ delay: 100, jitter: 0.5 })).toEqual([75, 150, 300, 600])
  random.mockRestore()
})

describe('retry', () => {
  test('sends the same message again, with the failures so far in its metadata', async () => {
    const part = scripted(down, down)
    const beforeRetry = vi.fn()
    expect(await via(retry(part, { delay: 0, beforeRetry })).send('x')).toBe('x')
    expect(
      new Set(part.sent.items.map((message) => `${message.identifier} ${+message.timestamp}`)).size,
    ).toBe(1)
    expect(part.sent.items[2].metadata.transportExceptions).toEqual([
      'unavailable: down',
      'unavailable: down',
    ])
    expect(beforeRetry.mock.calls.map((call) => call[2])).toEqual([1, 2])
  })

  test('gives up with every failure', async () => {
    const onFailure = vi.fn()
    const error = await rejection(
      via(retry(scripted(down, down), { attempts: 2, delay: 0, onFailure })).send(),
    )
    expect(error).toMatchObject({ code: 'retry_failed', mayHaveRun: false, errors: [down, down] })
    expect(onFailure.mock.calls[0][0]).toBe(error)
  })

  test('leaves alone what may have run, unless told otherwise', async () => {
    await expect(via(retry(scripted(lost))).send()).rejects.toMatchObject({ code: 'connection_lost' })
    await expect(via(retry(scripted(threw))).send()).rejects.toThrow('busy')
    expect(await via(retry(scripted(lost), { idempotent: true, delay: 0 })).send(1)).toBe(1)
    expect(
      await via(retry(scripted(threw), { when: (error) => error.message === 'busy', delay: 0 })).send(1),
    ).toBe(1)
  })

  test('an abort ends its wait', async () => {
    const controller = new AbortController()
    const transport = retry(scripted(down), { delay: 20_000, beforeRetry: () => controller.abort() })
    await expect(via(transport).$with({ signal: controller.signal }).send()).rejects.toMatchObject({
      code: 'aborted',
      mayHaveRun: false,
    })
  })
})

describe('fallback', () => {
  test('keeps the certainty of a composite inside it', async () => {
    const twice = { attempts: 2, delay: 0, idempotent: true }
    expect(await via(fallback([retry(scripted(down, down), twice), scripted()])).send(1)).toBe(1)
    const last = scripted()
    await expect(via(fallback([retry(scripted(lost, down), twice), last])).send()).rejects.toMatchObject({
      code: 'retry_failed',
      mayHaveRun: true,
    })
    expect(last.sent.items).toEqual([])
  })

  test('fails with every failure', async () => {
    await expect(via(fallback([scripted(down), scripted(down)])).send()).rejects.toMatchObject({
      code: 'fallback_failed',
      errors: [down, down],
    })
  })
})

describe('broadcast', () => {
  test('stops at a failure, and then cannot say that nothing ran', async () => {
    const parts = [scripted(), scripted(down), scripted()]
    await expect(via(broadcast(parts)).send(1)).rejects.toMatchObject({
      code: 'unavailable',
      mayHaveRun: true,
    })
    expect(parts.map(firstArguments)).toEqual([[1], [1], []])
  })

  test('or goes on, and answers with the last Result', async () => {
    const parts = [scripted(down), scripted({ result: 'a' }), scripted({ result: 'b' }), scripted(threw)]
    expect(await via(broadcast(parts, { continueOnError: true })).send()).toBe('b')
  })
})

describe('buffer', () => {
  test('pauses nest, and held calls keep their order and values', async () => {
    const part = scripted()
    const held = buffer(part)
    const value = [1]
    held.pause()
    held.pause()
    await Promise.all([via(held).send(value), via(held).send(2)])
    value.push('later')
    await held.resume()
    expect([held.size, part.sent.items]).toEqual([2, []])
    await held.resume()
    expect([await via(held).send(3), firstArguments(part)]).toEqual([3, [[1], 2, 3]])
  })

  test('a failed flush keeps what was not sent, and clear hands it back', async () => {
    const held = buffer(scripted({ result: 0 }, down))
    held.pause()
    for (const number of [1, 2, 3]) await via(held).send(number)
    await expect(held.flush()).rejects.toBe(down)
    expect([held.clear().map((message) => message.arguments[0]), held.size]).toEqual([[2, 3], 0])
  })

  test.each(['flush', 'resume', 'close'])('%s sends the calls behind one that can never go', async (step) => {
    const tooLarge = new AsirError('too_large', 'too large')
    const part = scripted({ result: 0 }, tooLarge)
    const held = buffer(part)
    held.pause()
    for (const number of [1, 2, 3, 4]) await via(held).send(number)
    await expect(held[step]()).rejects.toBe(tooLarge)
    expect(firstArguments(part)).toEqual([1, 2, 3, 4])
    expect(held.clear().map((message) => message.arguments[0])).toEqual([2])
  })

  test('a delay counts from the call', async () => {
    const held = buffer(scripted())
    held.pause()
    await via(held).$with({ delay: 5000 }).send()
    expect(held.clear()[0].delay.getTime()).toBeLessThanOrEqual(Date.now() + 5001)
  })

  test('drains in the background, in order, through failures', async () => {
    const part = scripted(down)
    const email = via(buffer(part, { background: true, backoff: { delay: 0 }, onError() {} }))
    expect(await Promise.all([email.send(1), email.send(2)])).toEqual([undefined, undefined])
    await part.sent.until(3)
    expect(firstArguments(part)).toEqual([1, 1, 2])
  })

  test('refuses more than maxBuffered, and flushes on close', async () => {
    const part = scripted()
    const held = buffer(part, { maxBuffered: 1 })
    held.pause()
    await via(held).send(1)
    await expect(via(held).send(2)).rejects.toMatchObject({ code: 'overloaded' })
    await held.close()
    expect(firstArguments(part)).toEqual([1])
  })
})

test('route picks by service, and demux by message', async () => {
  const [a, b] = [scripted(), scripted()]
  const routed = route({ Email: a, '*': b })
  await via(routed).send(1)
  await client(remote('constructor'), routed).send(2)
  await via(demux((message) => (message.arguments[0] > 2 ? b : a))).send(3)
  expect([a, b].map(firstArguments)).toEqual([[1], [2, 3]])
  await expect(via(route({ Other: a })).send()).rejects.toMatchObject({ code: 'not_found' })
})

test('closing a composite closes its parts, also after one fails to', async () => {
  const parts = Array.from({ length: 5 }, () => scripted())
  parts[0].close.mockRejectedValue(lost)
  const chooser = demux(() => parts[4])
  await via(chooser).send()
  const whole = fallback([
    retry(parts[0]),
    broadcast([parts[1], buffer(parts[2])]),
    route({ a: parts[3], b: chooser }),
  ])
  await expect(whole.close()).rejects.toBe(lost)
  expect(parts.map((part) => part.close.mock.calls.length)).toEqual([1, 1, 1, 1, 1])
})
