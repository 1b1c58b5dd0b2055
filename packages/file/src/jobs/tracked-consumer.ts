import { existsSync, type FSWatcher } from 'node:fs'
import { join } from 'node:path'
import { after, realTime, uniqueId } from '@asir/core'
import { jobRules, type Settlement } from '@asir/core/driver'
import { forgetKey, takeFront } from './debounce.js'
import { isKey, type JobFiles, keyOf, type StoredJob, toStored } from './job-files.js'
import type { TrackedJob } from './job-steps.js'
import { PAUSED, watchJobs } from './job-steps.js'
import { tellParent, unreadLetters } from './letters.js'
import { orphanedFiles, removeJob } from './side-files.js'

export interface TrackedConsumer {
  readonly paused: boolean
  claim(most: number): Promise<TrackedJob[]>
  settle(settlements: readonly Settlement<TrackedJob>[]): Promise<void>
  close(): void
}

const POLL = 500
// A retry changes a file that is known already, so where no change is reported it is found only by reading all.
const REREAD = 30_000

function settleJob(files: JobFiles, job: StoredJob, settlement: Settlement<TrackedJob>): void {
  const { outcome = '', progress, failure } = settlement.notes ?? {}
  const notes = {
    failure,
    outcome: toStored(outcome),
    progress: progress === undefined ? undefined : toStored(progress),
  }
  const unread = unreadLetters(files, job)
  const changes = jobRules.settle(job, settlement.job, settlement, notes, Date.now(), unread)
  tellParent(files, job, changes)
  files.update(job, changes && { ...changes, ...jobRules.wake({ ...job, ...changes }, unread) })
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
  /** The ids of the jobs that it has claimed and not settled. */
  const unsettled = new Set<string>()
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
    const at = job?.state === 'delayed' ? Number(job.dueAt) : job ? jobRules.expiryOf(job) : 0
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
    const wait = at - Date.now()
    const isTimed = Number.isFinite(at) && !isClosed
    let cancel = (): void => {}
    if (isTimed && state !== 'delayed') cancel = realTime.after(wait + 1, fallDue, false)
    else if (isTimed && wait > 0) cancel = after(wait, fallDue)
    else if (isTimed) fallDue()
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

  function claim(key: string, job: StoredJob, taken: TrackedJob[]): void {
    const wait = takeFront(files, job, (other) => unsettled.has(other))
    if (wait > 0) return void files.update(job, { state: 'delayed', dueAt: Date.now() + wait })
    const { id, stamp, failures = 0, crashes = 0, retries = 0 } = job
    const [name, payload] = [uniqueId(), Buffer.from(job.payload, 'base64')]
    const tracked = { id, stamp, retries }
    const claimed = { key, claim: name, stamp, retries, payload, failures, crashes, waited: true, tracked }
    // Its timer has decided that it is due, whatever the clock says.
    const changes = jobRules.claim({ ...job, state: 'ready' }, name, Date.now())
    try {
      files.update(job, { ...changes, owner })
    } catch (cause) {
      // The line may be there although its sync has failed.
      if (files.read(key)?.claim === name) taken.push(claimed)
      throw cause
    }
    taken.push(claimed)
  }

  function take(most: number, taken: TrackedJob[]): void {
    for (const key of expired) if (expired.delete(key) && !files.read(key)) removeJob(files, key)
    for (const [key, stamp] of ready) {
      if (taken.length >= most) break
      const job = files.read(key)
      const isDue = job?.state === 'ready' || (job?.state === 'delayed' && timers.get(key)?.at === job.dueAt)
      if (job?.stamp === stamp && isDue) claim(key, job, taken)
      index(key, job)
    }
  }

  // Only this consumer holds its checkpoint, so any job that is still running under it belongs to a consumer that has
  // died.
  const orphans = files.keys().filter((key) => files.read(key)?.state === 'running')
  if (orphans.length > 0)
    await files.locked(() => {
      for (const job of orphans.map(files.read))
        if (job?.owner === owner) files.update(job, jobRules.lapse(job))
    })

  if (orphanedFiles(files).length > 0) await files.locked(() => orphanedFiles(files).forEach(files.remove))

  return {
    get paused() {
      return existsSync(join(files.dir, PAUSED))
    },
    async claim(most) {
      if (isClosed || !files.exists()) return []
      catchUp()
      if (expired.size === 0 && (most === 0 || ready.size === 0)) return []
      const taken: TrackedJob[] = []
      // What has been claimed must be handed out, so a failure such as a full disk waits for the next claim.
      await files
        .locked(() => isClosed || take(most, taken))
        .catch((cause) => taken.length > 0 || Promise.reject(cause))
      for (const { tracked } of taken) unsettled.add(tracked?.id as string)
      return taken
    },
    settle: (settlements) =>
      files.locked(() => {
        for (const settlement of settlements) {
          const { key, tracked } = settlement.job
          const job = files.read(key)
          if (job) settleJob(files, job, settlement)
          unsettled.delete(tracked?.id as string)
          forgetKey(files, tracked?.id as string)
          index(key, job)
          // Where no change is reported, the parent would wait for the next full read.
          if (job?.parent) changed.add(keyOf(job.parent.id))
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
