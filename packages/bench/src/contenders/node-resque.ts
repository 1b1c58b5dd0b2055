import { Redis } from 'ioredis'
import { Queue, Worker } from 'node-resque'
import type { Queuer } from '../work.js'

const open = (url: string): Redis => new Redis(url, { enableAutoPipelining: true }).setMaxListeners(0)

export const queue: Queuer = {
  async connect(url) {
    const jobs = new Queue({ connection: { redis: open(url) as never } })
    await jobs.connect()
    return (job) => jobs.enqueue('bench', 'run', [job])
  },
  /** Its worker runs one job at a time. */
  async work(url, concurrency, perform) {
    const redis = open(url)
    const workers = Array.from(
      { length: concurrency },
      (_, index) =>
        new Worker(
          { connection: { redis: redis as never }, queues: ['bench'], name: `bench:${index}`, timeout: 5 },
          { run: { perform } },
        ),
    )
    await Promise.all(workers.map((worker) => worker.connect().then(() => worker.start())))
    return () => Promise.all(workers.map((worker) => worker.end())).then(() => redis.quit())
  },
}
