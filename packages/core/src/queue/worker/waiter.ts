import { onAbort } from '../../base/abort.js'
import { backoff } from '../../base/backoff.js'
import { realTime } from '../../base/real-time.js'
import { sleepUnref } from '../../base/timers.js'
import type { Session } from '../../connection/session.js'
import type { ClaimedJob } from '../contract/queue-driver.js'
import type { WorkerState } from './worker-state.js'

/** Jobs that a bound driver claimed by waiting. */
export interface ClaimedByWaiting<Connection, Claimed> {
  readonly session: Session<Connection>
  readonly jobs: readonly Claimed[]
}

export interface Waiter<Connection, Claimed> {
  /** Resolves when a job may be ready, or when `stop` aborts. */
  untilWork(
    emptyClaims: number,
    stop: AbortSignal,
  ): Promise<ClaimedByWaiting<Connection, Claimed> | undefined>
  close(): Promise<unknown>
}

const usualThrottle = backoff({ delay: 10, maxDelay: 500 })

/** Blocks on connections of their own, since a command that waits stalls all those behind it. */
export function waiter<Connection, Claimed extends ClaimedJob, Worker>(
  { driver, worker, held }: WorkerState<Connection, Claimed, Worker>,
  open: () => Promise<Session<Connection>>,
  seconds: number,
): Waiter<Connection, Claimed> {
  const lanes = Array.from({ length: driver.lanes ?? 1 }, (_, index) => ({
    index,
    sessions: new Set<Session<Connection>>(),
    blocked: false,
  }))
  let canBlock = driver.wait !== undefined
  let wake = (_?: ClaimedByWaiting<Connection, Claimed>): void => {}
  let fail = (_: unknown): void => {}

  /**
   * Finds a connection that holds no job, because blocking on it would also block that job's renewals and settlement.
   */
  async function freeSession(sessions: Set<Session<Connection>>): Promise<Session<Connection>> {
    const holding = new Set(driver.bound ? [...held].map((job) => job.session) : [])
    for (const session of sessions) {
      if (session.closed) sessions.delete(session)
      else if (!holding.has(session)) return session
    }
    const session = await open()
    sessions.add(session)
    return session
  }

  async function block(lane: (typeof lanes)[number], signal: AbortSignal): Promise<void> {
    lane.blocked = true
    let forget = (): void => {}
    try {
      const session = await freeSession(lane.sessions)
      // Otherwise it could still claim a job for a worker that has stopped.
      forget = onAbort(signal, () => void session.close())
      const waiting = { seconds, lane: lane.index, signal }
      const found = await session.run((connection) => driver.wait?.(connection, waiting, worker))
      if (found === false) canBlock = false
      if (found === false) void session.close()
      wake(driver.bound && Array.isArray(found) ? { session, jobs: found } : undefined)
    } catch (cause) {
      fail(cause)
    } finally {
      forget()
      lane.blocked = false
    }
  }

  return {
    async untilWork(emptyClaims, stop) {
      const pause = (): number => driver.throttle?.(emptyClaims, worker) ?? usualThrottle(emptyClaims)
      if (!canBlock) return void (await sleepUnref(pause(), stop))
      let forget = (): void => {}
      let stopTimer = (): void => {}
      return new Promise<ClaimedByWaiting<Connection, Claimed> | undefined>((resolve, reject) => {
        wake = resolve
        fail = reject
        forget = onAbort(stop, () => resolve(undefined))
        if (driver.polls) stopTimer = realTime.after(pause(), () => resolve(undefined), false)
        for (const lane of lanes) if (!lane.blocked && !stop.aborted) void block(lane, stop)
      }).finally(() => {
        forget()
        stopTimer()
      })
    },
    close: () =>
      Promise.all(lanes.flatMap(({ sessions }) => [...sessions].map((session) => session.close()))),
  }
}
