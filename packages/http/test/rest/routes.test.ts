import { request as nodeRequest } from 'node:http'
import { sign } from '@asir/coder-sign'
import { chain, clients, dedupe, guard, json, method, StatusError, serve, service } from '@asir/core'
import { closeAfter, collector } from '@asir/test-support'
import express from 'express'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { http, nodeHandler, setCookie } from '../../src/index.js'
import { HOSTS, listening, restOn } from './hosts.js'

class Conflict extends StatusError {
  constructor(id) {
    super(409, `Issue ${id} is taken`)
    this.issue = id
  }
}

const Id = z.object({ id: z.int() })
const echo = (schema, route) =>
  method
    .input(schema)
    .route(route)
    .run((input) => input)

function tracker() {
  const ran = collector()
  const Issues = service('Issues', {
    get: method
      .input(Id)
      .route('GET /issues/{id}')
      .run(({ id }) => ({ id, title: 'é' })),
    mine: method.route('GET /issues/mine', { cacheControl: 'public, max-age=60' }).run(() => 'mine'),
    edit: echo(
      Id.extend({ title: z.string().min(2), tags: z.array(z.string()).optional() }),
      'PATCH /issues/{id}',
    ),
    remove: method
      .input(z.int())
      .route('DELETE /issues/{id}')
      .run((id) => void ran.add(id)),
    claim: method
      .input(Id)
      .errors(Conflict)
      .route('POST /issues/{id}/claim')
      .run(({ id }) => Promise.reject(new Conflict(id))),
    crash: method.route('POST /crash').run(() => Promise.reject(new Error('SELECT pin'))),
    me: method
      .use(({ context }) => context.user !== undefined)
      .route('GET /me')
      .run((_, { context }) => {
        ran.add('me')
        return context.user
      }),
    count: method
      .input(z.object({ to: z.int() }))
      .errors(Conflict)
      .route('GET /count')
      .run(async function* ({ to }) {
        for (let at = 1; at <= to; at++) yield { at, when: new Date(0) }
        if (to !== 2) throw new Conflict(to)
      }),
    watch: method.route('GET /watch').run(async function* (_, { signal }) {
      signal.addEventListener('abort', () => ran.add('left'))
      yield 1
      await ran.until(1)
    }),
    rename: echo(z.string(), 'PUT /café'),
    hidden: method.run(() => ran.add('hidden')),
  })
  return { app: { Issues }, ran }
}

