import { expectTypeOf } from 'vitest'
import {
  breaker,
  client,
  type JobHandle,
  type JobStatus,
  type JobTransport,
  local,
  type QueueTransport,
  remote,
  retry,
  service,
} from '../../src/index.js'

const Reports = service('Reports', { build: async (year: number) => ({ year, at: new Date() }) })
declare const records: JobTransport<true>
declare const plain: QueueTransport<true>

const job = await client(Reports, records).$job({ id: 1, priority: 2 }).build(2026)
expectTypeOf(job).toEqualTypeOf<JobHandle<{ year: number; at: Date }>>()
expectTypeOf(job.watch()).toEqualTypeOf<AsyncIterable<JobStatus>>()
expectTypeOf(client(Reports, records).$with({ attempts: 3 }).build(1)).toEqualTypeOf<Promise<void>>()
client(remote<typeof Reports>('Reports'), breaker(retry(records)), { runTimeout: 1 })
  .$with({ delay: 1 })
  .$job()
  .build(1)
client(Reports, plain).$with({ attempts: 3, backoff: { delay: 1 } })

// @ts-expect-error the arguments are checked
client(Reports, records).$job().build('2026')
// @ts-expect-error no such option
client(Reports, records).$job({ prority: 1 })
// @ts-expect-error this queue keeps no records
client(Reports, plain).$job()
// @ts-expect-error only a queue runs a call again
client(Reports, local([Reports])).$with({ attempts: 3 })
