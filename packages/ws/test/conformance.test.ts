import { serve } from '@asir/core'
import { asInManual } from '@asir/test-support'
import { testTransport } from '@asir/testing'
import { probeServices } from '@asir/testing/probe'
import { afterAll } from 'vitest'
import { WebSocket } from 'ws'
import { ws as pageWs } from '../src/browser.js'
import { ws } from '../src/index.js'

testTransport('ws', {
  capabilities: asInManual('ws', {
    twoWay: true,
    aborts: true,
    streams: true,
    direct: true,
    ordered: true,
    network: true,
    backpressure: true,
  }),
  concurrent: true,
  address: () => 'ws://127.0.0.1:0/asir',
  create: ws,
  source: (url) => `import { ws } from '@asir/ws'; const transport = ws('${url}')`,
})

globalThis.WebSocket ??= WebSocket

const closers = []
afterAll(() => Promise.all(closers.map((close) => close())))

testTransport("the page's ws client", {
  capabilities: {
    twoWay: true,
    aborts: true,
    streams: true,
    ordered: true,
    reportsLoss: true,
    network: true,
    backpressure: true,
    builtInServer: true,
    wireOptions: false,
  },
  concurrent: true,
  async address() {
    const server = await serve(ws('ws://127.0.0.1:0/asir'), probeServices, { grace: 50, onError() {} })
    closers.push(server.close)
    return server.url
  },
  create: pageWs,
})

testTransport("the page's ws client, with the caller's own coders and limits", {
  capabilities: { twoWay: true, aborts: true, streams: true, direct: true },
  concurrent: true,
  address: () => 'ws://127.0.0.1:0/asir',
  create: (url, options) => ({ ...pageWs(url, options), listen: ws(url, options).listen }),
})
