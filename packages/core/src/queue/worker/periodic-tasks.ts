import { realTime } from '../../base/real-time.js'
import { sleepUnref } from '../../base/timers.js'
import { Pacer } from '../../connection/pacer.js'
import type { Session } from '../../connection/session.js'
import type { ClaimedJob, Renewal } from '../contract/queue-driver.js'
import { bySession, type HeldJob, type WorkerState } from './worker-state.js'

export interface Renewer {
  /** A job has come whose claim holds for only this many ms. */
  onLease(lease: number): void
}

// Other tools take a worker for dead after minutes, however long its lease is.
const LONGEST_BETWEEN_RENEWALS = 60_000
const NEARLY_OVER = 0.75
const USUAL_UPKEEP = 1000

function lose({ holding }: Pick<HeldJob<unknown, unknown>, 'holding'>): void {
  holding.isLost = true
  holding.run?.lose()
}

/** Renews these claims, and tells the run of each one that the queue says is lost. */
export async function renewClaims<Connection, Claimed extends ClaimedJob, Worker>(
  { driver, worker }: Pick<WorkerState<Connection, Claimed, Worker>, 'driver' | 'worker'>,
  connection: Connection,
  jobs: readonly HeldJob<Connection, Claimed>[],
): Promise<void> {
  const [now, claims] = [realTime.now(), jobs.map((job) => job.claimed)]
  const answer = (await driver.renew?.(connection, claims, worker)) as Partial<Renewal<Claimed>> | undefined
  const lost = new Set(Array.isArray(answer?.lost) ? answer.lost : [])
  for (const job of jobs) {
    // After a gap, a driver that cannot tell may have renewed nothing.
    if (now - job.renewedAt < job.lease * NEARLY_OVER) job.renewedAt = now
    if (lost.has(job.claimed)) lose(job)
  }
}

/** Renews the claims that a worker holds, whether it is idle or busy. That also brings its connection back. */
export function startRenewing<Connection, Claimed extends ClaimedJob, Worker>(
  state: WorkerState<Connection, Claimed, Worker>,
): Renewer {
  const { driver, main, held, outages, ended } = state
  const failureCount = outages.watch()
  const renewing = new Set<Session<Connection> | undefined>()
  let interval = Math.min((driver.lease ?? Number.POSITIVE_INFINITY) / 4, LONGEST_BETWEEN_RENEWALS)
  let stopTimer = realTime.every(interval, renewAll)

  async function renew(
    bound: Session<Connection> | undefined,
    jobs: () => HeldJob<Connection, Claimed>[],
  ): Promise<void> {
    renewing.add(bound)
    const step = (connection: Connection): unknown => renewClaims(state, connection, jobs())
    if (bound) await bound.run(step).catch(outages.report)
    while (!bound && !ended.aborted) {
      try {
        await (await main.get()).run(step)
        failureCount.recovered()
        break
      } catch (cause) {
        // Waiting out a long backoff could cost the lease.
        await Promise.race([failureCount.failed(cause), sleepUnref(interval, ended)])
      }
    }
    renewing.delete(bound)
  }

  function renewAll(): void {
    if (!driver.bound) {
      if (!renewing.has(undefined)) void renew(undefined, () => [...held])
      return
    }
    for (const [session, jobs] of bySession(held, (job) => job.session)) {
      if (session?.closed) jobs.forEach(lose)
      else if (!renewing.has(session)) void renew(session, () => jobs)
    }
  }

  ended.addEventListener('abort', () => stopTimer())
  return {
    onLease(lease) {
      if (lease / 4 >= interval || ended.aborted) return
      interval = lease / 4
      stopTimer()
      stopTimer = realTime.every(interval, renewAll)
      renewAll()
    },
  }
}

/** Runs the driver's `upkeep` step until the worker ends. */
export async function runUpkeep<Connection, Claimed extends ClaimedJob, Worker>({
  driver,
  worker,
  main,
  outages,
  ended,
}: WorkerState<Connection, Claimed, Worker>): Promise<void> {
  const failureCount = outages.watch()
  const pacer = new Pacer()
  while (driver.upkeep && !ended.aborted) {
    try {
      pacer.begin()
      const asked = await (await main.get()).run((connection) => driver.upkeep?.(connection, worker))
      const wait = typeof asked === 'number' ? asked : USUAL_UPKEEP
      failureCount.recovered()
      await (wait > 0 ? sleepUnref(wait, ended) : pacer.end(true, ended))
    } catch (cause) {
      await failureCount.failed(cause)
    }
  }
}