describe.each(Object.keys(HOSTS))('on %s', (host) => {
  test('path, query and body make one input, and the path wins', async () => {
    const { app, ran } = tracker()
    const send = await restOn(host, app)
    expect(await (await send('GET /issues/7')).json()).toEqual({ id: 7, title: 'é' })
    expect(await (await send('GET /issues/mine')).json()).toBe('mine')
    const edited = await send('PATCH /issues/7?tags=a&id=9', { json: { id: 8, title: 'new' } })
    expect(await edited.json()).toEqual({ id: 7, title: 'new', tags: ['a'] })
    expect(await (await send('PUT /caf%c3%a9', { json: '12' })).json()).toBe('12')
    expect((await send('DELETE /issues/7')).status).toBe(204)
    expect(await ran.until(1)).toEqual([7])
  })

  test('a GET has an ETag and a Cache-Control, and a HEAD its headers alone', async () => {
    const send = await restOn(host, tracker().app)
    const { headers } = await send('GET /issues/7')
    expect(headers.get('cache-control')).toBe('private, no-cache')
    const again = (id) =>
      send(`GET /issues/${id}`, { headers: { 'if-none-match': `"x", W/${headers.get('etag')}` } })
    expect([(await again(7)).status, (await again(8)).status]).toEqual([304, 200])
    const head = await send('HEAD /issues/7')
    expect([head.headers.get('etag'), head.headers.get('content-length'), await head.text()]).toEqual([
      headers.get('etag'),
      '21',
      '',
    ])
    expect((await send('GET /issues/mine')).headers.get('cache-control')).toBe('public, max-age=60')
  })

  test('OPTIONS, 404 and 405 say what there is', async () => {
    const send = await restOn(host, tracker().app)
    for (const [verb, status] of [
      ['OPTIONS', 204],
      ['PUT', 405],
    ]) {
      const answer = await send(`${verb} /issues/7`)
      expect([answer.status, answer.headers.get('allow')]).toEqual([
        status,
        'GET, HEAD, PATCH, DELETE, OPTIONS',
      ])
    }
    for (const line of ['GET /nothing', 'POST /Issues/hidden', 'GET /issues/7/more', 'GET /issues//'])
      expect(await (await send(line)).json()).toMatchObject({ status: 404 })
  })

  test('a failure is a problem with its name and status', async () => {
    const errors = collector()
    const send = await restOn(host, tracker().app, { forwardable: [], onError: errors.add })
    const bad = await send('PATCH /issues/x', { json: { title: '', tags: ['a', 1] } })
    expect([bad.status, bad.headers.get('content-type')]).toEqual([400, 'application/problem+json'])
    expect((await bad.json()).issues.map(({ path }) => path)).toEqual(['id', 'title', 'tags[1]'])
    const taken = await send('POST /issues/7/claim')
    expect([taken.status, await taken.json()]).toEqual([
      409,
      {
        type: 'urn:asir:error:Conflict',
        title: 'Conflict',
        name: 'Conflict',
        status: 409,
        detail: 'Issue 7 is taken',
        issue: 7,
      },
    ])
    const crash = await send('POST /crash')
    expect([crash.status, await crash.text()]).toEqual([500, expect.not.stringContaining('SELECT')])
    expect(await errors.until(1)).toMatchObject([{ message: 'SELECT pin' }])
    expect((await send('GET /issues/%E0')).status).toBe(400)
    expect((await send('PATCH /issues/7', { body: new URLSearchParams({ title: 'form' }) })).status).toBe(415)
  })

  test('a stream is server-sent events, and ends when its reader leaves', async () => {
    const { app, ran } = tracker()
    const send = await restOn(host, app)
    const item = (at) => `data: {"at":${at},"when":"1970-01-01T00:00:00.000Z"}\n\n`
    expect(await (await send('GET /count?to=2')).text()).toBe(
      `:\n\n${item(1)}${item(2)}event: end\ndata: null\n\n`,
    )
    expect(await (await send('GET /count?to=1')).text()).toMatch(
      /event: error\ndata: \{.*"name":"Conflict".*\}\n\n$/,
    )
    const statuses = [
      await send('GET /count?to=0'),
      await send('HEAD /count?to=0'),
      await send('HEAD /count?to=2'),
    ]
    expect(statuses.map(({ status }) => status)).toEqual([409, 409, 200])
    await (await send('GET /watch')).body.cancel()
    expect(await ran.until(1)).toEqual(['left'])
  })

  test('context, use and maxPayload hold as for any call', async () => {
    const seen = []
    const send = await restOn(host, tracker().app, {
      maxPayload: 200,
      context({ headers }) {
        const user = headers.get?.('x-user') ?? headers['x-user']
        if (user === 'banned') throw new StatusError(401, 'No')
        return { user }
      },
      use(message, next) {
        seen.push(message.selector)
        return next(message)
      },
    })
    const as = (user) => send('GET /me', { headers: user && { 'x-user': user } })
    expect(await (await as('ada')).json()).toBe('ada')
    expect([(await as()).status, (await as('banned')).status]).toEqual([403, 401])
    expect(seen).toEqual(['me', 'me'])
    expect((await send('PATCH /issues/7', { json: { title: 'x'.repeat(300) } })).status).toBe(413)
  })
})

/** `fetch` would set some of these headers itself. */
const statusWith = (origin, line, headers) =>
  new Promise((resolve, reject) => {
    const [method, path] = line.split(' ')
    nodeRequest(`${origin}/v1${path}`, { method, headers, agent: false }, (response) =>
      resolve(response.resume().statusCode),
    )
      .on('error', reject)
      .end()
  })

describe.each([undefined, '*', ['https://app.example']])('with origins %s', (origins) => {
  test.each([
    ['an image', 'GET /me', { 'sec-fetch-site': 'cross-site' }],
    ["a sibling's image", 'GET /me', { 'sec-fetch-site': 'same-site', referer: 'https://evil.example/' }],
    ["an old browser's image", 'GET /me', { referer: 'https://evil.example/a' }],
    ['a form', 'DELETE /issues/1', { origin: 'https://evil.example', 'sec-fetch-site': 'cross-site' }],
    ['a sandboxed form', 'DELETE /issues/1', { origin: 'null' }],
  ])("%s of another site runs nothing with a visitor's cookie", async (_, line, headers) => {
    const { app, ran } = tracker()
    const { origin } = await restOn('serve', app, { origins, context: () => ({ user: 'ada' }) })
    expect(await statusWith(origin, line, { ...headers, cookie: 'a=1' })).toBe(403)
    expect(await statusWith(origin, line, { ...headers, authorization: 'Basic YTpi' })).toBe(403)
    expect(
      await statusWith(origin, 'DELETE /issues/2', { cookie: 'a=1', 'sec-fetch-site': 'same-origin' }),
    ).toBe(204)
    expect(await ran.until(1)).toEqual([2])
  })
})

