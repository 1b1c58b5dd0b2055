import PgBoss from 'pg-boss'
import type { Order, Queuer } from '../work.js'

const start = (connectionString: string): Promise<PgBoss> =>
  new PgBoss({ connectionString, supervise: false, schedule: false }).start()

export const batching: Queuer<Order[]> = {
  bulk: 1000,
  async connect(url) {
    const boss = await start(url)
    await boss.createQueue('bench')
    return (orders) => boss.insert(orders.map((data) => ({ name: 'bench', data })))
  },
  // Its own `work` rests for half a second after each batch.
  async work(url, batchSize, run) {
    const boss = await start(url)
    let isStopping = false
    async function work(): Promise<void> {
      while (!isStopping) {
        const jobs = await boss.fetch<Order>('bench', { batchSize })
        await Promise.all(jobs.map(({ data }) => run(data)))
        if (jobs.length > 0)
          await boss.deleteJob(
            'bench',
            jobs.map(({ id }) => id),
          )
      }
    }
    const working = work()
    return async () => {
      isStopping = true
      await working
      await boss.stop({ graceful: false })
    }
  },
}
