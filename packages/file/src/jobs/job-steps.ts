import { existsSync, type FSWatcher, watch } from 'node:fs'
import { join } from 'node:path'
import { type JobState, nextTurn, onAbort, type Payload, type Tracking, uniqueId } from '@asir/core'
import {
  changeByRules,
  type JobRecord,
  type JobSteps,
  type JobWrite,
  jobRules,
  type NewJob,
  type StoredSchedule,
} from '@asir/core/driver'
import { forgetKey, replaceWaiting } from './debounce.js'
import { isKey, type JobFiles, keyOf, readText, type StoredJob, toStored } from './job-files.js'
import { journal } from './journal.js'
import { tellParent } from './letters.js'
import { removeJob } from './side-files.js'
import { timetable } from './timetable.js'
import type { TrackedJob } from './tracked-job.js'

export type { TrackedJob }

type Schedules = (StoredSchedule & { since: number })[]

export const PAUSED = 'paused'
const SCHEDULES = 'schedules'
// Some file systems report no changes.
const POLL = 500
const READ_AT_ONCE = 200

const fromStored = (text: string | undefined): Payload | undefined =>
  typeof text === 'string' ? Buffer.from(text, 'base64') : undefined
const readSchedules = ({ dir }: JobFiles): Schedules => JSON.parse(readText(join(dir, SCHEDULES)) ?? '[]')

let lastStamp = 0

/** Rises within a process whatever the clock does, and tells processes apart. */
function newStamp(): string {
  lastStamp = Math.max(lastStamp + 1, Date.now() * 1000)
  return `${String(lastStamp).padStart(17, '0')}-${uniqueId()}`
}

function toRecord(job: StoredJob, withPayload: boolean): JobRecord {
  const { id, stamp, failures = 0, crashes = 0, retries = 0, errors = [], createdAt } = job
  return {
    id,
    stamp,
    state: jobRules.stateOf(job, Date.now()),
    cursor: `${String(job.endedAt ?? 0).padStart(15, '0')} ${stamp}`,
    priority: 0,
    failures,
    crashes,
    retries,
    errors,
    createdAt,
    hasMailbox: job.mailbox !== undefined,
    dueAt: job.dueAt,
    startedAt: job.startedAt,
    endedAt: job.endedAt,
    progress: fromStored(job.progress),
    outcome: fromStored(job.outcome),
    payload: withPayload ? fromStored(job.payload) : undefined,
  }
}

/** Gives the id of the waiting job that a debounced call has replaced. */
function putJob(
  files: JobFiles,
  { payload, delay, tracking }: NewJob,
  parent?: StoredJob['parent'],
): string | undefined {
  const { id, keep } = tracking as Tracking
  const earlier = files.readStored(keyOf(id))
  if (!jobRules.freesId(earlier, Date.now())) return undefined
  const stored = toStored(payload)
  const replaced = replaceWaiting(files, tracking as Tracking, stored)
  if (replaced !== undefined) return replaced
  const facts = jobRules.create(newStamp(), keep, delay, Date.now(), id)
  if (earlier?.mailbox || earlier?.letters) removeJob(files, keyOf(id))
  files.write(keyOf(id), { id, ...facts, parent, payload: stored } satisfies StoredJob)
  return undefined
}

/** Gives what `putJob` gives, for each job. */
export function putTracked(files: JobFiles, jobs: readonly NewJob[]): Promise<(string | undefined)[]> {
  return files.locked(() =>
    jobs.map((job) => {
      const tick = job.tracking?.tick
      const schedules = tick ? readSchedules(files) : []
      const schedule = schedules.find(({ name }) => name === tick?.schedule)
      if (!tick || !schedule) return putJob(files, job)
      if (tick.at <= schedule.since) return undefined
      // The schedule is written after the job, so that a crash in between loses no tick. The job's id keeps it from
      // being made twice.
      putJob(files, job)
      schedule.since = tick.at
      files.write(SCHEDULES, schedules)
      return undefined
    }),
  )
}

function write(files: JobFiles, { id, changes, ...guard }: JobWrite): boolean {
  const [job, now] = [files.read(keyOf(id)), Date.now()]
  if (!job || !jobRules.isAsRead(job, guard, now)) return false
  const wasRunning = job.state === 'running'
  tellParent(files, job, changes?.(now) ?? 'removed')
  if (changes) files.update(job, changes(now))
  else removeJob(files, keyOf(id))
  // A run keeps its key until it is settled.
  if (!wasRunning) forgetKey(files, id)
  return true
}

