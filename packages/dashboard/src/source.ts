import {
  type FailedJob,
  type JobQueue,
  type JobStatus,
  type Queue,
  StatusError,
  type Throughput,
} from '@asir/core'
import { type Redact, withoutQuotes } from './describe.js'
import type { Change, QueueFigures, Series, State } from './views.js'

/** One queue, whether it keeps records of its jobs or only its failed ones. */
export interface Source {
  figures(): Promise<QueueFigures>
  /** Each has its `cursor`. */
  list(state: State, limit: number, after?: string): Promise<JobStatus[]>
  /** Finds only a tracked job. */
  status(id: string): Promise<JobStatus | undefined>
  result(id: string): Promise<{ result: unknown } | undefined>
  change(change: Change, ids: readonly string[]): Promise<number>
  pause(paused: boolean): Promise<void>
}

const RESULT_WAIT = 5000

const toSeries = ({ from, ...rest }: Throughput): Series => ({ ...rest, from: from.getTime() })

function toStatus({ id, message, error, failure, failedAt }: FailedJob, index: number): JobStatus {
  const [, name = 'Error', text = error] = /^([\w:.]+): (.*)$/s.exec(error ?? '') ?? []
  const failures = failure ? [failure] : text === undefined ? [] : [{ name, message: text, at: failedAt }]
  const unknown = { tracked: false, progress: undefined, attempts: 0, crashes: 0, priority: 0 }
  return {
    ...unknown,
    id,
    state: 'failed',
    message,
    failures,
    createdAt: message?.timestamp,
    endedAt: failedAt,
    cursor: String(index + 1),
  }
}

export function source(queue: Queue & Partial<JobQueue>, redact: Redact): Source {
  let keepsRecords: boolean | undefined

  async function overview(): Promise<Omit<QueueFigures, 'schedules'>> {
    const known = await (queue.overview?.() ??
      queue.counts().then((counts) => ({ counts, keepsRecords: false, paused: false })))
    keepsRecords = known.keepsRecords
    return known
  }

  /** The queue, if it has all the steps of one that keeps records. */
  async function records(): Promise<JobQueue | undefined> {
    // Quicker than counting.
    keepsRecords ??= await (queue.isPaused?.().then(
      () => true,
      async () => (await overview()).keepsRecords,
    ) ?? false)
    return keepsRecords ? (queue as JobQueue) : undefined
  }

  const refusal = (what: string): StatusError =>
    new StatusError(400, `This queue keeps no records of jobs, and so cannot ${what}`)

  return {
    async figures() {
      const [known, activity] = await Promise.all([
        overview(),
        // It needs the right to write, which a reader may lack.
        queue.activity?.().catch(() => undefined),
      ])
      const schedules = (await (await records())?.schedules()) ?? []
      return {
        ...known,
        activity: activity && {
          workers: activity.workers.map((worker) => ({ ...worker, startedAt: worker.startedAt.getTime() })),
          recent: toSeries(activity.recent),
          hour: toSeries(activity.hour),
        },
        schedules: schedules.map((schedule) => ({ ...schedule, nextRun: schedule.nextRun?.getTime() })),
      }
    },
    async list(state, limit, after) {
      const [jobs, from] = [await records(), Number(after) || 0]
      if (!jobs && state !== 'failed') throw refusal(`list those that are ${state}`)
      const listed = await (jobs?.list({ state, limit, after }) ??
        queue.listFailed({ limit: from + limit }).then((failed) => failed.map(toStatus).slice(from)))
      return listed.map((status) => withoutQuotes(status, redact))
    },
    async status(id) {
      const handle = await (await records())?.job(id)
      const status = await handle
        ?.status()
        .catch((error) => (error?.code === 'not_found' ? undefined : Promise.reject(error)))
      return status && withoutQuotes(status, redact)
    },
    async result(id) {
      const handle = await (await records())?.job(id)
      // It may have gone since, or be of a class that this process cannot decode.
      return handle?.result({ timeout: RESULT_WAIT }).then(
        (result) => ({ result }),
        () => undefined,
      )
    },
    async change(change, ids) {
      const jobs = await records()
      if (jobs) return jobs[change](ids)
      if (change === 'cancel') throw refusal('cancel one')
      let count = 0
      for (const id of ids) count += Number(await queue[`${change}Failed`](id))
      return count
    },
    async pause(paused) {
      const jobs = await records()
      if (!jobs) throw refusal('pause')
      await (paused ? jobs.pause() : jobs.resume())
    },
  }
}
