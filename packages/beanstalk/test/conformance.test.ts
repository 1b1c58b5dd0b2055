import { randomUUID } from 'node:crypto'
import { asInManual } from '@asir/test-support'
import { testTransport } from '@asir/testing'
import { afterAll } from 'vitest'
import { beanstalk } from '../src/index.js'

const broker = beanstalk('beanstalk://127.0.0.1:0')
let conduit = await broker.startConduit()
afterAll(() => conduit.stop())

for (const reply of [false, true]) {
  testTransport(`beanstalk with reply: ${reply}`, {
    // Not `leases`: beanstalkd 1.12 misses about one ttr in seven, and the job then stays with its connection
    // until that speaks or closes.
    capabilities: asInManual('beanstalk', {
      twoWay: reply,
      durable: true,
      queue: true,
      ordered: true,
      network: true,
    }),
    concurrent: true,
    repliesOnly: reply,
    address: () => `${broker.address}-${randomUUID()}`,
    create: (url, options) => beanstalk(url, { ...options, reply }),
    source: (url, options) =>
      `import { beanstalk } from '@asir/beanstalk'; const transport = beanstalk('${url}', ${JSON.stringify({ ...options, reply })})`,
    async restartBroker() {
      await conduit.stop()
      conduit = await broker.startConduit()
    },
  })
}
