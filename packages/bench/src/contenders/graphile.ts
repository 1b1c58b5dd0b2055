import { Logger, makeWorkerUtils, run as startRunner } from 'graphile-worker'
import type { Order, Queuer } from '../work.js'

const logger = new Logger(() => () => {})

/** With the batching that its page on performance recommends. */
export const batching: Queuer<Order[]> = {
  bulk: 1000,
  async connect(connectionString) {
    const utils = await makeWorkerUtils({ connectionString, logger })
    await utils.migrate()
    return (orders) => utils.addJobs(orders.map((payload) => ({ identifier: 'run', payload })))
  },
  async work(connectionString, concurrency, run) {
    const runner = await startRunner({
      logger,
      noHandleSignals: true,
      crontab: '',
      taskList: { run: (job) => run(job as Order) },
      preset: {
        worker: {
          connectionString,
          concurrentJobs: concurrency,
          localQueue: { size: 500 },
          completeJobBatchDelay: 0,
          failJobBatchDelay: 0,
        },
      },
    })
    return () => runner.stop()
  },
}
