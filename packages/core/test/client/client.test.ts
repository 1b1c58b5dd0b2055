import { inspect } from 'node:util'
import { collector, rejection } from '@asir/test-support'
import { describe, expect, test, vi } from 'vitest'
import { client, currentCall, discard, json, local, logging, remote, service } from '../../src/index.js'
import { asyncContext } from '../../src/node/index.js'

const Echo = service('Echo', {
  echo: (value) => value,
  metadata: () => currentCall().message.metadata,
  fail() {
    throw new TypeError('no')
  },
  never: () => new Promise(() => {}),
})

test('a service still works directly, and local passes references unless it has a coder', async () => {
  const value = { a: 1 }
  expect(Echo.echo(value)).toBe(value)
  expect(await client(Echo).echo(value)).toBe(value)
  const copy = await client(Echo, local([Echo], { coder: json() })).echo(value)
  expect([copy, copy === value]).toEqual([value, false])
  expect(await client(Echo, discard()).echo(1)).toBeUndefined()
})

test('a class serves its static methods, and an instance travels as the receiver', async () => {
  class Cart {
    constructor(items) {
      this.items = items
    }
    static of(...items) {
      return new Cart(items)
    }
    add(item) {
      return this.items.push(item)
    }
  }
  service('Cart', Cart)
  const transport = local([Cart], { coder: json() })
  const cart = await client(Cart, transport).of(1, 2)
  expect(cart).toBeInstanceOf(Cart)
  expect([await client(cart, transport).add(3), cart.items]).toEqual([3, [1, 2]])
})

test('expose narrows the methods, and snake_case finds camelCase', async () => {
  const Mail = service('Mail', { sendEmail: () => 'sent', purge: () => 'purged' }, { expose: ['sendEmail'] })
  expect(await client(Mail).send_email()).toBe('sent')
  await expect(client(Mail).purge()).rejects.toMatchObject({ code: 'not_found' })
  expect(() => service('Typo', {}, { expose: ['x'] })).toThrow('not a callable method')
})

test('awaiting, inspecting and stringifying a client sends nothing', async () => {
  const send = vi.fn()
  const echo = await client(remote('Echo'), { send })
  expect([inspect(echo), JSON.stringify(echo), `${echo}`]).toEqual(['{}', '{}', '[object Object]'])
  expect(send).not.toHaveBeenCalled()
})

test.each([
  [() => client({}), 'what service() or remote() returned'],
  [() => client(remote('Echo')), 'needs a transport'],
  [() => client(Echo, 'tcp://x'), 'takes a transport'],
  [() => client(Echo, undefined, { timeuot: 1 }), '"timeuot" is not a call option'],
  [() => client(Echo, undefined, { delay: Number.NaN }), 'delay must be'],
  [() => local([{}]), 'services[0] was not made by service'],
])('a mistake names its fix: %#', (mistake, text) => {
  expect(mistake).toThrow(text)
})

describe('options', () => {
  test('metadata and middleware add up, outermost first', async () => {
    const order = []
    const step = (name) => async (_, next) => {
      order.push(name)
      return next()
    }
    const echo = client(Echo, local([Echo], { use: step('server') }), {
      metadata: { a: 1, b: 1 },
      use: step('default'),
    })
    expect(await echo.$with({ metadata: { b: 2 }, use: [step('call')] }).metadata()).toEqual({ a: 1, b: 2 })
    expect(order).toEqual(['default', 'call', 'server'])
  })

  test('middleware can answer by itself, or change the message', async () => {
    expect(await client(Echo, undefined, { use: async () => ({ result: 'cached' }) }).fail()).toBe('cached')
    const use = (message, next) => next({ ...message, arguments: ['changed'] })
    expect(await client(Echo, local([Echo], { use })).echo('given')).toBe('changed')
  })

  test('onResult sees results and exceptions', async () => {
    const results = []
    const echo = client(Echo).$with({ onResult: (result) => results.push(result) })
    await echo.echo(1)
    await rejection(echo.fail())
    expect(results).toMatchObject([{ result: 1 }, { exception: { name: 'TypeError' } }])
  })

  test('continueWith gets an exception too, and an unknown one stops the call', async () => {
    const seen = collector()
    const Next = service('Next', { take: seen.add })
    const echo = client(Echo, local([Echo, Next], { onError() {} }))
    await echo.$with({ oneWay: true, continueWith: { service: 'Next', method: 'take' } }).fail()
    expect(await seen.until(1)).toMatchObject([{ exception: { message: 'no' } }])
    await expect(echo.$with({ continueWith: { service: 'Next', method: 'x' } }).fail()).rejects.toMatchObject(
      { code: 'not_found' },
    )
  })

  test('a timeout holds even over a transport that ignores it', async () => {
    const deaf = client(Echo, { send: Echo.never }, { timeout: 5 })
    await expect(deaf.echo()).rejects.toMatchObject({ code: 'timeout', mayHaveRun: true })
  })
})

describe('currentCall', () => {
  const Late = service('Late', {
    async selector() {
      await null
      return currentCall().message.selector
    },
  })

  test('names the fix after an await, and works there under asyncContext', async () => {
    await expect(client(Late).selector()).rejects.toThrow('asyncContext()')
    expect(await client(Late, local([Late], { use: asyncContext() })).selector()).toBe('selector')
  })

  test('a call made inside a method inherits its deadline and signal', async () => {
    const seen = collector()
    const Inner = service('Inner', {
      wait() {
        const { deadline, signal } = currentCall()
        seen.add(deadline)
        return new Promise((resolve) => signal.addEventListener('abort', () => resolve(seen.add('aborted'))))
      },
    })
    const Outer = service('Outer', { relay: () => client(Inner).wait() })
    const controller = new AbortController()
    const failure = rejection(client(Outer).$with({ timeout: 20_000, signal: controller.signal }).relay())
    const [deadline] = await seen.until(1)
    expect(deadline).toBeLessThanOrEqual(Date.now() + 20_002)
    controller.abort()
    expect([(await failure).code, (await seen.until(2))[1]]).toEqual(['aborted', 'aborted'])
  })
})

describe('logging', () => {
  test('shows how each call ends, and values only when asked', async () => {
    const lines = []
    const log = (line) => lines.push(line.replace(/^asir \d+ | \(.* ms\)$/g, ''))
    await client(Echo, undefined, { use: logging({ log }) }).echo('secret')
    await rejection(client(Echo, undefined, { use: logging({ log, values: true }) }).fail('a\nb'))
    expect(lines).toEqual([
      'Echo.echo called',
      'Echo.echo returned',
      'Echo.fail called with ["a\\nb"]',
      'Echo.fail threw "TypeError: no"',
    ])
  })

  test('ASIR_DEBUG=1 logs both ends', async ({ onTestFinished }) => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
    vi.stubEnv('ASIR_DEBUG', '1')
    onTestFinished(() => {
      vi.unstubAllEnvs()
      printed.mockRestore()
    })
    await client(Echo).echo(1)
    expect(printed.mock.calls.map(([line]) => line.split(' ')[2])).toEqual([
      'client',
      'server',
      'server',
      'client',
    ])
  })
})
