import { type FailedJob, failedJob, type Queue, wrapError } from '@asir/core'
import { type Beanstalkd, ignoring, type JobStats, type TubeStats } from './connection.js'
import { readBody, type Tube } from './tube.js'

/** The operator's view. Failed jobs are the tube's buried ones. */
export function tubeQueue(tube: Tube): Queue {
  async function visit<Value>(work: (broker: Beanstalkd) => Promise<Value>): Promise<Value> {
    try {
      const broker = await tube.connect({ use: tube.name })
      return await work(broker).finally(broker.close)
    } catch (cause) {
      throw wrapError(cause, 'unavailable', tube.label)
    }
  }

  const tubeStats = async (broker: Beanstalkd): Promise<TubeStats> =>
    (await broker.run('stats_tube', tube.name))[0]

  async function buriedJob(broker: Beanstalkd, id: string): Promise<JobStats | undefined> {
    if (!/^\d{1,19}$/.test(id)) return undefined
    const [stats] = (await broker.run('stats_job', id).catch(ignoring('NOT_FOUND'))) ?? []
    // YAML reads a name such as 007 as a number.
    const isOurs =
      typeof stats?.tube === 'number' ? stats.tube === Number(tube.name) : String(stats?.tube) === tube.name
    return isOurs && stats?.state === 'buried' ? stats : undefined
  }

  /** beanstalkd shows only the oldest buried job. Burying each again, in turn, shows all and keeps their order. */
  async function listBuried(broker: Beanstalkd, limit: number): Promise<FailedJob[]> {
    const jobs = new Map<string, FailedJob>()
    const count = (await tubeStats(broker))['current-jobs-buried']
    for (let turn = 0; turn < count; turn++) {
      const [id, body] = (await broker.run('peek_buried').catch(ignoring('NOT_FOUND'))) ?? []
      if (!id || !body) break
      if (jobs.size < limit) jobs.set(id, failedJob(tube.codec, id, readBody(body).payload))
      const stats = count > 1 && (await buriedJob(broker, id))
      if (stats) await Promise.all([broker.attempt('reserve_job', id), broker.attempt('bury', id, stats.pri)])
    }
    return [...jobs.values()]
  }

  return {
    counts: () =>
      visit(async (broker) => {
        const stats = await tubeStats(broker)
        return {
          ready: stats['current-jobs-ready'],
          delayed: stats['current-jobs-delayed'],
          running: stats['current-jobs-reserved'],
          failed: stats['current-jobs-buried'],
        }
      }),
    listFailed: ({ limit = Number.POSITIVE_INFINITY } = {}) => visit((broker) => listBuried(broker, limit)),
    retryFailed: (id) =>
      visit(async (broker) => {
        const stats = await buriedJob(broker, id)
        if (!stats) return false
        // A copy, because a kicked job would keep its count of failures and crashes.
        await broker.run('put', stats.pri, 0, stats.ttr, (await broker.run('peek', id))[1])
        await broker.attempt('destroy', id)
        return true
      }),
    removeFailed: (id) =>
      visit(async (broker) => {
        if (!(await buriedJob(broker, id))) return false
        return typeof (await broker.attempt('destroy', id)) !== 'string'
      }),
  }
}