/** Reads every record, and deletes those that have expired, since no consumer may be running to do that. */
async function readAllRecords(files: JobFiles): Promise<JobRecord[]> {
  const records: JobRecord[] = []
  const expired: string[] = []
  for (const [index, key] of files.keys().entries()) {
    const job = files.read(key)
    if (job) records.push(toRecord(job, false))
    else expired.push(key)
    if (index % READ_AT_ONCE === READ_AT_ONCE - 1) await nextTurn()
  }
  if (expired.length > 0)
    await files.locked(() => expired.map((key) => files.read(key) ?? removeJob(files, key)))
  return records
}

export function watchJobs({ dir }: JobFiles, onChange: (name: string) => void): FSWatcher | undefined {
  try {
    const listener = (_: unknown, name: string | null): unknown =>
      (isKey(name) || name === PAUSED) && onChange(name)
    return watch(dir, { persistent: false }, listener).on('error', () => {})
  } catch {
    // No folder yet, or out of watches: polling still finds the changes.
    return undefined
  }
}

/** The steps for tracked jobs. They work from any process, with or without a running consumer. */
export function jobSteps<Claimed, Worker>(
  files: JobFiles,
  listPlain: JobSteps<undefined, Claimed, Worker>['listPlain'],
): JobSteps<undefined, Claimed, Worker> {
  function read(id: string, withPayload: boolean): JobRecord | undefined {
    const job = files.read(keyOf(id))
    return job && toRecord(job, withPayload)
  }
  const readEach = (_: undefined, ids: readonly string[], withPayload: boolean) =>
    ids.map((id) => read(id, withPayload))
  const count = (records: JobRecord[], state: JobState): number =>
    records.filter((record) => record.state === state).length

  const change = changeByRules<undefined>({
    read: readEach,
    write: (_, writes) => files.locked(() => writes.map((each) => write(files, each))),
  })

  return {
    debounces: true,
    timetable: timetable(files, (job) => putJob(files, job)),
    keyOf,
    listPlain,
    read: readEach,
    async list(_, state, limit, after = '') {
      const records = (await readAllRecords(files)).filter(
        (record) => record.state === state && record.cursor > after,
      )
      const page = records.sort((a, b) => (a.cursor < b.cursor ? -1 : 1)).slice(0, limit)
      return page.map((record) => ({ ...record, payload: read(record.id, true)?.payload }))
    },
    async counts() {
      const all = await readAllRecords(files)
      return {
        ready: count(all, 'ready'),
        delayed: count(all, 'delayed'),
        running: count(all, 'running'),
        failed: count(all, 'failed'),
      }
    },
    change,
    promote: (_, ids) => change(_, 'promote', ids),
    report: (_, reports) =>
      files.locked(() => {
        for (const [claimed, progress] of reports) {
          const run = claimed as TrackedJob
          const job = files.read(run.key)
          if (job && jobRules.holds(job, run)) files.update(job, { progress: toStored(progress) })
        }
      }),
    journal: journal(files, (job, parent) => putJob(files, job, parent)),
    watch(_, onChange, stop) {
      const watcher = watchJobs(files, (key) => onChange([key]))
      onAbort(stop, () => watcher?.close())
      return POLL
    },
    async pause(_, paused) {
      if (paused || (paused === false && files.exists()))
        await files.locked(() => (paused ? files.write(PAUSED, {}) : files.remove(PAUSED)))
      return existsSync(join(files.dir, PAUSED))
    },
    saveSchedule: (_, given, starting) =>
      files.locked(() => {
        const [now, schedules] = [Date.now(), readSchedules(files)]
        const known = schedules.find(({ name }) => name === given.name)
        const isSame = known?.timing === given.timing
        if (known && !isSame && !starting) return { now, since: known.since }
        const since = known && isSame ? known.since : now
        files.write(SCHEDULES, [...schedules.filter((other) => other !== known), { ...given, since }])
        return { now, since }
      }),
    schedules: () => readSchedules(files),
    removeSchedule: (_, name) =>
      files.exists() &&
      files.locked(() => {
        const schedules = readSchedules(files)
        const others = schedules.filter((schedule) => schedule.name !== name)
        if (others.length > 0) files.write(SCHEDULES, others)
        else files.remove(SCHEDULES)
        return others.length < schedules.length
      }),
  }
}
