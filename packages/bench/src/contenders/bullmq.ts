import { Queue, Worker } from 'bullmq'
import type { Order, Queuer } from '../work.js'
import { hostAndPort } from './ports.js'

function bullmq(name: string, removeOnComplete: boolean): Queuer {
  return {
    async connect(url) {
      const jobs = new Queue(name, { connection: hostAndPort(url), defaultJobOptions: { removeOnComplete } })
      await jobs.waitUntilReady()
      return (job) => jobs.add('run', job)
    },
    async work(url, concurrency, run) {
      const worker = new Worker<Order>(name, (job) => run(job.data), {
        connection: hostAndPort(url),
        concurrency,
      })
      return () => worker.close()
    },
  }
}

export const queue = bullmq('bench', true)
export const keeping = bullmq('kept', false)
