import { once } from 'node:events'
import { createServer } from 'node:http'
import { sign } from '@asir/coder-sign'
import { chain, client, currentCall, json, retry, serve, service } from '@asir/core'
import { certificates, closeAfter, collector, rejection } from '@asir/test-support'
import express from 'express'
import fastify from 'fastify'
import { describe, expect, onTestFinished, test } from 'vitest'
import { http, nodeHandler } from '../src/index.js'

const runs = collector()
const Api = service('Api', {
  echo: (value) => value,
  peer: () => currentCall().peer,
  count: (value) => runs.add(value),
  rich: () => ({ at: new Date(0), big: 1n, map: new Map([['a', 1]]), bytes: Buffer.from('hi') }),
  fail: (status) => Promise.reject(Object.assign(new TypeError('declined'), { status })),
})

const served = async (options, serveOptions, url = 'http://127.0.0.1:0/asir') =>
  closeAfter(await serve(http(url, options), [Api], { onError() {}, stacks: false, ...serveOptions })).url
const api = (url, options) => client(Api, closeAfter(http(url, options)))

async function hosting(listener) {
  const server = createServer(listener)
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { server, url: `http://127.0.0.1:${server.address().port}/asir` }
}

async function post(url, body, headers) {
  const text = typeof body === 'string' ? body : JSON.stringify({ receiver: 'Api', ...body })
  const response = await fetch(url, {
    method: 'POST',
    body: text,
    headers: { 'content-type': 'application/json', ...headers },
  })
  return [response.status, await response.json().catch(() => undefined)]
}

describe('the client', () => {
  test('puts the calls of one tick in one request, and keeps its connections', async () => {
    const { server, url } = await hosting(nodeHandler([Api]))
    const seen = { request: 0, connection: 0 }
    for (const event of Object.keys(seen)) server.on(event, () => seen[event]++)
    const { echo } = api(url)
    for (let round = 0; round < 20; round++)
      expect(await Promise.all([1, 2, 3].map((value) => echo(value)))).toEqual([1, 2, 3])
    expect(seen.request).toBe(20)
    expect(seen.connection).toBeLessThan(3)
  })

  test('sends headers, fixed or per call, which middleware can check', async () => {
    const use = async (_, next) => {
      if (!currentCall().peer.headers.authorization) throw new Error('who are you?')
      return next()
    }
    const url = await served({}, { use })
    await expect(api(url).peer()).rejects.toThrow('who are you?')
    expect((await api(url, { headers: { Authorization: 'fixed' } }).peer()).headers.authorization).toBe(
      'fixed',
    )
    const perCall = api(url, { headers: async ({ metadata }) => ({ authorization: metadata.user }) })
    const as = (user) =>
      perCall
        .$with({ metadata: { user } })
        .peer()
        .then(
          ({ headers }) => headers.authorization,
          ({ code }) => code,
        )
    expect(await Promise.all(['a', 'b', 'c\r\nx-admin: 1'].map(as))).toEqual(['a', 'b', 'invalid'])
  })

  test('speaks HTTPS, with client certificates', async () => {
    const keys = await certificates()
    const url = await served(
      { tls: { ...keys.server, ca: keys.client.cert, requestCert: true } },
      {},
      'https://127.0.0.1:0',
    )
    expect(
      (await api(url, { tls: { ...keys.client, ca: keys.server.cert } }).peer()).certificate.subject.CN,
    ).toBe('billing')
    await expect(api(url).peer()).rejects.toMatchObject({ code: 'unavailable' })
  })

  test.each([
    [502, 'connection_lost', true],
    [200, 'decode', true],
    [401, 'invalid', false],
    [429, 'overloaded', false],
  ])('turns a page with status %i into %s', async (status, code, mayHaveRun) => {
    const { url } = await hosting((_, response) =>
      response.writeHead(status, { 'content-type': 'text/html' }).end('<h1>Bad Gateway</h1>'),
    )
    await expect(api(url).echo()).rejects.toMatchObject({
      code,
      mayHaveRun,
      message: expect.stringMatching(`${status}.*: Bad Gateway$`),
    })
  })

  test('never runs a call twice when the server closes an idle connection under it', async () => {
    const { server, url } = await hosting(nodeHandler([Api]))
    const { count } = client(Api, closeAfter(retry(http(url), { delay: 0 })))
    for (let index = 0; index < 40; index++) {
      const outcome = rejection(count(index))
      if (index % 2) server.closeIdleConnections()
      expect([undefined, 'connection_lost']).toContain((await outcome).code)
    }
    expect(runs.items).toEqual([...new Set(runs.items)])
  })

  test('gets code signature at once for a wrong secret, and plain JSON is no way around one', async () => {
    const signed = (secret) => ({ coder: chain(json(), sign({ secret })) })
    const url = await served(signed('right'))
    await expect(api(url, signed('wrong')).count('forged')).rejects.toMatchObject({ code: 'signature' })
    expect(await post(url, { selector: 'count', arguments: ['forged'] })).toMatchObject([
      401,
      { refused: 'signature' },
    ])
    expect(runs.items).not.toContain('forged')
  })
})

