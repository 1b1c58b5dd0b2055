import { inspect } from 'node:util'
import { collector, rejection } from '@asir/test-support'
import { afterEach, expect, test, vi } from 'vitest'
import { z } from 'zod'
import {
  AsirError,
  client,
  currentCall,
  json,
  local,
  registerClass,
  StatusError,
  service,
  validate,
} from '../../src/index.js'

class NotFound extends Error {
  status = 404
}
registerClass(NotFound)
const crash = () => Object.assign(new Error('SELECT pin FROM cards'), { table: 'cards', status: 409 })

const started = collector()
const Raise = service('Raise', {
  it: (make) => Promise.reject(THROWN[make]()),
  nested: () => client(Raise).missing(),
  checked: (age) => age,
  wait() {
    const { signal } = currentCall()
    started.add(signal)
    return new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)))
  },
})
const THROWN = {
  crash,
  plain: () => new Error('SELECT pin FROM cards'),
  frozen: () => Object.freeze(crash()),
  text: () => 'SELECT pin FROM cards',
  internal: () => new AsirError('unavailable', 'tcp://cards.internal:1 is down'),
  notFound: () => new NotFound('no such order'),
  subclass: () => new (class Gone extends NotFound {})('gone'),
  status: () => new StatusError(402, 'pay first'),
  wrapping: () => Object.assign(new NotFound('no such order', { cause: crash() }), { inner: [crash()] }),
  plainCause: () => new NotFound('no such order', { cause: { sql: 'SELECT pin FROM cards' } }),
}

function served(options) {
  const heard = []
  const transport = local([Raise], { coder: json(), onError: (error) => heard.push(error), ...options })
  return { heard, raise: client(Raise, transport) }
}

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

test.each(['crash', 'frozen', 'text', 'internal'])(
  'forwardable masks %s, and logs it under the same id',
  async (kind) => {
    const { heard, raise } = served({ forwardable: [NotFound] })
    const error = await rejection(raise.it(kind))
    expect(error).toMatchObject({
      code: 'unforwardable',
      mayHaveRun: true,
      id: expect.stringMatching(/^\w{16}$/),
    })
    expect([error.message.includes(error.id), error.status]).toEqual([true, undefined])
    expect(inspect(error, { depth: 9 })).not.toMatch(/cards/)
    expect(heard).toMatchObject([{ errorId: error.id, message: expect.stringContaining('cards') }])
  },
)

test('forwardable lets through its classes, a StatusError and the refusals of this call', async () => {
  const { heard, raise } = served({
    forwardable: [NotFound],
    use: validate(Raise, { checked: [z.number()] }),
  })
  expect(await rejection(raise.it('notFound'))).toBeInstanceOf(NotFound)
  expect(await rejection(raise.it('subclass'))).toMatchObject({ message: 'gone', status: 404 })
  expect(await rejection(raise.it('status'))).toMatchObject({ message: 'pay first', status: 402 })
  expect(await rejection(raise.checked('x'))).toMatchObject({
    status: 400,
    issues: [{ path: 'arguments[0]' }],
  })
  expect(await rejection(raise.missing())).toMatchObject({ code: 'not_found', status: 404 })
  expect(heard).toEqual([])
  expect(await rejection(raise.nested())).toMatchObject({ code: 'unforwardable' })
})

test.each(['wrapping', 'plainCause'])(
  'a forwardable error does not bring another along: %s',
  async (kind) => {
    const error = await rejection(served({ forwardable: [NotFound] }).raise.it(kind))
    expect(error.message).toBe('no such order')
    expect(inspect(error, { depth: 9 })).not.toMatch(/cards/)
  },
)

test('an empty list masks all, and a list that is none is refused', async () => {
  expect(await rejection(served({ forwardable: [] }).raise.it('notFound'))).toMatchObject({
    code: 'unforwardable',
  })
  expect(() => served({ forwardable: ['NotFound'] })).toThrow('forwardable must be an array of error classes')
})

test('without it, production logs the unexpected errors only, and they travel as before', async () => {
  const development = served()
  await rejection(development.raise.it('plain'))
  vi.stubEnv('NODE_ENV', 'production')
  const { heard, raise } = served()
  for (const kind of ['notFound', 'status']) await rejection(raise.it(kind))
  await rejection(raise.missing())
  const stop = new AbortController()
  const waiting = rejection(raise.$with({ signal: stop.signal }).wait())
  await started.until(1)
  stop.abort()
  await waiting
  expect(await rejection(raise.it('plain'))).toMatchObject({ message: 'SELECT pin FROM cards' })
  expect([development.heard, heard.map(({ message }) => message)]).toEqual([[], ['SELECT pin FROM cards']])
})

test("the default log has the id, fields, frames and cause, and no line of a caller's making", async () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
  const Loud = service('Loud', {
    fail: (text) => Promise.reject(Object.assign(new Error(text, { cause: crash() }), { text })),
  })
  const { id } = await rejection(
    client(Loud, local([Loud], { forwardable: [] })).fail('x\n    at forged\nasir: y'),
  )
  const lines = printed.mock.calls[0][0].split('\n')
  expect(lines[0]).toContain(`Loud.fail failed [${id}]`)
  expect(lines.join('\n')).toMatch(/at .*error-policy.test.ts.*caused by: SELECT.*"table":"cards"/s)
  expect(lines.filter((line) => /^(asir: y| +at forged)/.test(line))).toEqual([])
})
