import { join } from 'node:path'
import type { Tracking } from '@asir/core'
import { jobRules } from '@asir/core/driver'
import { type JobFiles, keyOf, readText, type StoredJob } from './job-files.js'

/** The file of one debounce key: the ids of its two jobs, as `jobRules` describes them. All here needs the folder's lock. */
interface KeyFile {
  last?: string
  front?: string
}

function nameOf(id: string): string | undefined {
  const key = jobRules.debounceKeyOf(id)
  return key === undefined ? undefined : `debounce-${keyOf(key)}`
}

function readKey(files: JobFiles, name: string): KeyFile {
  try {
    return JSON.parse(readText(join(files.dir, name)) ?? '{}')
  } catch (error) {
    // A machine's crash has left it empty. That costs one more job at most.
    if (error instanceof SyntaxError) return {}
    throw error
  }
}

const jobOf = (files: JobFiles, id: string | undefined): StoredJob | undefined =>
  id === undefined ? undefined : files.read(keyOf(id))

/** Replaces the waiting job of the call's key, and gives its id. Without one, it notes that the call's own job is the last. */
export function replaceWaiting(
  files: JobFiles,
  { id, debounce }: Tracking,
  payload: string,
): string | undefined {
  const name = debounce && nameOf(id)
  if (!debounce || !name) return undefined
  const known = readKey(files, name)
  const last = jobOf(files, known.last)
  const changes = last && jobRules.replace(last, debounce, Date.now())
  if (last && changes) {
    files.write(keyOf(last.id), { ...last, ...changes, payload })
    return last.id
  }
  // An earlier release starts a job without taking the front.
  files.write(name, { last: id, front: last?.state === 'running' ? last.id : known.front })
  return undefined
}

/** Gives the ms for which a job that is due must still wait, or 0 once it is in front. */
export function takeFront(files: JobFiles, job: StoredJob, isClaimed: (id: string) => boolean): number {
  const name = nameOf(job.id)
  if (!name) return 0
  const { last, front = job.id } = readKey(files, name)
  const wait = jobRules.waitBehind(
    job,
    front === job.id ? undefined : jobOf(files, front),
    isClaimed(front),
    Date.now(),
  )
  if (wait === 0) files.write(name, { last, front: job.id })
  return wait
}

/** Deletes the file of a job's key, once neither of its jobs is under way. */
export function forgetKey(files: JobFiles, id: string): void {
  const name = nameOf(id)
  if (!name) return
  const { last, front } = readKey(files, name)
  const isOver = (job: StoredJob | undefined): boolean => !job || job.endedAt !== undefined
  if (isOver(jobOf(files, last)) && isOver(jobOf(files, front))) files.remove(name)
}
