import { once } from 'node:events'
import { createServer } from 'node:http'
import { method, StatusError, service } from '@asir/core'
import { closeAfter, collector, rejection } from '@asir/test-support'
import { getRequestListener } from '@hono/node-server'
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { mcp } from '../src/index.js'

class Conflict extends StatusError {
  constructor() {
    super(409, 'It is taken')
  }
}

const INFO = { name: 'tracker', version: '1' }
const Issue = z.object({ title: z.string().min(2), due: z.date() }).meta({ id: 'Issue' })

async function start(options = {}) {
  const [ran, errors, gate] = [collector(), collector(), collector()]
  const signedIn = method.use(({ context }) => context.user !== undefined)
  const Issues = service('Issues', {
    create: signedIn
      .describe('Makes an issue')
      .input(Issue)
      .output(Issue)
      .errors(Conflict)
      .tool()
      .run((issue) => {
        if (issue.title === 'taken') throw new Conflict()
        if (issue.title === 'crash') throw new Error('SELECT pin')
        return { ...issue, due: new Date(issue.due.getTime() + 1000) }
      }),
    me: signedIn
      .route('GET /me')
      .tool()
      .run((_, { context }) => context.user),
    twice: method
      .input(z.bigint())
      .output(z.array(z.bigint()))
      .tool()
      .run((n) => [n, n]),
    chart: method.tool().run(() => new Blob(['png'], { type: 'image/png' })),
    wait: method.tool().run(async (_, { signal, context }) => {
      signal.addEventListener('abort', () => ran.add(`aborted ${context.user}`))
      ran.add('waiting')
      await Promise.race([once(signal, 'abort'), gate.until(1)])
      return context.user
    }),
    odd: method
      .output(z.object({ url: z.url(), hex: z.string().regex(/^[a-f]$/i), none: z.unknown() }))
      .tool()
      .run(() => ({ url: 'https://example.com/ö', hex: 'A', none: undefined })),
    purge: method.run(() => ran.add('purged')),
  })
  const context = ({ headers }) => ({ user: headers.get('x-user') ?? undefined })
  const handler = closeAfter(mcp({ Issues }, { ...INFO, context, onError: errors.add, ...options }))
  const server = createServer(getRequestListener(handler, { overrideGlobalObjects: false }))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return { url: new URL(`http://127.0.0.1:${server.address().port}/mcp`), handler, ran, errors, gate }
}

const textOf = ({ content }) => content[0].text

describe.each([
  ['2025', 'legacy'],
  ['2026', { pin: '2026-07-28' }],
])('with a client of the %s protocol', (_, mode) => {
  async function connect({ url }, user) {
    const client = closeAfter(new Client(INFO, { versionNegotiation: { mode } }))
    await client.connect(
      new StreamableHTTPClientTransport(url, { requestInit: { headers: user && { 'x-user': user } } }),
    )
    const faults = []
    client.onerror = ({ message }) => faults.push(message)
    const call = (name, sent, options) =>
      client.callTool({ name: `Issues_${name}`, arguments: sent }, options)
    return { client, call, faults }
  }

  test('the marked methods are tools, and no other', async () => {
    const { client, call } = await connect(await start(), 'ada')
    const { tools } = await client.listTools()
    expect(tools.map(({ name }) => name.replace('Issues_', ''))).toEqual([
      'create',
      'me',
      'twice',
      'chart',
      'wait',
      'odd',
    ])
    expect(tools.slice(0, 3)).toMatchObject([
      {
        description: 'Makes an issue',
        inputSchema: { required: ['title', 'due'] },
        outputSchema: { type: 'object' },
      },
      { annotations: { readOnlyHint: true } },
      { inputSchema: { required: ['input'] } },
    ])
    const made = await call('create', { title: 'new', due: '2020-01-01' })
    expect(made.structuredContent).toEqual({ title: 'new', due: '2020-01-01T00:00:01.000Z' })
    expect([textOf(await call('me')), textOf(await call('twice', { input: '5' }))]).toEqual([
      'ada',
      '["5","5"]',
    ])
    expect((await call('chart')).content).toEqual([{ type: 'image', data: 'cG5n', mimeType: 'image/png' }])
    expect((await call('odd')).structuredContent).toEqual({ url: 'https://example.com/ö', hex: 'A' })
    expect((await rejection(call('purge'))).message).toContain('There is no tool')
  })

  test('a refusal or bad input is a tool error, and an unexpected one is masked', async () => {
    const server = await start()
    const failure = async (user, title, due = '2020-01-01') => {
      const result = await (await connect(server, user)).call('create', { title, due })
      expect(result.isError).toBe(true)
      return JSON.parse(textOf(result))
    }
    expect(await failure(undefined, 'new')).toMatchObject({ status: 403 })
    expect(await failure('ada', '', 'soon')).toMatchObject({
      status: 400,
      issues: [{ path: 'title' }, { path: 'due' }],
    })
    expect(await failure('ada', 'taken')).toEqual({ name: 'Conflict', status: 409, detail: 'It is taken' })
    const masked = await failure('ada', 'crash')
    expect(JSON.stringify(masked)).not.toContain('SELECT')
    expect(await server.errors.until(1)).toMatchObject([{ message: 'SELECT pin', errorId: masked.id }])
  })

  test("a cancellation aborts its own method, and not another user's", async () => {
    const server = await start()
    const [ada, bob, stop] = [
      await connect(server, 'ada'),
      await connect(server, 'bob'),
      new AbortController(),
    ]
    const [cancelled, other] = [rejection(ada.call('wait', {}, { signal: stop.signal })), bob.call('wait')]
    await server.ran.until(2)
    stop.abort()
    await cancelled
    expect(await server.ran.until(3)).toEqual(['waiting', 'waiting', 'aborted ada'])
    server.gate.add()
    expect([textOf(await other), textOf(await ada.call('me')), ada.faults]).toEqual(['bob', 'ada', []])
  })

  test('closing lets a running call end', async () => {
    const server = await start()
    const running = (await connect(server, 'ada')).call('wait')
    await server.ran.until(1)
    const closed = server.handler.close()
    server.gate.add()
    await closed
    expect(textOf(await running)).toBe('ada')
  })
})

