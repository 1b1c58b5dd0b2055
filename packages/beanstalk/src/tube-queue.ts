import type { QueueDriver, StoredFailure } from '@asir/core/driver'
import { type Beanstalkd, ignoring, type JobStats, type TubeStats } from './connection.js'
import { readBody } from './tube.js'

type Steps = Pick<QueueDriver<Beanstalkd>, 'counts' | 'peek' | 'listFailed' | 'retryFailed' | 'removeFailed'>

/** The operator's steps. Failed jobs are the tube's buried ones. */
export function tubeQueue(tube: string): Steps {
  const tubeStats = async (broker: Beanstalkd): Promise<TubeStats> =>
    (await broker.run('stats_tube', tube))[0]

  async function buriedJob(broker: Beanstalkd, id: string): Promise<JobStats | undefined> {
    if (!/^\d{1,19}$/.test(id)) return undefined
    const [stats] = (await broker.run('stats_job', id).catch(ignoring('NOT_FOUND'))) ?? []
    return stats?.tube === tube && stats.state === 'buried' ? stats : undefined
  }

  // beanstalkd shows only the oldest buried job. Burying each again, one after another, shows all and keeps their
  // order.
  async function listBuried(broker: Beanstalkd, limit: number): Promise<StoredFailure[]> {
    const jobs = new Map<string, StoredFailure>()
    const count = (await tubeStats(broker))['current-jobs-buried']
    for (let index = 0; index < count; index++) {
      const [id, body] = (await broker.run('peek_buried').catch(ignoring('NOT_FOUND'))) ?? []
      if (!id || !body) break
      if (jobs.size < limit) jobs.set(id, { id, payload: readBody(body).payload })
      const stats = count > 1 && (await buriedJob(broker, id))
      if (stats) await Promise.all([broker.attempt('reserve_job', id), broker.attempt('bury', id, stats.pri)])
    }
    return [...jobs.values()]
  }

  let last: Promise<unknown> = Promise.resolve()
  /** A listing moves every buried job, so beside it another step would miss some, and spoil their order. */
  function serially<Value>(step: () => Promise<Value>): Promise<Value> {
    const done = last.then(step)
    last = done.catch(() => {})
    return done
  }

  return {
    async counts(broker) {
      const stats = await tubeStats(broker)
      return {
        ready: stats['current-jobs-ready'],
        delayed: stats['current-jobs-delayed'],
        running: stats['current-jobs-reserved'],
        failed: stats['current-jobs-buried'],
      }
    },
    async peek(broker) {
      const [, body] = (await broker.run('peek_ready').catch(ignoring('NOT_FOUND'))) ?? []
      return body ? [readBody(body).payload] : []
    },
    listFailed: (broker, limit) => serially(() => listBuried(broker, limit)),
    retryFailed: (broker, id) =>
      serially(async () => {
        const stats = await buriedJob(broker, id)
        if (!stats) return false
        // A copy, because a kicked job would keep its count of failures and crashes.
        await broker.run('put', stats.pri, 0, stats.ttr, (await broker.run('peek', id))[1])
        await broker.attempt('destroy', id)
        return true
      }),
    removeFailed: (broker, id) =>
      serially(async () => {
        return (
          (await buriedJob(broker, id)) !== undefined &&
          typeof (await broker.attempt('destroy', id)) !== 'string'
        )
      }),
  }
}