test('a listed origin may call, after its preflight, and only a listed host is served', async () => {
  const page = 'https://app.example'
  const send = await restOn('serve', tracker().app, { origins: [page], hosts: ['127.0.0.1'] })
  const { headers } = await send('OPTIONS /issues/1', {
    headers: { origin: page, 'access-control-request-method': 'DELETE' },
  })
  expect([headers.get('access-control-allow-origin'), headers.get('access-control-allow-methods')]).toEqual([
    page,
    expect.stringContaining('DELETE'),
  ])
  expect(
    await statusWith(send.origin, 'DELETE /issues/1', {
      origin: page,
      cookie: 'a=1',
      'sec-fetch-site': 'cross-site',
    }),
  ).toBe(204)
  expect(await statusWith(send.origin, 'GET /issues/1', { host: 'evil.example' })).toBe(403)
})

test("ASIR's own calls can share the routes' address", async () => {
  const { app } = tracker()
  const { url } = closeAfter(await serve(http('http://127.0.0.1:0/v1'), app, { rest: '/v1' }))
  expect(await clients(closeAfter(http(url))).Issues.get({ id: 1 })).toEqual(
    await (await fetch(`${url}/issues/1`)).json(),
  )
})

test.each([
  [
    { a: echo(Id, 'GET /a/{id}'), b: echo(z.object({ key: z.int() }), 'GET /a/{key}/') },
    /GET \/a\/\{id\} of S.a and GET \/a\/\{key\} of S.b clash/,
  ],
  [{ a: echo(Id, 'GET /a/{key}') }, /S.a has the parameter key, which is no field/],
  [{ a: echo(Id, 'GET /a/:id') }, /written as \{id\}/],
  [{ a: echo(z.object({ ids: z.array(z.int()) }), 'GET /a/{ids}') }, /ids, which is a list/],
  [{ a: echo(z.string(), 'GET /a') }, /needs an input that is an object/],
])('a route that cannot work is refused at the start: %#', (methods, why) => {
  expect(() => nodeHandler([service('S', methods)], { rest: '/v1' })).toThrow(why)
})

test('routes are no way around a signature', () => {
  const coder = chain(json(), sign({ secret: 'a secret of a good length, and then some' }))
  expect(() => nodeHandler(tracker().app, { rest: '/v1', coder })).toThrow(/rest needs the default coder/)
})

test("under origins '*', a form cannot make a plain JSON call with a visitor's cookie", async () => {
  const { origin } = await restOn('node:http', tracker().app, { origins: '*' })
  const body = JSON.stringify({ receiver: 'Issues', selector: 'mine' })
  const post = (headers) =>
    fetch(`${origin}/v1`, { method: 'POST', body, headers: { origin: 'https://evil.example', ...headers } })
  expect([(await post({ cookie: 'a=1' })).status, (await post()).status]).toEqual([403, 200])
})

test('an answer that sets a cookie is not for shared caches', async () => {
  const context = (_, response) => void setCookie(response, 'session', 'ada')
  const { headers } = await (await restOn('serve', tracker().app, { context }))('GET /issues/mine')
  expect(headers.get('cache-control')).toBe('private, no-cache')
})

test.each(['/v1', '/sub/v1', '/'])("rest: %s works under Express's nested routers", async (rest) => {
  const handler = closeAfter(nodeHandler(tracker().app, { rest }))
  const origin = await listening(express().use('/sub', express.Router().use('/v1', handler)))
  expect(await (await fetch(`${origin}/sub/v1/issues/mine`)).json()).toBe('mine')
})

test('guard and dedupe, which were made for calls, hold for routes', async () => {
  const { app, ran } = tracker()
  const use = [guard(app.Issues, ({ user }) => user === 'ada'), dedupe()]
  const send = await restOn('serve', app, {
    use,
    strict: true,
    context: ({ headers }) => ({ user: headers['x-user'] }),
  })
  const remove = async (user) => (await send('DELETE /issues/1', { headers: { 'x-user': user } })).status
  expect([await remove('bob'), await remove('ada'), await remove('ada')]).toEqual([403, 204, 204])
  expect(await ran.until(2)).toEqual([1, 1])
})
