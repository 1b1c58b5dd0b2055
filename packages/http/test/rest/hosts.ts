import { once } from 'node:events'
import { createServer } from 'node:http'
import { serve } from '@asir/core'
import { closeAfter } from '@asir/test-support'
import { getRequestListener } from '@hono/node-server'
import express from 'express'
import Fastify from 'fastify'
import { onTestFinished } from 'vitest'
import { fetchHandler, http, nodeHandler } from '../../src/index.js'

export async function listening(listener) {
  const server = createServer(listener)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

/** Each gives the origin of a server that has the routes under /v1. */
export const HOSTS = {
  serve: async (app, { maxPayload, ...options }) =>
    new URL(closeAfter(await serve(http('http://127.0.0.1:0/asir', { maxPayload }), app, options)).url)
      .origin,
  'node:http': (app, options) => listening(closeAfter(nodeHandler(app, options))),
  Express: (app, options) =>
    listening(
      express()
        .use(express.json({ strict: false }))
        .use('/v1', closeAfter(nodeHandler(app, options))),
    ),
  async Fastify(app, options) {
    const handler = closeAfter(nodeHandler(app, options))
    const server = Fastify({ forceCloseConnections: true })
    server.addContentTypeParser('multipart/form-data', (_request, _body, done) => done(null))
    server.all('/v1/*', (request, reply) => void handler(request.raw, reply.hijack().raw, request.body))
    onTestFinished(() => server.close())
    return server.listen({ host: '127.0.0.1', port: 0 })
  },
  fetchHandler: (app, options) =>
    listening(getRequestListener(closeAfter(fetchHandler(app, options)), { overrideGlobalObjects: false })),
}

/** Gives `fetch` for a path under /v1. `json` is sent as the body. */
export async function restOn(host, app, options = {}) {
  const origin = await HOSTS[host](app, { rest: '/v1', ...options })
  const send = (line, { json, headers, ...init } = {}) => {
    const [method, path] = line.split(' ')
    const sent =
      json === undefined
        ? { headers }
        : { body: JSON.stringify(json), headers: { 'content-type': 'application/json', ...headers } }
    return fetch(`${origin}/v1${path}`, { method, ...sent, ...init })
  }
  return Object.assign(send, { origin })
}
