import { existsSync, type FSWatcher } from 'node:fs'
import { join } from 'node:path'
import { after, realTime, uniqueId } from '@asir/core'
import type { Settlement } from '@asir/core/driver'
import { expiryOf, isKey, type JobFiles, type StoredJob } from './job-files.js'
import type { TrackedJob } from './job-steps.js'
import { PAUSED, toStored, watchJobs } from './job-steps.js'

export interface TrackedConsumer {
  readonly paused: boolean
  claim(most: number): Promise<TrackedJob[]>
  settle(settlements: readonly Settlement<TrackedJob>[]): Promise<void>
  close(): void
}

const POLL = 500
// A retry changes a file that is known already, so where no change is reported it is found only by reading all.
const REREAD = 30_000
const MOST_ERRORS = 262_144

function withFailure({ errors = [], failures = 0 }: StoredJob, failure: string): Partial<StoredJob> {
  const kept = [...errors, { at: Date.now(), failure }]
  while (kept.reduce((size, error) => size + error.failure.length, 0) > MOST_ERRORS) kept.shift()
  return { errors: kept, failures: failures + 1 }
}

function changesFor(job: StoredJob, settlement: Settlement<TrackedJob>): Partial<StoredJob> {
  const { outcome, progress, failure } = settlement.notes ?? {}
  const changes = {
    ...(failure && withFailure(job, failure)),
    ...(progress !== undefined && { progress: toStored(progress) }),
  }
  if (settlement.kind !== 'later')
    return { ...changes, state: settlement.kind, endedAt: Date.now(), outcome: toStored(outcome ?? '') }
  const { wait } = settlement
  return {
    ...changes,
    state: wait > 0 ? 'delayed' : 'ready',
    dueAt: wait > 0 ? Date.now() + Math.ceil(wait) + 1 : null,
  }
}

/**
 * Runs a log's tracked jobs for the consumer that holds the checkpoint `owner`. What it keeps in memory only says
 * where to look: a claim reads the job's file again, under the lock.
 */
export async function trackedConsumer(
  files: JobFiles,
  owner: string,
  notify: () => void,
): Promise<TrackedConsumer> {
  /** The stamps of the jobs that may start. */
  let ready = new Map<string, string>()
  /** For each other job, a way to cancel the wait for its delay or its expiry. */
  const timers = new Map<string, { at: number; cancel(): void }>()
  const changed = new Set<string>()
  const expired = new Set<string>()
  let isSorted = true
  let newest = ''
  let watcher: FSWatcher | undefined
  let listedAt = Number.NEGATIVE_INFINITY
  let rereadAt = realTime.now()
  let isClosed = false

  function makeReady(key: string, stamp: string): void {
    if (!ready.has(key) && stamp < newest) isSorted = false
    else if (stamp > newest) newest = stamp
    ready.set(key, stamp)
  }

  function onChange(name: string): void {
    if (isKey(name)) changed.add(name)
    notify()
  }

  function index(key: string, job: StoredJob | undefined): void {
    const at = job?.state === 'delayed' ? Number(job.dueAt) : job ? expiryOf(job) : 0
    // A wait that has begun keeps its length, whatever the clock does.
    if (timers.get(key)?.at === at && job?.state !== 'ready') return
    timers.get(key)?.cancel()
    timers.delete(key)
    if (job?.state === 'ready') return void makeReady(key, job.stamp)
    ready.delete(key)
    if (!job) return void expired.add(key)
    const { stamp, state } = job
    const fallDue = (): void => {
      if (state === 'delayed') makeReady(key, stamp)
      else timers.delete(key) && expired.add(key)
      notify()
    }
    const wait = at - Date.now() + 1
    const cancel =
      !Number.isFinite(at) || isClosed
        ? () => {}
        : state === 'delayed'
          ? after(wait, fallDue)
          : realTime.after(wait, fallDue, false)
    timers.set(key, { at, cancel })
  }

  function catchUp(): void {
    const now = realTime.now()
    if (!watcher || now - listedAt >= POLL) {
      watcher ??= watchJobs(files, onChange)
      const readsAll = now - rereadAt >= (watcher ? REREAD : POLL) && ready.size === 0
      if (readsAll) rereadAt = now
      if (ready.size === 0) for (const key of files.keys()) if (readsAll || !timers.has(key)) changed.add(key)
      listedAt = now
    }
    for (const key of changed) if (changed.delete(key)) index(key, files.read(key))
    if (!isSorted) ready = new Map([...ready].sort(([, a], [, b]) => (a < b ? -1 : 1)))
    isSorted = true
  }

  function take(most: number): TrackedJob[] {
    for (const key of expired) if (expired.delete(key) && !files.read(key)) files.remove(key)
    const taken: TrackedJob[] = []
    for (const [key, stamp] of ready) {
      if (taken.length >= most) break
      const job = files.read(key)
      const isDue = job?.state === 'ready' || (job?.state === 'delayed' && timers.get(key)?.at === job.dueAt)
      if (job?.stamp === stamp && isDue) {
        const { id, failures = 0, crashes = 0, retries = 0 } = job
        const claim = uniqueId()
        files.update(job, { state: 'running', owner, claim, startedAt: Date.now() })
        taken.push({
          key,
          claim,
          payload: Buffer.from(job.payload, 'base64'),
          failures,
          crashes,
          waited: true,
          tracked: { id, stamp, retries },
        })
      }
      index(key, job)
    }
    return taken
  }

  // Only this consumer holds its checkpoint, so any job that is still running under it belongs to a consumer that has
  // died.
  const orphans = files.keys().filter((key) => files.read(key)?.state === 'running')
  if (orphans.length > 0)
    await files.locked(() => {
      for (const job of orphans.map(files.read))
        if (job?.state === 'running' && job.owner === owner)
          files.update(job, { state: 'ready', crashes: (job.crashes ?? 0) + 1 })
    })

  return {
    get paused() {
      return existsSync(join(files.dir, PAUSED))
    },
    async claim(most) {
      if (isClosed || !files.exists()) return []
      catchUp()
      return expired.size > 0 || (most > 0 && ready.size > 0)
        ? files.locked(() => (isClosed ? [] : take(most)))
        : []
    },
    settle: (settlements) =>
      files.locked(() => {
        for (const settlement of settlements) {
          const { key, claim } = settlement.job
          const job = files.read(key)
          if (job?.state === 'running' && job.claim === claim) files.update(job, changesFor(job, settlement))
          index(key, job)
        }
        notify()
      }),
    close() {
      isClosed = true
      watcher?.close()
      for (const { cancel } of timers.values()) cancel()
    },
  }
}
