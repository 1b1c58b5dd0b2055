import { randomUUID } from 'node:crypto'
import { asInManual } from '@asir/test-support'
import { testTransport } from '@asir/testing'
import { postgres } from '../src/index.js'
import { sharedServer } from './server.js'

const server = await sharedServer()

for (const reply of [false, true]) {
  testTransport(`PostgreSQL with reply: ${reply}`, {
    capabilities: asInManual('postgres', {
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
    address: () => `${server.url}?queue=${randomUUID()}`,
    create: (url, options) => postgres(url, { ...options, reply }),
    source: (url, options) =>
      `import { postgres } from '@asir/postgres'; const transport = postgres('${url}', ${JSON.stringify({ ...options, reply })})`,
    async stored(url) {
      const tables = [
        'jobs',
        'nudges',
        'turns',
        'claims',
        'starts',
        'asir_groups',
        'asir_debounce',
        'asir_letters',
      ]
      const rows = await server.sql(
        tables
          .map((name) => `select '${name}' as name from asir.${name} where queue = $1`)
          .join(' union all '),
        [new URL(url).searchParams.get('queue')],
      )
      return rows.map(({ name }) => name)
    },
    restartBroker: server.restart,
  })
}
