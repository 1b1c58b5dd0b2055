import { once } from 'node:events'
import { createServer } from 'node:http'
import { asInManual } from '@asir/test-support'
import { testTransport } from '@asir/testing'
import { probeServices } from '@asir/testing/probe'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'
import { afterAll } from 'vitest'
import { http as browserHttp } from '../src/browser.js'
import { fetchHandler, http } from '../src/index.js'

testTransport('http', {
  capabilities: asInManual('http', {
    twoWay: true,
    aborts: true,
    streams: true,
    direct: true,
    network: true,
    backpressure: true,
  }),
  concurrent: true,
  address: () => 'http://127.0.0.1:0/asir',
  create: http,
  source: (url) => `import { http } from '@asir/http'; const transport = http('${url}')`,
})

const closers = []
afterAll(() => Promise.all(closers.map((close) => close())))

testTransport('the fetch client, with fetchHandler inside Hono', {
  capabilities: {
    twoWay: true,
    aborts: true,
    streams: true,
    uploads: false,
    reportsLoss: true,
    network: true,
    backpressure: true,
    builtInServer: true,
    wireOptions: false,
  },
  concurrent: true,
  async address() {
    const handler = fetchHandler(probeServices, { grace: 50, onError() {} })
    const app = new Hono().all('/asir', (context) => handler(context.req.raw))
    const server = createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false }))
    closers.push(() => handler.close().then(() => void server.close().closeAllConnections()))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    return `http://127.0.0.1:${server.address().port}/asir`
  },
  create: browserHttp,
})

testTransport("the fetch client, with the caller's own coders and limits", {
  capabilities: { twoWay: true, aborts: true, streams: true, uploads: false },
  concurrent: true,
  address: () => 'http://127.0.0.1:0/asir',
  create: (url, options) => ({ ...browserHttp(url, options), listen: http(url, options).listen }),
})
