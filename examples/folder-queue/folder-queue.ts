import * as fs from 'node:fs'
import { join } from 'node:path'
import { uniqueId } from '@asir/core'
import { type ClaimedJob, defineQueue, type QueueOptions } from '@asir/core/driver'
import { folderRecords, type Run } from './folder-records.js'

// A plain job is one file, named `due_id_failures_crashes`. It changes state by a rename, which one process wins.
type State = 'new' | 'ready' | 'running' | 'failed'
type FolderJob = Run | (ClaimedJob & { name: string })

let count = 0
const pad = (number: number) => String(Math.ceil(number)).padStart(16, '0')
// Each name has a new id, so that the jobs of one ms keep the order in which they became ready.
const nameOf = (wait: number, failures = 0, crashes = 0) =>
  [pad(Date.now() + wait), `${pad(count++)}-${uniqueId()}`, failures, crashes].join('_')

function parse(name: string) {
  const [due, , failures, crashes] = name.split('_')
  return { due: Number(due), failures: Number(failures), crashes: Number(crashes) }
}

/** False when the file has gone, because another process was first. */
function attempt(step: () => void): boolean {
  try {
    step()
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return false
    throw error
  }
}

/** A durable queue in a folder, for any number of workers. */
export function folderQueue(dir: string, options: Omit<QueueOptions, 'reply'> & { lease?: number } = {}) {
  const { lease = 30_000 } = options
  const records = folderRecords(dir, lease)
  const path = (state: State, name = '') => join(dir, state, name)
  const list = (state: State) => fs.readdirSync(path(state)).sort()
  const move = (from: State, name: string, to: State, newName = name) =>
    attempt(() => fs.renameSync(path(from, name), path(to, newName)))
  // A claim lasts until the file's time of modification.
  const touch = (state: State, name: string, until = new Date(Date.now() + lease)) =>
    attempt(() => fs.utimesSync(path(state, name), until, until))
  const remove = (state: State, name: string) => attempt(() => fs.unlinkSync(path(state, name)))
  const renew = (job: FolderJob) => ('name' in job ? touch('running', job.name) : records.renew(job))
  const waiting = (later: boolean) => list('ready').filter((name) => parse(name).due > Date.now() === later)

  function reclaim(name: string): void {
    const until = fs.statSync(path('running', name), { throwIfNoEntry: false })?.mtimeMs
    const { failures, crashes } = parse(name)
    if (until && until < Date.now()) move('running', name, 'ready', nameOf(0, failures, crashes + 1))
  }

  return defineQueue(
    {
      address: dir,
      lease,
      connect() {
        const head = path('new', uniqueId())
        for (const name of ['ready', 'running', 'failed']) fs.mkdirSync(join(dir, name), { recursive: true })
        // Only the first of these renames can succeed, since the head is never empty after it.
        fs.mkdirSync(join(head, 'first'), { recursive: true })
        return fs.promises.rename(head, join(dir, 'head')).catch(() => fs.rmSync(head, { recursive: true }))
      },
      disconnect() {},
      put(_, jobs) {
        for (const { payload, delay, tracking } of jobs) if (tracking) records.put(payload, delay, tracking)
        for (const { payload, delay } of jobs.filter(({ tracking }) => !tracking)) {
          const name = nameOf(delay)
          fs.writeFileSync(path('new', name), payload, { flush: true })
          fs.renameSync(path('new', name), path('ready', name))
        }
      },
      claim(_, most) {
        list('running').forEach(reclaim)
        const jobs: FolderJob[] | undefined = records.claim(most)
        if (!jobs) return []
        for (const name of list('ready')) {
          const { due, failures, crashes } = parse(name)
          if (jobs.length === most || due > Date.now()) break
          if (touch('ready', name) && move('ready', name, 'running'))
            jobs.push({ name, failures, crashes, payload: fs.readFileSync(path('running', name)) })
        }
        return jobs
      },
      renew: (_, jobs) => ({ lost: jobs.filter((job) => !renew(job)) }),
      settle(_, settlements) {
        for (const { job, ...how } of settlements) {
          if (!('name' in job)) records.settle(job, { job, ...how })
          else if (how.kind === 'done') remove('running', job.name)
          else if (how.kind === 'failed') move('running', job.name, 'failed')
          else {
            const failures = job.failures + Number(how.failed)
            move('running', job.name, 'ready', nameOf(how.wait, failures, job.crashes))
          }
        }
      },
      counts() {
        const [running, failed] = [list('running').length, list('failed').length]
        return { ready: waiting(false).length, delayed: waiting(true).length, running, failed }
      },
      listFailed(_, limit) {
        const ids = list('failed').slice(0, limit)
        return ids.map((id) => ({ id, payload: fs.readFileSync(path('failed', id)) }))
      },
      // An id comes from outside, so it becomes a path only if it is a name in the folder.
      retryFailed: (_, id) => list('failed').includes(id) && move('failed', id, 'ready', nameOf(0)),
      removeFailed: (_, id) => list('failed').includes(id) && remove('failed', id),
      jobs: {
        ...records.steps,
        listPlain: (_, state, limit) =>
          (state === 'running' ? list(state) : waiting(state === 'delayed'))
            .slice(0, limit)
            .map((name) => fs.readFileSync(path(state === 'running' ? state : 'ready', name))),
      },
    },
    options,
  )
}
