import type { MessageCodec } from '@asir/core'
import type { ClaimedJob, QueueDriver, Renewal, Settlement } from '@asir/core/driver'
import { type Beanstalkd, type Found, type JobStats, Refusal } from './connection.js'
import { sendReply } from './replies.js'
import { readBody, toSeconds } from './tube.js'

export interface TubeJob extends ClaimedJob {
  readonly id: string
  readonly body: Buffer
  readonly stats: JobStats
}

export interface TubeWorker {
  /**
   * How many jobs a claim tries to reserve. It grows while claims are filled, so that a lone job costs few empty
   * reserves.
   */
  batchSize: number
}

type Steps = Pick<
  QueueDriver<Beanstalkd, TubeJob, TubeWorker>,
  'bound' | 'join' | 'claim' | 'wait' | 'renew' | 'settle'
>

const NOTHING_READY = ['TIMED_OUT', 'DEADLINE_SOON']

function toJob([id, body]: Found, stats: JobStats): TubeJob {
  const { payload, replyTo } = readBody(body)
  // Every other claim ended in a release or a burial.
  const crashes = Math.max(0, stats.reserves - 1 - stats.releases - stats.buries)
  return {
    id,
    body,
    stats,
    payload,
    replyTo,
    failures: stats.releases,
    crashes,
    waited: stats.delay > 0,
    lease: stats.ttr * 1000,
  }
}

/** Reserves up to `count` jobs at once. */
async function reserve(broker: Beanstalkd, count: number, seconds: number): Promise<TubeJob[]> {
  async function reserveOne(): Promise<TubeJob | string> {
    const found = await broker.attempt('reserve_with_timeout', seconds)
    if (typeof found === 'string') return found
    const stats = await broker.attempt('stats_job', found[0])
    return typeof stats === 'string' ? stats : toJob(found, stats[0])
  }
  const answers = await Promise.all(Array.from({ length: count }, reserveOne))
  const jobs = answers.filter((answer) => typeof answer !== 'string')
  const word = answers.find((answer) => typeof answer === 'string' && !NOTHING_READY.includes(answer))
  if (typeof word === 'string' && jobs.length === 0) throw new Refusal(word)
  return jobs
}

/** Extends the claim, if this connection still has it. */
const touch = async (broker: Beanstalkd, { id }: TubeJob): Promise<boolean> =>
  (await broker.attempt('touch', id)) !== 'NOT_FOUND'

async function record(broker: Beanstalkd, settlement: Settlement<TubeJob>): Promise<unknown> {
  const { id, body, stats } = settlement.job
  if (settlement.kind === 'done') return broker.run('destroy', id)
  if (settlement.kind === 'failed') return broker.run('bury', id, stats.pri)
  // A release counts as a failure, so a job that has not failed goes back by other ways.
  if (settlement.failed) return broker.run('release', id, stats.pri, toSeconds(settlement.wait))
  if (settlement.wait === 0)
    return Promise.all([broker.run('bury', id, stats.pri), broker.run('kick_job', id)])
  await broker.run('put', stats.pri, toSeconds(settlement.wait), stats.ttr, body)
  return broker.run('destroy', id)
}

/** A worker's steps. Only the connection that reserved a job can touch or end it. */
export function tubeWorker(tube: string, codec: MessageCodec): Steps {
  async function settle(broker: Beanstalkd, settlement: Settlement<TubeJob>): Promise<void> {
    // beanstalkd would take a reply or a new copy of the job from a worker that has lost its claim.
    if (settlement.kind !== 'done' && !(await touch(broker, settlement.job))) return
    try {
      // The reply first: if this process dies between the two, the job runs again and nothing is lost.
      if (settlement.reply) await sendReply(broker, tube, codec, settlement.reply)
    } finally {
      await record(broker, settlement)
    }
  }

  return {
    bound: true,
    join: () => ({ batchSize: 2 }),
    async claim(broker, most, worker) {
      const count = Math.min(most, worker.batchSize)
      const jobs = await reserve(broker, count, 0)
      worker.batchSize = jobs.length === count ? Math.max(worker.batchSize, 2 * count) : jobs.length + 1
      return jobs
    },
    wait: (broker, { seconds }) => reserve(broker, 1, seconds),
    async renew(broker, jobs): Promise<Renewal<TubeJob>> {
      const held = await Promise.all(jobs.map((job) => touch(broker, job)))
      return { lost: jobs.filter((_, index) => !held[index]) }
    },
    async settle(broker, settlements) {
      // All must end before the connection may wait again.
      const outcomes = await Promise.allSettled(settlements.map((settlement) => settle(broker, settlement)))
      for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason
    },
  }
}
