import { randomUUID } from 'node:crypto'
import { testTransport } from '@asir/testing'
import { PGlite } from '@electric-sql/pglite'
import { afterAll } from 'vitest'
import { postgres } from '../src/index.js'

const db = await PGlite.create()
afterAll(() => db.close())

testTransport('PGlite', {
  capabilities: {
    twoWay: true,
    queue: true,
    ordered: true,
    leases: true,
    jobs: true,
    debounce: true,
    promote: true,
    journals: true,
    timetable: true,
    groupSettings: true,
    limits: true,
  },
  // Not `concurrent`, since each query blocks the event loop on which the other checks renew their leases.
  address: () => `pglite:?queue=${randomUUID()}`,
  create: (url, options) =>
    postgres(db, { ...options, queue: new URL(url).searchParams.get('queue'), reply: true }),
})
