import { collector, rejection } from '@asir/test-support'
import { expect, test, vi } from 'vitest'
import { AsirError, client, discard, json, local, serve, service, Terminate } from '../../src/index.js'

class Fatal extends Error {}
const Raise = service('Raise', {
  fatal() {
    throw new Fatal('disk gone')
  },
  terminate() {
    throw new Terminate()
  },
  withSocket() {
    throw Object.assign(new Error('request failed', { cause: new Error('inner') }), {
      status: 500,
      onData() {},
    })
  },
  downstream() {
    throw new AsirError('unavailable', 'another service is down')
  },
})
const over = (options) => client(Raise, local([Raise], { coder: json(), ...options }))

test('an unforwardable class reaches the caller as a code, and onError as it is', async () => {
  const errors = collector()
  await expect(over({ unforwardable: [Fatal], onError: errors.add }).fatal()).rejects.toMatchObject({
    code: 'unforwardable',
    message: 'Raise.fatal threw Fatal: disk gone',
  })
  expect(errors.items[0]).toBeInstanceOf(Fatal)
})

test('Terminate closes the server', async () => {
  let handle
  const close = vi.fn(async () => {})
  const listen = async (handler) => {
    handle = handler
    return { url: 'test', close }
  }
  const server = await serve({ listen }, [Raise])
  const { exception } = await handle({ receiver: 'Raise', selector: 'terminate', arguments: [] })
  await server.closed
  expect([exception.fields.code, close.mock.calls.length]).toEqual(['unforwardable', 1])
})

test('an error keeps its other fields when one cannot travel', async () => {
  await expect(over().withSocket()).rejects.toMatchObject({ status: 500, onData: '[a function]' })
})

test('stacks stay on the server in production, those of causes too', async ({ onTestFinished }) => {
  expect((await rejection(over().withSocket())).cause.stack).toContain('withSocket')
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => void vi.unstubAllEnvs())
  const error = await rejection(over().withSocket())
  expect(error.stack + error.cause.stack).not.toContain('withSocket')
})

test("a method's own failed call does not look like a call that never ran", async () => {
  await expect(over().downstream()).rejects.toMatchObject({ code: 'unavailable', mayHaveRun: true })
})

test('concurrency runs the rest in order, and maxBuffered refuses more', async () => {
  const started = collector()
  const Gate = service('Gate', { pass: (name) => new Promise((open) => started.add({ name, open })) })
  const gate = client(Gate, local([Gate], { concurrency: 2, maxBuffered: 2 }))
  const calls = [...'abcde'].map((name) => rejection(gate.pass(name)))
  expect(await calls[4]).toMatchObject({ code: 'overloaded' })
  expect(started.items).toHaveLength(2)
  for (let index = 0; index < 4; index++) (await started.until(index + 1))[index].open(index)
  expect(started.items.map(({ name }) => name).join('')).toBe('abcd')
  expect(await calls[3]).toEqual({ resolvedWith: 3 })
})

test('a transport that only sends cannot be served', async () => {
  await expect(serve(discard(), [Raise])).rejects.toThrow('discard only sends')
})