describe('plain JSON', () => {
  test.each([
    [{ selector: 'echo', arguments: [{ $date: 'mine' }] }, 200, { result: { $date: 'mine' } }],
    [{ selector: 'echo' }, 200, { result: null }],
    [
      { selector: 'rich' },
      200,
      { result: { at: '1970-01-01T00:00:00.000Z', big: '1', map: [['a', 1]], bytes: 'aGk=' } },
    ],
    [{ selector: 'echo', oneWay: true }, 202, undefined],
    [{ selector: 'fail' }, 500, { exception: { name: 'TypeError', message: 'declined' } }],
    [{ selector: 'fail', arguments: [402] }, 402, { exception: { status: 402 } }],
    [{ selector: 'constructor' }, 404, { exception: { code: 'not_found' } }],
    [{ selector: 'echo', arguments: 1 }, 400, { exception: { code: 'decode' } }],
    ['{oops', 400, { exception: { code: 'decode' } }],
    [{ selector: 'echo', arguments: ['x'.repeat(5000)] }, 413, { exception: { code: 'too_large' } }],
    [
      `{"receiver":"Api","selector":"echo","arguments":${'['.repeat(999)}${']'.repeat(999)}}`,
      413,
      { exception: { code: 'too_large' } },
    ],
  ])('answers with a fitting status: %#', async (body, status, answer) => {
    expect(await post(await served({ maxPayload: 4096 }), body)).toMatchObject([status, answer])
  })

  test('another method or path is refused', async () => {
    const url = await served()
    expect([(await fetch(url)).status, (await rejection(api(`${url}/other`).echo())).code]).toEqual([
      405,
      'not_found',
    ])
  })

  test('another origin is refused unless it is listed', async () => {
    const url = await served({ origins: ['https://app.example.com/'] })
    const from = async (origin) =>
      (await post(url, { selector: 'echo' }, { origin, 'content-type': 'text/plain' }))[0]
    const origins = [
      'https://app.example.com',
      new URL(url).origin,
      'https://app.example.com.other.example',
      'null',
    ]
    expect(await Promise.all(origins.map(from))).toEqual([200, 200, 403, 403])
  })
})

describe('nodeHandler', () => {
  const inExpress =
    (...parsers) =>
    async () =>
      (await hosting(express().use('/asir', ...parsers, nodeHandler([Api])))).url
  const inFastify = async () => {
    const app = closeAfter(fastify({ forceCloseConnections: true }))
    const handler = nodeHandler([Api])
    app.addContentTypeParser('application/x-asir-frames', (_request, _body, done) => done(null))
    app.all('/asir', (request, reply) => handler(request.raw, reply.hijack().raw, request.body))
    return `${await app.listen({ host: '127.0.0.1', port: 0 })}/asir`
  }

  test.each([
    ['Express', inExpress()],
    ['Express behind its JSON parser', inExpress(express.json(), express.urlencoded())],
    ['Express behind a parser that reads every body', inExpress(express.raw({ type: '*/*' }))],
    ['Fastify', inFastify],
  ])('works inside %s', async (_, start) => {
    const url = await start()
    const { echo, fail } = api(url)
    expect(await Promise.all([echo(new Set([1n])), rejection(fail())])).toMatchObject([
      new Set([1n]),
      { message: 'declined' },
    ])
    expect(await post(url, { selector: 'echo', arguments: ['é'] })).toEqual([200, { result: 'é' }])
  })
})
