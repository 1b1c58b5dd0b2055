import { AsirError, wrapError } from '@asir/core'
import type { NewJob } from '@asir/core/driver'
import { type Connection, lacksAdditions } from '../connection/connector.js'
import { BAD_DATA, sqlState } from '../connection/link.js'
import { wasUnsent } from '../connection/shared-link.js'
import { KeyOrder } from './key-order.js'
import { isLocked, LOCK_WAIT, waitingFor, whenFree } from './locks.js'
import { isDebounced, replacedIds, storing } from './rows.js'
import type { Setup } from './setup.js'

const orders = new WeakMap<Connection, KeyOrder>()

async function store(
  setup: Setup,
  connection: Connection,
  jobs: readonly NewJob[],
  lockWait: number,
): Promise<(string | undefined)[]> {
  const { call, rows, isTracked } = storing(setup, jobs)
  const limit = isTracked ? waitingFor(lockWait) : ''
  const [row] = await connection.query(`select ${call} as stored${limit}`, [setup.queue, rows])
  const isAwaited = jobs.some((job) => job.replyTo)
  connection.notify(setup.workChannel, setup.queue, isAwaited)
  if (isAwaited) setup.replyWakeup.wakeAll()
  return replacedIds(jobs, row?.stored)
}

/** Halves of a batch go on without the job that fails or must wait. In its place is its error, or a promise. */
async function storeEach(
  setup: Setup,
  connection: Connection,
  jobs: readonly NewJob[],
  lockWait = LOCK_WAIT,
): Promise<unknown[]> {
  try {
    return await store(setup, connection, jobs, lockWait)
  } catch (error) {
    if (wasUnsent(error)) {
      // Deferred, so that these jobs first fail as ones that are safe to send again.
      setImmediate(connection.lost, error)
      return jobs.map(() => wrapError(error, 'unavailable', setup.database.label))
    }
    if (!(error instanceof AsirError)) throw error
    const isHeld = isLocked(error)
    if (jobs.length > 1 && (isHeld || sqlState(error).startsWith(BAD_DATA))) {
      const middle = jobs.length >> 1
      const first = await storeEach(setup, connection, jobs.slice(0, middle), 1)
      return first.concat(await storeEach(setup, connection, jobs.slice(middle), 1))
    }
    if (!isHeld) return jobs.map(() => error)
    const stored = whenFree(connection, Number.POSITIVE_INFINITY, (wait) =>
      store(setup, connection, jobs, wait),
    ).then(([id]) => id)
    // If the connection breaks during the other half, nobody awaits this promise.
    stored.catch(() => {})
    return [stored]
  }
}

export async function put(setup: Setup, connection: Connection, jobs: readonly NewJob[]): Promise<unknown[]> {
  if (!jobs.some(isDebounced)) return storeEach(setup, connection, jobs)
  const order = orders.get(connection) ?? new KeyOrder((some) => storeEach(setup, connection, some))
  orders.set(connection, order)
  const others = jobs.filter((job) => !isDebounced(job))
  // Before anything is awaited, so that the batches keep their order.
  const outcomes = jobs.map(
    (job) => isDebounced(job) && (connection.hasAdditions ? order.add(job) : lacksAdditions('debounce')),
  )
  const ofOthers = others.length > 0 ? await storeEach(setup, connection, others) : []
  await order.answered
  return outcomes.map((outcome) => outcome || ofOthers.shift())
}
