import { LinkedList } from '../../base/linked-list.js'
import type { Payload } from '../../base/payload.js'
import { realTime } from '../../base/real-time.js'
import type { ConnectionSettings } from '../../connection/connection-options.js'
import type { JobQueue } from '../../transport/jobs.js'
import type { JobSteps } from '../contract/job-steps.js'
import type { ClaimedJob, Visit } from '../contract/queue-driver.js'
import { follower } from '../handles/follower.js'
import { hasEnded } from '../rules/job-facts.js'
import type { Job, Tracker } from './job-types.js'
import { journals } from './journals.js'
import type { HeldJob, WorkerState } from './worker-state.js'

// A job is watched for cancellation only once it has run for this many ms, which saves a read for each short job.
const WATCH_AFTER = 20

/** Stores the progress and journals of a worker's tracked jobs, and tells them when they are cancelled. */
export function tracker<Connection, Claimed extends ClaimedJob, Worker>(
  { driver, worker, main, outages, ended }: WorkerState<Connection, Claimed, Worker>,
  steps: JobSteps<Connection, Claimed, Worker>,
  settings: ConnectionSettings,
  queue: JobQueue,
): Tracker {
  const withConnection: Visit<Connection> = async (step) => (await main.get()).run(step)
  // The worker's own loops report an outage.
  const records = follower(driver, steps, withConnection, { ...settings, onError() {} })
  const unwatched = new LinkedList<() => void>()
  const unsent = new Map<Claimed, Payload>()
  let isTiming = false
  let nextWrite: Promise<void> | undefined
  let lastWrite: Promise<void> = Promise.resolve()
  ended.addEventListener('abort', records.close)

  function followUnwatched(): void {
    isTiming = false
    while (unwatched.size > 0 && !ended.aborted) unwatched.shift()?.()
  }

  /** If this write fails, the next report or the job's settlement stores the progress. */
  async function write(): Promise<void> {
    const reports = [...unsent]
    unsent.clear()
    nextWrite = undefined
    await withConnection((connection) => steps.report(connection, reports, worker)).catch(outages.report)
  }

  return {
    journals: steps.journal && journals(steps.journal, queue, withConnection, outages),
    report(job: Job, progress) {
      unsent.set((job as HeldJob<Connection, Claimed>).claimed, progress)
      nextWrite ??= lastWrite.then(write)
      lastWrite = nextWrite
      return nextWrite
    },
    watch({ tracked, holding }, onCancelled) {
      let stop: (() => void) | undefined
      const follow = (): void => {
        stop = records.follow(tracked?.id as string, {
          onRecord(record) {
            // A job that an operator has retried since this claim must have been cancelled first.
            const isSame = record?.stamp === tracked?.stamp && record?.retries === tracked?.retries
            if (!isSame || record?.state === 'cancelled') onCancelled()
            else if (record && hasEnded(record.state)) holding?.run?.lose()
          },
        })
      }
      const entry = unwatched.add(follow)
      if (!isTiming) realTime.after(WATCH_AFTER, followUnwatched, false)
      isTiming = true
      return () => unwatched.delete(entry) || stop?.()
    },
  }
}
