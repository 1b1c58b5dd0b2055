import { asInManual } from '@asir/test-support'
import { testTransport } from '@asir/testing'
import { zmq } from '../src/index.js'

for (const pattern of ['request', 'push', 'publish']) {
  testTransport(`zmq ${pattern}`, {
    capabilities: asInManual(`zmq ${pattern}`, {
      twoWay: pattern === 'request',
      direct: true,
      ordered: true,
      // Its sockets are libzmq's, so its connections are cut by the proxy.
      nodeSockets: false,
      network: true,
      backpressure: true,
    }),
    concurrent: true,
    address: () => `tcp://127.0.0.1:0${pattern === 'publish' ? '/news' : ''}`,
    create: (url, options) => zmq(url, { ...options, pattern }),
    source: (url) =>
      `import { zmq } from '@asir/zmq'; const transport = zmq('${url}', { pattern: '${pattern}' })`,
  })
}
