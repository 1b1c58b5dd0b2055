import * as fs from 'node:fs'
import { join } from 'node:path'
import { uniqueId } from '@asir/core'
import { type ClaimedJob, defineQueue, type QueueOptions } from '@asir/core/driver'

// A job is one file, named `due_id_failures_crashes`. It changes state by a rename, which only one process can win.
type State = 'new' | 'ready' | 'running' | 'failed'
type FolderJob = ClaimedJob & { name: string }

let count = 0
const pad = (number: number) => String(Math.ceil(number)).padStart(16, '0')
const nameOf = (wait: number, id: string, failures: number, crashes: number) =>
  [pad(Date.now() + wait), id, failures, crashes].join('_')

function parse(name: string) {
  const [due, id = '', failures, crashes] = name.split('_')
  return { due: Number(due), id, failures: Number(failures), crashes: Number(crashes) }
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
  const path = (state: State, name = '') => join(dir, state, name)
  const list = (state: State) => fs.readdirSync(path(state)).sort()
  const move = (from: State, name: string, to: State, newName = name) =>
    attempt(() => fs.renameSync(path(from, name), path(to, newName)))
  // A claim lasts until the file's time of modification.
  const touch = (state: State, name: string, until = new Date(Date.now() + lease)) =>
    attempt(() => fs.utimesSync(path(state, name), until, until))
  const remove = (state: State, name: string) => attempt(() => fs.unlinkSync(path(state, name)))

  function reclaim(name: string): void {
    const until = fs.statSync(path('running', name), { throwIfNoEntry: false })?.mtimeMs
    const { id, failures, crashes } = parse(name)
    if (until && until < Date.now()) move('running', name, 'ready', nameOf(0, id, failures, crashes + 1))
  }

  return defineQueue(
    {
      address: dir,
      lease,
      connect() {
        for (const state of ['new', 'ready', 'running', 'failed'] as const)
          fs.mkdirSync(path(state), { recursive: true })
      },
      disconnect() {},
      put(_, jobs) {
        for (const { payload, delay } of jobs) {
          const name = nameOf(delay, `${pad(count++)}-${uniqueId()}`, 0, 0)
          fs.writeFileSync(path('new', name), payload, { flush: true })
          fs.renameSync(path('new', name), path('ready', name))
        }
      },
      claim(_, most) {
        list('running').forEach(reclaim)
        const jobs: FolderJob[] = []
        for (const name of list('ready')) {
          const { due, failures, crashes } = parse(name)
          if (jobs.length === most || due > Date.now()) break
          if (touch('ready', name) && move('ready', name, 'running'))
            jobs.push({ name, failures, crashes, payload: fs.readFileSync(path('running', name)) })
        }
        return jobs
      },
      renew: (_, jobs) => ({ lost: jobs.filter(({ name }) => !touch('running', name)) }),
      settle(_, settlements) {
        for (const { job, ...settlement } of settlements) {
          if (settlement.kind === 'done') remove('running', job.name)
          else if (settlement.kind === 'failed') move('running', job.name, 'failed')
          else {
            const failures = job.failures + Number(settlement.failed)
            move(
              'running',
              job.name,
              'ready',
              nameOf(settlement.wait, parse(job.name).id, failures, job.crashes),
            )
          }
        }
      },
      counts() {
        const waiting = list('ready')
        const delayed = waiting.filter((name) => parse(name).due > Date.now()).length
        const [running, failed] = [list('running').length, list('failed').length]
        return { ready: waiting.length - delayed, delayed, running, failed }
      },
      listFailed(_, limit) {
        const ids = list('failed').slice(0, limit)
        return ids.map((id) => ({ id, payload: fs.readFileSync(path('failed', id)) }))
      },
      // An id comes from outside, so it becomes a path only if it is a name in the folder.
      retryFailed: (_, id) =>
        list('failed').includes(id) && move('failed', id, 'ready', nameOf(0, parse(id).id, 0, 0)),
      removeFailed: (_, id) => list('failed').includes(id) && remove('failed', id),
    },
    options,
  )
}
