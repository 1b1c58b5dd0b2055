import { AsirError } from '@asir/core'
import type { NewJob } from '@asir/core/driver'
import type { Connection } from '../connection/connector.js'
import { BAD_DATA, sqlState } from '../connection/link.js'
import { keyOf } from '../names.js'
import { isLocked, LOCK_WAIT, waitingFor, whenFree } from './locks.js'
import { optional, type Setup, storedWait, toStored } from './setup.js'

/** Undefined where the name is its own key. */
function otherKey(name: string): string | undefined {
  const key = keyOf(name)
  return key === name ? undefined : key
}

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

async function store(
  setup: Setup,
  connection: Connection,
  jobs: readonly NewJob[],
  lockWait: number,
): Promise<void> {
  const { call, rows, isTracked } = storing(setup, jobs)
  const limit = isTracked ? waitingFor(lockWait) : ''
  await connection.query(`select ${call}${limit}`, [setup.queue, rows])
  const isAwaited = jobs.some((job) => job.replyTo)
  connection.notify(setup.workChannel, setup.queue, isAwaited)
  if (isAwaited) setup.replyWakeup.wakeAll()
}

/** Halves of a batch go on without the job that fails or must wait. In its place is its error, or a promise. */
export async function put(
  setup: Setup,
  connection: Connection,
  jobs: readonly NewJob[],
  lockWait = LOCK_WAIT,
): Promise<unknown[]> {
  try {
    await store(setup, connection, jobs, lockWait)
    return jobs.map(() => undefined)
  } catch (error) {
    if (!(error instanceof AsirError)) throw error
    const isHeld = isLocked(error)
    if (jobs.length > 1 && (isHeld || sqlState(error).startsWith(BAD_DATA))) {
      const middle = jobs.length >> 1
      const first = await put(setup, connection, jobs.slice(0, middle), 1)
      return first.concat(await put(setup, connection, jobs.slice(middle), 1))
    }
    if (!isHeld) return jobs.map(() => error)
    const stored = whenFree(connection, Number.POSITIVE_INFINITY, (wait) =>
      store(setup, connection, jobs, wait),
    )
    // If the connection breaks during the other half, nobody awaits this promise.
    stored.catch(() => {})
    return [stored]
  }
}
