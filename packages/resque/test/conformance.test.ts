import { randomUUID } from 'node:crypto'
import { asInManual } from '@asir/test-support'
import { testTransport } from '@asir/testing'
import { Redis } from 'ioredis'
import { afterAll } from 'vitest'
import { resque } from '../src/index.js'

const broker = resque('redis://127.0.0.1:0')
let conduit = await broker.startConduit()
afterAll(() => conduit.stop())

for (const reply of [false, true]) {
  testTransport(`Resque with reply: ${reply}`, {
    capabilities: asInManual('resque', {
      twoWay: reply,
      durable: true,
      queue: true,
      ordered: true,
      leases: true,
      network: true,
      jobs: true,
      debounce: true,
      promote: true,
      journals: true,
      timetable: true,
      groupSettings: true,
      limits: true,
    }),
    concurrent: true,
    repliesOnly: reply,
    address: () => `${broker.address}/${randomUUID()}`,
    create: (url, options) => resque(url, { ...options, reply }),
    source: (url, options) =>
      `import { resque } from '@asir/resque'; const transport = resque('${url}', ${JSON.stringify({ ...options, reply })})`,
    async stored(url) {
      const redis = new Redis(broker.address)
      return redis.keys(`*jobs:${url.split('/').at(-1)},*`).finally(() => redis.disconnect())
    },
    async restartBroker() {
      await conduit.stop()
      conduit = await broker.startConduit()
    },
  })
}
