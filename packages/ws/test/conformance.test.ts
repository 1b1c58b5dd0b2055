import { asInManual } from '@asir/test-support'
import { testTransport } from '@asir/testing'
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
