import { AsirError, realTime } from '@asir/core'
import type { NewJob } from '@asir/core/driver'
import type { Connection } from '../connection/connector.js'
import { sqlState } from '../connection/link.js'
import { keyOf } from '../names.js'
import { optional, type Setup, storedWait, toStored } from './setup.js'

// An id that an open transaction holds makes its batch wait, and with it every job behind.
const LOCK_WAIT = 50
const LOCK_NOT_AVAILABLE = '55P03'
const RETRY_AFTER = 200
const BAD_DATA = '22'

/** Undefined where the name is its own key. */
const otherKey = (name: string): string | undefined => (keyOf(name) === name ? undefined : keyOf(name))

function toRow({ payload, delay, replyTo, tracking }: NewJob): object {
  const plain = {
    payload: toStored(payload),
    delay: delay > 0 ? storedWait(delay) : undefined,
    reply_to: replyTo,
  }
  if (!tracking) return plain
  const { id, group, priority, keep, tick } = tracking
  return Object.assign(plain, {
    id,
    key: otherKey(id),
    group_name: group,
    lane: optional(group, otherKey),
    priority,
    keep,
    schedule: tick && keyOf(tick.schedule),
    tick: tick?.at,
  })
}

/** The call that stores the jobs, and its second parameter. The first is the queue. */
export function storing(
  { schema }: Setup,
  jobs: readonly NewJob[],
): { call: string; rows: string; isTracked: boolean } {
  const isTracked = jobs.some((job) => job.tracking)
  const call = `${schema}.${isTracked ? 'put' : 'put_plain'}($1::text, $2::text::json)`
  return { call, rows: JSON.stringify(jobs.map(toRow)), isTracked }
}

async function store(setup: Setup, connection: Connection, jobs: readonly NewJob[]): Promise<void> {
  const { call, rows, isTracked } = storing(setup, jobs)
  const limit = isTracked ? ` from set_config('lock_timeout', '${LOCK_WAIT}', true)` : ''
  await connection.query(`select ${call}${limit}`, [setup.queue, rows])
  const isAwaited = jobs.some((job) => job.replyTo)
  connection.announce(setup.workChannel, setup.queue, isAwaited)
  if (isAwaited) setup.replyBell.ring()
}

/** Gives an error in the place of each job that was refused. Halves go on without a job that fails or must wait. */
export async function put(setup: Setup, connection: Connection, jobs: readonly NewJob[]): Promise<unknown[]> {
  for (;;) {
    try {
      await store(setup, connection, jobs)
      return new Array(jobs.length)
    } catch (error) {
      if (!(error instanceof AsirError)) throw error
      const isHeld = sqlState(error) === LOCK_NOT_AVAILABLE
      if (jobs.length > 1 && (isHeld || sqlState(error).startsWith(BAD_DATA))) {
        const halves = [jobs.slice(0, jobs.length >> 1), jobs.slice(jobs.length >> 1)]
        return (await Promise.all(halves.map((half) => put(setup, connection, half)))).flatMap((half) => [
          ...half,
        ])
      }
      if (!isHeld) return jobs.map(() => error)
      await realTime.sleep(RETRY_AFTER, connection.closed)
      connection.closed.throwIfAborted()
    }
  }
}