async function post(options, headers, sent = {}) {
  const { handler } = await start(options)
  return handler(
    new Request('http://localhost/mcp', {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        accept: 'application/json, text/event-stream',
        ...headers,
      },
      body: JSON.stringify({
        jsonrpc: '2.0',
        id: 1,
        method: 'tools/call',
        params: { name: 'Issues_me', arguments: sent },
      }),
    }),
  )
}

test.each([
  ['an agent', {}, {}, 200],
  ['another site', {}, { origin: 'https://evil.example' }, 403],
  ['a page that has rebound its name', {}, { origin: 'http://evil.example', host: 'evil.example' }, 403],
  ['a listed origin', { origins: ['https://app.example'] }, { origin: 'https://app.example' }, 200],
  ['a form', { origins: '*' }, { origin: 'https://evil.example', 'content-type': 'text/plain' }, 415],
  ['another host', { hosts: ['example.com'] }, {}, 403],
  ['one whom the context refuses', { context: () => new StatusError(401, 'Log in') }, {}, 401],
  ['one to whom the context answers', { context: () => new Response(null, { status: 402 }) }, {}, 402],
  ['one who sends too much', { maxPayload: 50 }, {}, 413],
])('%s gets the right status', async (_, options, headers, status) => {
  expect((await post(options, headers)).status).toBe(status)
})

test("a context's own failure is masked, and middleware runs", async () => {
  const failed = await post({ context: () => Promise.reject(new Error('SELECT pin')) })
  expect([failed.status, await failed.text()]).toEqual([500, expect.not.stringContaining('SELECT')])
  const use = () => Promise.reject(new StatusError(429, 'Slow down'))
  expect(await (await post({ use }, { 'x-user': 'ada' })).text()).toContain('Slow down')
})

test.each([
  [{ x: method.tool().run(async function* () {}) }, 'S.x gives a stream'],
  [
    {
      x: method
        .input(z.object({ photo: z.file() }))
        .tool()
        .run(() => {}),
    },
    "S.x's input, at photo, cannot",
  ],
  [{ 'a b': method.tool().run(() => {}), a_b: method.tool().run(() => {}) }, 'would both be the tool S_a_b'],
])('a method that cannot be a tool is refused at the start: %#', (methods, why) => {
  expect(() => mcp([service('S', methods)], INFO)).toThrow(why)
})

test('a session id finds no call that had other credentials', async () => {
  const { handler, ran, gate } = await start()
  const send = (user, fields) =>
    handler(
      new Request('http://localhost/mcp', {
        method: 'POST',
        headers: {
          'content-type': 'application/json',
          accept: 'application/json, text/event-stream',
          'mcp-session-id': 'same',
          authorization: user,
          'x-user': user,
        },
        body: JSON.stringify({ jsonrpc: '2.0', ...fields }),
      }),
    )
  const calls = ['ada', 'bob'].map((user) =>
    send(user, { id: 1, method: 'tools/call', params: { name: 'Issues_wait' } }),
  )
  await ran.until(2)
  await send('ada', { method: 'notifications/cancelled', params: { requestId: 1 } })
  expect((await ran.until(3)).slice(2)).toEqual(['aborted ada'])
  gate.add()
  expect(await (await calls[1]).text()).toContain('bob')
})
