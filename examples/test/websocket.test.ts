import { testTransport } from '@asir/testing'
import { websocket } from '../websocket/websocket.js'

testTransport('websocket', {
  capabilities: {
    twoWay: true,
    aborts: true,
    direct: true,
    ordered: true,
    network: true,
    backpressure: true,
  },
  address: () => 'ws://127.0.0.1:0',
  create: websocket,
  source: (url) => `
    await import('tsx')
    const transport = (await import('./websocket/websocket.ts')).websocket('${url}')`,
})
