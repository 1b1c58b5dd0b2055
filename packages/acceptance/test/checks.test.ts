// A server's checks hold however a call comes in, and however a check says no.
import { once } from 'node:events'
import { connect, createServer } from 'node:http2'
import { sign } from '@asir/coder-sign'
import {
  chain,
  client,
  fallback,
  guard,
  json,
  local,
  nullCoder,
  StatusError,
  serve,
  service,
  validate,
} from '@asir/core'
import { http, nodeHandler } from '@asir/http'
import { tcp } from '@asir/tcp'
import { closeAfter, rejection } from '@asir/test-support'
import { ws } from '@asir/ws'
import { zmq } from '@asir/zmq'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'

let runs
beforeEach(() => {
  runs = []
})
const Pay = service('Pay', { refund: (cents) => runs.push(cents) && 'the secret' })
const schema = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } })

async function served(create, url, options, wire) {
  return closeAfter(await serve(create(url, wire), [Pay], { onError() {}, ...options })).url
}

const post = (url, body) =>
  fetch(url, { method: 'POST', body: JSON.stringify({ receiver: 'Pay', selector: 'refund', ...body }) })
const over = (create, url) => async (options) => closeAfter(create(await served(create, url, options)))
const TRANSPORTS = {
  local: (options) => local([Pay], { onError() {}, ...options }),
  tcp: over(tcp, 'tcp://127.0.0.1:0'),
  http: over(http, 'http://127.0.0.1:0'),
  ws: over(ws, 'ws://127.0.0.1:0'),
  zmq: over(zmq, 'tcp://127.0.0.1:0'),
}

/** Each way of saying no, as middleware, with the status that the caller gets. */
const REFUSALS = [
  ['a guard that gives an error', guard(Pay, () => new StatusError(401, 'Log in')), 401],
  ['a guard that resolves with an error', guard(Pay, async () => new StatusError(402, 'Pay up')), 402],
  ['a guard that gives a Response', guard(Pay, () => new Response(null, { status: 401 })), 401],
  ['a guard that gives a redirect', guard(Pay, () => Response.redirect('http://localhost/login')), 403],
  ['a schema with an empty list of issues', validate(Pay, { refund: [schema(() => ({ issues: [] }))] }), 400],
  ['such a schema for all arguments', validate(Pay, { refund: schema(() => ({ issues: [] })) }), 400],
]

describe.each(REFUSALS)('%s', (_, use, status) => {
  test.each(Object.keys(TRANSPORTS))('refuses calls over %s, and no fallback runs them', async (name) => {
    const checked = await TRANSPORTS[name]({ use })
    for (const idempotent of [false, true]) {
      const pay = client(Pay, fallback([checked, local([Pay])], { idempotent }))
      for (const oneWay of [false, true])
        expect(await rejection(pay.$with({ oneWay }).refund(-1))).toMatchObject({ status })
    }
    expect(runs).toEqual([])
  })

  test('refuses plain JSON', async () => {
    const url = await served(http, 'http://127.0.0.1:0', { use })
    for (const oneWay of [false, true])
      expect((await post(url, { arguments: [-1], oneWay })).status).toBe(status)
    expect(runs).toEqual([])
  })
})

test('a schema whose issues are null lets the call through', async () => {
  const use = validate(Pay, { refund: [schema((value) => ({ value: value + 1, issues: null }))] })
  await client(Pay, local([Pay], { use })).refund(1)
  expect(runs).toEqual([2])
})

test.each([new StatusError(401, 'Log in'), new Response(null, { status: 401 })])(
  "local's context refuses by giving %s",
  async (refusal) => {
    const pay = client(Pay, TRANSPORTS.local({ context: () => refusal }))
    expect([await rejection(pay.refund(1)), runs]).toMatchObject([{ status: 401 }, []])
  },
)

test.each([
  ['hides', nullCoder(), (text) => !text.includes('secret')],
  ['signs', chain(json(), sign({ secret: 'k' })), (text) => text.startsWith('hmac-sha256:')],
])('a result coder that %s results does so for a caller that posts JSON', async (_, resultCoder, isRight) => {
  const url = await served(http, 'http://127.0.0.1:0', {}, { resultCoder })
  expect(await (await post(url, { arguments: [1] })).text()).toSatisfy(isRight)
  expect(runs).toEqual([1])
})

test('plain JSON whose arguments have another name is refused, and other fields are no harm', async () => {
  const url = await served(http, 'http://127.0.0.1:0')
  for (const body of [{ args: [1] }, { params: { cents: 1 } }, { arguments: null, Arguments: [1] }]) {
    const response = await post(url, body)
    expect([response.status, await response.text()]).toEqual([
      400,
      expect.stringContaining('named \\"arguments'),
    ])
  }
  expect(runs).toEqual([])
  for (const body of [
    { id: 7, metadata: {} },
    { arguments: [1], extra: [] },
  ])
    expect((await post(url, body)).status).toBe(200)
})

test("over HTTP/2 and without Sec-Fetch-Site, only the server's own origin may call", async () => {
  const server = createServer(closeAfter(nodeHandler([Pay])))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const own = `http://127.0.0.1:${server.address().port}`
  const session = connect(own)
  onTestFinished(() => void session.destroy() || void server.close())
  const statuses = []
  for (const origin of [own, 'null', 'file://', 'http://localhost:1']) {
    const request = session
      .request({ ':method': 'POST', origin })
      .end('{"receiver":"Pay","selector":"refund"}')
    statuses.push((await once(request.resume(), 'response'))[0][':status'])
  }
  expect(statuses).toEqual([200, 403, 403, 403])
})
