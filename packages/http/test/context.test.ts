import { once } from 'node:events'
import { createServer, request as nodeRequest } from 'node:http'
import { sign } from '@asir/coder-sign'
import {
  chain,
  client,
  currentCall,
  guard,
  json,
  registerClass,
  StatusError,
  serve,
  service,
} from '@asir/core'
import { closeAfter, collector, rejection } from '@asir/test-support'
import { getRequestListener } from '@hono/node-server'
import express from 'express'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { http as pageHttp } from '../src/browser.js'
import { fetchHandler, getCookie, getHeader, http, nodeHandler, setCookie } from '../src/index.js'

class OutOfStock extends Error {
  status = 409
  since = new Date(5)
}
registerClass(OutOfStock)

let [ran, gate] = [collector(), collector()]
afterEach(() => {
  ;[ran, gate] = [collector(), collector()]
  vi.restoreAllMocks()
})

const Shop = service('Shop', {
  me: () => currentCall().context.user,
  note: (text) => ran.add(text),
  buy: async () => Promise.reject(new OutOfStock('none left')),
  crash: () => Promise.reject(new Error('SELECT pin')),
})
const Session = service('Session', {
  async logIn(name) {
    const { response } = currentCall().context
    ran.add('logging in')
    await gate.until(1)
    setCookie(response, 'user', name)
    setCookie(response, 'seen', 'yes', { maxAge: 1500, httpOnly: false })
  },
})
const services = [Shop, Session]

