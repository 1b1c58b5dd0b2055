// What a caller learns of an error that is no throw of the method's: one inside a result, and its own upload's.
import { join } from 'node:path'
import { inspect } from 'node:util'
import { client, currentCall, json, local, registerClass, StatusError, serve, service } from '@asir/core'
import { file } from '@asir/file'
import { http } from '@asir/http'
import { tcp } from '@asir/tcp'
import { closeAfter, rejection, tempDir } from '@asir/test-support'
import { ws } from '@asir/ws'
import { zmq } from '@asir/zmq'
import { describe, expect, test } from 'vitest'

class Report {}
registerClass(Report)

class Page extends Array {
  toJSON() {
    return { items: [...this], error: this.error }
  }
}
registerClass(Page, { encode: (page) => page.toJSON(), decode: (state) => state })

const secret = () => Object.assign(new Error('SELECT pin'), { table: 'cards' })
const PLACES = {
  settled: () => [{ status: 'rejected', reason: secret() }],
  alone: secret,
  map: () => new Map([['a', secret()]]),
  instance: () => Object.assign(new Report(), { errors: new Set([secret()]) }),
  toJSON: () => ({ toJSON: () => ({ last: secret() }) }),
  list: () => Object.assign(Page.of(1), { error: secret() }),
  cause: () => new StatusError(409, 'Taken', { cause: secret() }),
}
const Orders = service('Orders', {
  get: (place) => PLACES[place](),
  async *each(place) {
    yield PLACES[place]()
  },
  report: (place) => currentCall().job.progress(PLACES[place]()),
  meant: () => [new StatusError(409, 'Taken'), 1],
  async put(items) {
    try {
      for await (const _ of items);
    } catch (error) {
      throw Object.assign(error, { sql: 'SELECT pin' })
    }
  },
})

const over = (create, url) => async (options) =>
  closeAfter(create(closeAfter(await serve(create(url), [Orders], options)).url))
const STREAMING = [
  ['local', (options) => local([Orders], { ...options, coder: json() })],
  ['tcp', over(tcp, 'tcp://127.0.0.1:0')],
  ['http', over(http, 'http://127.0.0.1:0')],
  ['ws', over(ws, 'ws://127.0.0.1:0')],
]
const calling = (create) => async (options) => client(Orders, await create(options)).get
const reading = (create) => async (options) => {
  const { each } = client(Orders, await create(options))
  return async (place) => (await (await each(place)).next()).value
}
const posting = (selector) => async (options) => {
  const { url } = closeAfter(await serve(http('http://127.0.0.1:0'), [Orders], options))
  return async (place) => {
    const body = JSON.stringify({ receiver: 'Orders', selector, arguments: [place] })
    return (await fetch(url, { method: 'POST', body })).text()
  }
}
const WAYS = [
  ...STREAMING.map(([name, create]) => [`a result over ${name}`, calling(create)]),
  ...STREAMING.map(([name, create]) => [`an item over ${name}`, reading(create)]),
  ['a result over zmq', calling(over(zmq, 'tcp://127.0.0.1:0'))],
  ['plain JSON', posting('get')],
  ['a server-sent event', posting('each')],
  [
    "a job's result",
    async (options) => {
      const jobs = closeAfter(file(join(tempDir(), 'jobs.log')))
      closeAfter(await serve(jobs, [Orders], options))
      return async (place) => (await client(Orders, jobs).$job().get(place)).result()
    },
  ],
  [
    "a job's progress",
    async (options) => {
      const jobs = closeAfter(file(join(tempDir(), 'jobs.log')))
      closeAfter(await serve(jobs, [Orders], options))
      return async (place) => {
        const job = await client(Orders, jobs).$job().report(place)
        await job.result()
        return (await job.status()).progress
      }
    },
  ],
]
const shown = (value) => inspect(value, { depth: 10 })

describe.each(WAYS)('an error inside %s', (_, open) => {
  test('is masked and logged unless it is forwardable', async () => {
    const log = []
    const get = await open({ forwardable: [], onError: (error) => log.push(error) })
    for (const place of Object.keys(PLACES))
      expect(shown(await get(place)), place).not.toMatch(/SELECT|cards/)
    expect(log.map(({ message }) => message)).toEqual(Object.keys(PLACES).map(() => 'SELECT pin'))
    expect(shown(await get('settled'))).toContain(log.at(-1).errorId)
  })

  test('has no stack under stacks: false', async () => {
    const text = shown(await (await open({ stacks: false }))('settled'))
    expect([text.includes('SELECT pin'), text.includes('result-errors.test')]).toEqual([true, false])
  })
})

test('a forwardable error inside a result arrives whole', async () => {
  const [error, other] = await client(Orders, local([Orders], { coder: json(), forwardable: [] })).meant()
  expect([error instanceof StatusError, error.status, error.message, other]).toEqual([true, 409, 'Taken', 1])
})

test.each(STREAMING)(
  "over %s, a caller gets its own upload's error back, and nothing of the server's",
  async (_, create) => {
    const log = []
    const orders = client(Orders, await create({ forwardable: [], onError: (error) => log.push(error) }))
    async function* failing() {
      yield 1
      throw Object.assign(new Error('no such file'), { code: 'ENOENT' })
    }
    const error = await rejection(orders.put(failing()))
    expect([error.code, error.message, error.sql, log]).toEqual(['ENOENT', 'no such file', undefined, []])
  },
)
