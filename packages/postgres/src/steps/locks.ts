// A caller's open transaction may hold a job's id or row. A statement that waited for it would stall its whole connection.
import { AsirError, backoff, realTime } from '@asir/core'
import type { Connection } from '../connection/connector.js'
import { sqlState } from '../connection/link.js'

/** In ms: long enough for an ordinary commit. */
export const LOCK_WAIT = 20

const retryAfter = backoff({ delay: 10, maxDelay: 1000 })

/** The end of a `select` that gives up on a lock after so many ms. */
export const waitingFor = (ms: number): string => ` from set_config('lock_timeout', '${ms}', true)`

export const isLocked = (error: unknown): boolean => sqlState(error) === '55P03'

/** Tries a statement until its rows are free, for `timeout` ms, and leaves the connection to others in between. */
export async function whenFree<Value>(
  connection: Connection,
  timeout: number,
  statement: (lockWait: number) => Promise<Value>,
): Promise<Value> {
  const giveUpAt = realTime.now() + timeout
  for (let tries = 1; ; tries++) {
    try {
      return await statement(tries === 1 ? LOCK_WAIT : 1)
    } catch (cause) {
      if (!isLocked(cause)) throw cause
      if (realTime.now() > giveUpAt)
        throw new AsirError(
          'unavailable',
          `an open transaction has held one of these jobs for ${timeout} ms`,
          { cause },
        )
    }
    await realTime.sleep(retryAfter(tries), connection.closed)
    connection.closed.throwIfAborted()
  }
}
