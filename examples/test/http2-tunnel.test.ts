import { testTransport } from '@asir/testing'
import { http2Tunnel } from '../http2-tunnel/http2-tunnel.js'

testTransport('http2Tunnel', {
  capabilities: {
    twoWay: true,
    aborts: true,
    streams: true,
    direct: true,
    ordered: true,
    network: true,
    backpressure: true,
  },
  concurrent: true,
  address: () => 'http://127.0.0.1:0',
  create: http2Tunnel,
  source: (url) => `
    await import('tsx')
    const transport = (await import('./http2-tunnel/http2-tunnel.ts')).http2Tunnel('${url}')`,
})
