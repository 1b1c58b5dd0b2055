import { client, StatusError, serve, service } from '@asir/core'
import { closeAfter, rejection } from '@asir/test-support'
import { expect, test } from 'vitest'
import { http } from '../src/index.js'

const Rows = service('Rows', {
  lazy: () => ({
    get owner() {
      throw new Error('SELECT pin FROM users')
    },
  }),
  list: () => [1],
})
const Session = service('Session', { async touch() {} })

async function open(options) {
  const [transport, errors] = [closeAfter(http('http://127.0.0.1:0')), []]
  const onError = (error) => errors.push(error.message)
  const { url } = closeAfter(await serve(transport, [Rows, Session], { onError, grace: 0, ...options }))
  return { transport, url, errors, rows: client(Rows, transport) }
}

test("what a result's getter throws is logged, and reaches no caller", async () => {
  const { rows, url, errors } = await open({ forwardable: [] })
  const { code, message } = await rejection(rows.lazy())
  const plain = await fetch(url, { method: 'POST', body: '{"receiver":"Rows","selector":"lazy"}' })
  expect([code, plain.status]).toEqual(['encode', 500])
  expect(message + (await plain.text())).not.toContain('SELECT')
  expect(errors).toEqual([expect.stringContaining('SELECT pin'), expect.stringContaining('SELECT pin')])
})

test.each([
  [new StatusError(401, 'log in'), 'log in'],
  [new Response('no', { status: 401 }), 'context refused'],
])('a context that returns a refusal lets no call run', async (refusal, words) => {
  const { rows } = await open({ context: () => refusal })
  expect(await rejection(rows.list())).toMatchObject({ status: 401, message: expect.stringContaining(words) })
})

test('a delayed one-way call to a service that sets headers holds no response back', async () => {
  const { transport, rows } = await open({ setsHeaders: [Session] })
  const later = client(Session, transport, { oneWay: true, delay: 3_600_000 })
  expect(await Promise.all([later.touch(), rows.list()])).toEqual([undefined, [1]])
})

test('middleware that returns the bare value fails the call, and says so', async () => {
  const { rows } = await open({ use: async (_, next) => (await next()).result })
  expect((await rejection(rows.list())).message).toContain('write return next()')
})

test("a field's complaints and a parser's words are not taken for credentials", async () => {
  const fields = { password: ['Too short'] }
  const use = () => Promise.reject(Object.assign(new StatusError(400, "Unexpected token: '}'"), { fields }))
  const { rows } = await open({ use })
  expect(await rejection(rows.list())).toMatchObject({ message: "Unexpected token: '}'", fields })
})
