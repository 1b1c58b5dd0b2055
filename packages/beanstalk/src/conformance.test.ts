import { randomUUID } from 'node:crypto'
import { testTransport } from '@asir/testing'
import { afterAll } from 'vitest'
import { beanstalk } from './index.js'

const broker = beanstalk('beanstalk://127.0.0.1:0')
afterAll((await broker.startConduit()).stop)

for (const reply of [false, true]) {
  testTransport(`beanstalk with reply: ${reply}`, {
    capabilities: { twoWay: reply, durable: true, queue: true, ordered: true },
    address: () => `${broker.address}-${randomUUID()}`,
    create: (url, options) => beanstalk(url, { ...options, reply }),
    source: (url) =>
      `import { beanstalk } from '@asir/beanstalk'; const transport = beanstalk('${url}', { reply: ${reply} })`,
  })
}
