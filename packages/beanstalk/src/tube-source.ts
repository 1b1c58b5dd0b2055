import { type Job, type JobSource, onAbort, type ReplyAddress, type Verdict } from '@asir/core'
import { type Beanstalkd, type Found, type JobStats, Refusal } from './connection.js'
import { replier } from './replier.js'
import { readBody, type Tube, toSeconds } from './tube.js'

/** Only the connection that reserved a job can touch or end it. */
interface Holder {
  readonly broker: Beanstalkd
  readonly jobs: Set<TubeJob>
}

interface TubeJob extends Job {
  readonly id: string
  readonly body: Buffer
  readonly stats: JobStats
  readonly replyTo: ReplyAddress | undefined
  readonly holder: Holder
  readonly keepAlive: NodeJS.Timeout
}

const NOTHING_READY = ['TIMED_OUT', 'DEADLINE_SOON']
const LONGEST_TOUCH_INTERVAL = 60_000

function hold(holder: Holder, [id, body]: Found, stats: JobStats): TubeJob {
  const { payload, replyTo } = readBody(body)
  const touch = (): unknown => holder.broker.attempt('touch', id).catch(() => {})
  const job: TubeJob = {
    id,
    body,
    stats,
    payload,
    replyTo,
    holder,
    wantsReply: replyTo !== undefined,
    failures: stats.releases,
    // Every other claim ended in a release or a burial.
    crashes: Math.max(0, stats.reserves - 1 - stats.releases - stats.buries),
    keepAlive: setInterval(touch, Math.min((stats.ttr * 1000) / 3, LONGEST_TOUCH_INTERVAL)).unref(),
  }
  holder.jobs.add(job)
  return job
}

async function record({ id, body, stats, holder: { broker } }: TubeJob, verdict: Verdict): Promise<unknown> {
  if (verdict.kind === 'done') return broker.run('destroy', id)
  if (verdict.kind === 'failed') return broker.run('bury', id, stats.pri)
  // A release counts as a failure, so a job that has not failed goes back by other ways.
  if (verdict.failed) return broker.run('release', id, stats.pri, toSeconds(verdict.wait))
  if (verdict.wait === 0) return Promise.all([broker.run('bury', id, stats.pri), broker.run('kick_job', id)])
  await broker.run('put', stats.pri, toSeconds(verdict.wait), stats.ttr, body)
  return broker.run('destroy', id)
}

/**
 * A worker's jobs. A waiting reserve stalls every command behind it, so it waits only on a connection that holds no
 * job. While jobs are plenty, one connection does everything.
 */
export async function tubeSource(tube: Tube): Promise<JobSource<TubeJob>> {
  const holders = new Set<Holder>()
  let closed = false

  async function openHolder(): Promise<Holder> {
    const holder: Holder = {
      broker: await tube.connect({ use: tube.name, watch: tube.name }),
      jobs: new Set(),
    }
    if (closed) holder.broker.close()
    holders.add(holder)
    holder.broker.lost.then(() => {
      holders.delete(holder)
      for (const job of holder.jobs) clearInterval(job.keepAlive)
    })
    return holder
  }

  /** The connection whose last claim got all that it asked for. */
  let busy: Holder | undefined = await openHolder()
  /** Grows while claims are filled, so that a lone job costs few empty reserves. */
  let appetite = 2
  const replies = replier(tube)

  async function reserve(holder: Holder, most: number, waitUntil?: AbortSignal): Promise<TubeJob[]> {
    const { broker } = holder
    const count = Math.min(most, appetite)
    const stopWaiting = onAbort(waitUntil, broker.close)
    async function reserveOne(_: unknown, index: number): Promise<TubeJob | string> {
      const waits = index === 0 && waitUntil !== undefined
      const found = await (waits
        ? broker.attempt('reserve').finally(stopWaiting)
        : broker.attempt('reserve_with_timeout', 0))
      if (typeof found === 'string') return found
      const stats = await broker.attempt('stats_job', found[0])
      return typeof stats === 'string' ? stats : hold(holder, found, stats[0])
    }
    const answers = await Promise.all(Array.from({ length: count }, reserveOne))
    const jobs = answers.filter((answer) => typeof answer !== 'string')
    const word = answers.find((answer) => typeof answer === 'string' && !NOTHING_READY.includes(answer))
    if (typeof word === 'string' && jobs.length === 0) throw new Refusal(word)
    busy = jobs.length === count ? holder : undefined
    appetite = busy ? Math.max(appetite, 2 * count) : jobs.length + 1
    return jobs
  }

  return {
    url: tube.label,
    async claim(most, stop) {
      if (busy && !busy.broker.closed) return reserve(busy, most)
      const idle = [...holders].find(({ broker, jobs }) => jobs.size === 0 && !broker.closed)
      return reserve(idle ?? (await openHolder()), most, stop)
    },
    async settle(job, verdict) {
      try {
        // The reply first: if this process dies between the two, the job runs again and nothing is lost.
        if (job.replyTo && verdict.kind !== 'later' && verdict.reply !== undefined)
          await replies.send(job.replyTo, verdict.reply)
      } finally {
        clearInterval(job.keepAlive)
        await record(job, verdict).finally(() => job.holder.jobs.delete(job))
      }
    },
    close() {
      closed = true
      for (const { broker } of holders) broker.close()
      return replies.close()
    },
  }
}
