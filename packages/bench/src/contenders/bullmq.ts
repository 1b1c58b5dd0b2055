import { Queue, Worker } from 'bullmq'
import type { Order, Queuer } from '../work.js'
import { hostAndPort } from './ports.js'

export const queue: Queuer = {
  async connect(url) {
    const jobs = new Queue('bench', {
      connection: hostAndPort(url),
      defaultJobOptions: { removeOnComplete: true },
    })
    await jobs.waitUntilReady()
    return (job) => jobs.add('run', job)
  },
  async work(url, concurrency, run) {
    const worker = new Worker<Order>('bench', (job) => run(job.data), {
      connection: hostAndPort(url),
      concurrency,
    })
    return () => worker.close()
  },
}
