import { type JobTransport, remote, service } from '@asir/core'
import { cron, defineSchedules } from '../src/index.js'

const Reports = service('Reports', { build: (year: number) => year, sweep() {} })
declare const jobs: JobTransport<true>
const pattern = '0 3 * * *'

await cron(jobs, {
  nightly: { pattern, service: Reports, method: 'build', arguments: [2026], missed: 'all' },
  elsewhere: {
    pattern,
    service: remote<{ ping(host: string): void }>('Hosts'),
    method: 'ping',
    arguments: ['a'],
  },
  bare: { pattern, service: Reports, method: 'sweep', job: { attempts: 2 } },
})
// @ts-expect-error no such method
await cron(jobs, { nightly: { pattern, service: Reports, method: 'bulid', arguments: [2026] } })
// @ts-expect-error a wrong argument
await cron(jobs, { nightly: { pattern, service: Reports, method: 'build', arguments: ['2026'] } })
// @ts-expect-error its argument is missing
await cron(jobs, { nightly: { pattern, service: Reports, method: 'build' } })

// What `defineSchedules` gives suits both `cron` and the command's config, also for a service of several methods.
const Stock = service('Stock', { count() {}, order(_quantity: number) {} })
const defined = defineSchedules({
  nightly: { pattern: '0 3 * * *', service: Stock, method: 'count', arguments: [] },
})
export const inConfig: Record<string, { method: PropertyKey; arguments?: readonly unknown[] }> = defined
await cron(jobs, defined)
