import type { MessageCodec } from '../../encoding/message-codec.js'
import type { Message } from '../../message/message.js'
import type { JobQueue, JobStatus } from '../../transport/jobs.js'
import type { QueueActivity, QueueOverview, Throughput } from '../../transport/overview.js'
import { STEPS, STEPS_KEPT, type WorkerNote } from '../contract/board.js'
import type { ClaimedJob, QueueDriver, Visit } from '../contract/queue-driver.js'
import { failedJob } from '../handles/failed-job.js'
import { toStatus } from '../handles/status.js'

const WATCH_FOR = 7 * 86_400_000

function readNote(text: string): WorkerNote | [] {
  try {
    const note = JSON.parse(text)
    return note.recent && note.hour ? note : []
  } catch {
    // Something other than a worker wrote it.
    return []
  }
}

function throughput(notes: readonly WorkerNote[], name: keyof typeof STEPS, now: number): Throughput {
  const first = Math.floor(now / STEPS[name]) - STEPS_KEPT + 1
  const sums = (kind: 0 | 1): number[] =>
    Array.from({ length: STEPS_KEPT }, (_, index) =>
      notes.reduce((sum, note) => sum + (note[name][first + index]?.[kind] ?? 0), 0),
    )
  return { from: new Date(first * STEPS[name]), step: STEPS[name], done: sums(0), failed: sums(1) }
}

function toActivity(now: number, texts: readonly string[]): QueueActivity {
  const notes = texts.flatMap(readNote)
  const workers = notes
    .filter(({ until }) => until > now)
    .sort((a, b) => a.startedAt - b.startedAt)
    .map(({ host, pid, startedAt, concurrency, running }) => ({
      host,
      pid,
      startedAt: new Date(startedAt),
      concurrency,
      running,
    }))
  return { workers, recent: throughput(notes, 'recent', now), hour: throughput(notes, 'hour', now) }
}

/** When a job could first have started: not before it was sent, its delay was over, or its last run had failed. */
function readySince(message: Message | undefined, status?: JobStatus): number {
  const delay = message?.delay instanceof Date ? message.delay : undefined
  const times = [status?.createdAt ?? message?.timestamp, delay, status?.failures.at(-1)?.at]
  return Math.max(...times.map((time) => Number(time ?? 0))) || Number.POSITIVE_INFINITY
}

/** The steps of a queue that tell how it is doing. */
export function watching<Connection, Claimed extends ClaimedJob, Worker>(
  driver: QueueDriver<Connection, Claimed, Worker>,
  codec: MessageCodec,
  withConnection: Visit<Connection>,
  counts: JobQueue['counts'],
): Pick<JobQueue, 'overview' | 'activity'> {
  const { jobs: steps, board } = driver

  async function oldest(connection: Connection): Promise<number> {
    const records =
      (await (steps?.oldest?.(connection) ?? steps?.list(connection, 'ready', 1, undefined))) ?? []
    const [payload] = (await (steps?.listPlain(connection, 'ready', 1) ?? driver.peek?.(connection))) ?? []
    const statuses = records.map((record) => toStatus(codec, record))
    const message = payload === undefined ? undefined : failedJob(codec, '', payload).message
    return Math.min(readySince(message), ...statuses.map((status) => readySince(status.message, status)))
  }

  return {
    async overview(): Promise<QueueOverview> {
      const [counted, paused] = await Promise.all([
        counts(),
        steps && withConnection((connection) => steps.pause(connection, undefined)),
      ])
      const since = counted.ready > 0 ? await withConnection(oldest) : Number.POSITIVE_INFINITY
      const oldestAge = Number.isFinite(since) ? Math.max(0, Date.now() - since) : undefined
      return { counts: counted, keepsRecords: steps !== undefined, paused: paused === true, oldestAge }
    },
    async activity() {
      if (!board) return undefined
      const { now, notes } = await withConnection((connection) => board.read(connection, WATCH_FOR))
      return toActivity(now, notes)
    },
  }
}