async function listening(listener) {
  const server = createServer(listener)
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${server.address().port}/`
}

const SERVERS = {
  'http’s options': async (options) => {
    const { context, hosts, setsHeaders, coder, ...rest } = options
    const transport = http('http://127.0.0.1:0', { context, hosts, setsHeaders, coder })
    return closeAfter(await serve(transport, services, rest)).url
  },
  'serve’s options': async ({ coder, ...options }) =>
    closeAfter(await serve(http('http://127.0.0.1:0', { coder }), services, options)).url,
  nodeHandler: (options) => listening(express().use(express.json(), nodeHandler(services, options))),
  fetchHandler: (options) =>
    listening(getRequestListener(fetchHandler(services, options), { overrideGlobalObjects: false })),
}

function context(request, response) {
  const user = getCookie(request, 'user') ?? getHeader(request, 'X-User')
  response.setHeader('x-served-by', 'shop')
  if (!user) throw new StatusError(401, 'log in first')
  return { user, response }
}

const plain = (url, selector, more, headers) =>
  fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ receiver: 'Shop', selector, ...more }),
  })

/** The responses that the page's client gets. */
const responses = () => {
  const { mock } = vi.spyOn(globalThis, 'fetch')
  return () => mock.settledResults.map(({ value }) => value)
}

describe.each(Object.keys(SERVERS))('%s', (name) => {
  const start = (options) => SERVERS[name]({ context, onError() {}, ...options })
  const ann = { headers: { cookie: 'a=b; user=ann%20b' } }

  test('the context is made once for each request, from its cookies or headers', async () => {
    const make = vi.fn(async (...given) => context(...given))
    const url = await start({ context: make })
    const shop = client(Shop, closeAfter(http(url, ann)))
    expect([await Promise.all([shop.me(), shop.me()]), make.mock.calls.length]).toEqual([
      ['ann b', 'ann b'],
      1,
    ])
    const answer = await plain(url, 'me', {}, { 'x-user': 'bob' })
    expect([await answer.json(), answer.headers.get('x-served-by')]).toEqual([{ result: 'bob' }, 'shop'])
  })

  test.each([http, pageHttp])(
    'its refusal rejects every call of the request, one-way calls too: %#',
    async (make) => {
      for (const coder of [undefined, chain(json(), sign({ secret: 'x'.repeat(32) }))]) {
        const shop = client(Shop, closeAfter(make(await start({ coder }), { coder })))
        const errors = await Promise.all([shop.note(1), shop.$with({ oneWay: true }).note(2)].map(rejection))
        expect(errors.map((error) => [error instanceof StatusError, error.status, error.message])).toEqual(
          Array(2).fill([true, 401, 'log in first']),
        )
      }
      expect(ran.items).toEqual([])
    },
  )

  test('a plain one-way call gets the status of its refusal, from the context or a guard', async () => {
    const url = await start({ use: guard(Shop, 'note', async ({ user }) => user === 'admin') })
    const send = async (headers) =>
      (await plain(url, 'note', { oneWay: true, arguments: [1] }, headers)).status
    expect([await send(), await send({ 'x-user': 'ann' }), ran.items]).toEqual([401, 403, []])
    expect([await send({ 'x-user': 'admin' }), await ran.until(1)]).toEqual([202, [1]])
  })

  test('a crash in the context is masked like any other', async () => {
    const heard = collector()
    const url = await start({
      context: () => Promise.reject(new Error('SELECT pin')),
      forwardable: [],
      onError: heard.add,
    })
    const error = await rejection(client(Shop, closeAfter(http(url))).me())
    expect(error).toMatchObject({ code: 'unforwardable', mayHaveRun: false, id: heard.items[0].errorId })
    const answer = await plain(url, 'me')
    expect([answer.status, (await answer.text()).includes('SELECT')]).toEqual([500, false])
  })

  test("an error's status is the response's where the request held one call, and the error's always", async () => {
    const url = await start({ forwardable: [OutOfStock] })
    const seen = responses()
    for (const make of [pageHttp, http]) {
      const shop = client(Shop, closeAfter(make(url, ann)))
      const [alone, [together]] = [
        await rejection(shop.buy()),
        await Promise.all([rejection(shop.buy()), shop.me()]),
      ]
      for (const error of [alone, together]) expect(error).toEqual(new OutOfStock('none left'))
      await rejection(shop.crash())
      await rejection(shop.missing())
    }
    expect(seen().map(({ status }) => status)).toEqual([409, 200, 500, 404])
  })

  test('a service in setsHeaders sets cookies, though a quicker call shares its request', async () => {
    const transport = closeAfter(pageHttp(await start({ setsHeaders: [Session] }), ann))
    const seen = responses()
    const calls = [client(Shop, transport).note('quick'), client(Session, transport).logIn('a;b\r\nc')]
    await ran.until(2)
    gate.add('open')
    await Promise.all(calls)
    expect(seen()[0].headers.getSetCookie()).toEqual([
      'user=a%3Bb%0D%0Ac; Path=/; HttpOnly; SameSite=Lax',
      'seen=yes; Max-Age=2; Path=/; SameSite=Lax',
    ])
  })

  test('any other can while it is alone, and fails in so many words once the response has begun', async () => {
    const transport = closeAfter(pageHttp(await start(), ann))
    const [quick, late] = [client(Shop, transport).me(), rejection(client(Session, transport).logIn('late'))]
    await quick
    gate.add('open')
    expect((await late).message).toMatch(/the response has begun.*setsHeaders/)
    const seen = responses()
    await client(Session, transport).logIn('alone')
    expect(seen()[0].headers.getSetCookie()[0]).toMatch(/^user=alone/)
  })

  test('only the listed hosts are served', async () => {
    const make = vi.fn(context)
    const url = await start({ context: make, hosts: ['Shop.example', '*.example.org', 'localhost:3000'] })
    const statusFor = async (host) => {
      const sent = nodeRequest(url, { method: 'POST', headers: { host, 'x-user': 'ann' }, agent: false })
      const [answer] = await once(sent.end('{"receiver":"Shop","selector":"me"}'), 'response')
      return answer.resume().statusCode
    }
    const served = ['shop.example', 'SHOP.example:8080', 'a.b.example.org', 'localhost:3000']
    const others = ['example.org', 'notexample.org', 'shop.example.net', 'localhost', 'localhost:30000']
    expect(await Promise.all([...served, ...others].map(statusFor))).toEqual([
      ...served.map(() => 200),
      ...others.map(() => 403),
    ])
    expect(make).toHaveBeenCalledTimes(served.length)
  })
})

test("nodeHandler gives the framework's own request, and lets the context answer by itself", async () => {
  const handler = nodeHandler(services, {
    context: (request, response) =>
      request.user ? { user: request.user } : void response.redirect('/login'),
  })
  const app = express().use((request, _, next) => {
    request.user = request.query.user
    next()
  }, handler)
  const url = await listening(app)
  expect(await client(Shop, closeAfter(http(`${url}?user=ann`))).me()).toBe('ann')
  expect((await rejection(client(Shop, closeAfter(http(url))).note(1))).message).toContain('HTTP 302')
  expect(ran.items).toEqual([])
})

test('a wrong context, host or service is refused by name', () => {
  expect(() => nodeHandler(services, { context: {} })).toThrow('context must be a function')
  expect(() => nodeHandler(services, { hosts: ['https://shop.example'] })).toThrow('hosts takes names')
  expect(() => nodeHandler(services, { setsHeaders: ['Session'] })).toThrow('setsHeaders takes a service')
})
