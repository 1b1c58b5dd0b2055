import { createHash } from 'node:crypto'
import {
  appendFileSync,
  closeSync,
  existsSync,
  fdatasyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs'
import { join } from 'node:path'
import { AsirError, type Payload, realTime, wrapError } from '@asir/core'
import { type JobFacts, jobRules } from '@asir/core/driver'
import { toBuffer, tryLock } from '@asir/core/node'
import { errorCode, syncFolder } from '../paths.js'

/** A tracked job's file is lines of JSON, each laid over those before it. Payloads are Base64, and null unsets a field. */
export interface StoredJob extends JobFacts<string> {
  id: string
  /** Sorts as the jobs were made. */
  stamp: string
  payload: string
  /** While it runs: the consumer's checkpoint. */
  owner?: string
  /** The length of its journal. Each entry is a field, which earlier releases keep when they rewrite the file. */
  entries?: number
  /** It has a file of letters, which is read up to the byte `taken`. */
  letters?: boolean
  taken?: number
  parent?: { readonly id: string; readonly stamp: string }
  [entry: `entry${number}`]: string | undefined
}

/** The folder of one log's tracked jobs. It is made with the first of them. */
export interface JobFiles {
  readonly dir: string
  readonly folderMode: number
  exists(): boolean
  keys(): string[]
  /** Undefined for a job that is missing or has expired. */
  read(key: string): StoredJob | undefined
  /** Also one that has expired. */
  readStored(key: string): StoredJob | undefined
  /** Runs `work` while no other process changes a file here. Only then may the functions below be called. */
  locked<Value>(work: () => Value): Promise<Value>
  /** Writes what a rule has decided, and tells whether that was a change. */
  update(job: StoredJob, changes: Partial<StoredJob> | undefined): boolean
  /** Makes or replaces a whole file in one step. */
  write(name: string, content: object): void
  /** Adds a line to a file. */
  append(name: string, content: object): void
  remove(name: string): void
}

const LOCK_TIMEOUT = 10_000
// A job's file is rewritten at this many lines, so that frequent progress reports do not make it grow without limit.
const MOST_LINES = 64

export const keyOf = (id: string): string => createHash('sha256').update(id).digest('hex').slice(0, 32)
export const isKey = (name: string | null): name is string => /^[0-9a-f]{32}$/.test(name ?? '')

export const toStored = (payload: Payload): string => toBuffer(payload).toString('base64')

const withNulls = (changes: object): object =>
  Object.fromEntries(Object.entries(changes).map(([name, value]) => [name, value ?? null]))

export function readText(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8')
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined
    throw error
  }
}

export function jobFiles(dir: string, mode: number, sync: boolean): JobFiles {
  const lineCounts = new WeakMap<StoredJob, number>()
  let lastWork: Promise<unknown> = Promise.resolve()

  function put(path: string, flag: string, content: object): void {
    const file = openSync(path, flag, mode)
    try {
      // The newline comes first, so that a line which a crash tore costs no later one.
      appendFileSync(file, `\n${JSON.stringify(content)}`)
      if (sync) fdatasyncSync(file)
    } finally {
      closeSync(file)
    }
  }

  async function withLock<Value>(work: () => Value): Promise<Value> {
    mkdirSync(dir, { recursive: true, mode: files.folderMode })
    for (
      const giveUpAt = realTime.now() + LOCK_TIMEOUT;
      realTime.now() < giveUpAt;
      await realTime.sleep(Math.random() * 4)
    ) {
      const lock = await tryLock(join(dir, 'jobs'))
      if (!lock) continue
      try {
        return work()
      } finally {
        await lock.release()
        if (sync) await syncFolder(dir)
      }
    }
    throw new AsirError('unavailable', `another process has held the lock in ${dir} for ${LOCK_TIMEOUT} ms`)
  }

  const files: JobFiles = {
    dir,
    // Whoever may read the files may enter the folder.
    folderMode: mode | ((mode & 0o444) >> 2),
    exists: () => existsSync(dir),
    keys: () => (files.exists() ? readdirSync(dir).filter(isKey) : []),
    read(key) {
      const job = files.readStored(key)
      return job && jobRules.expiryOf(job) > Date.now() ? job : undefined
    },
    readStored(key) {
      const lines = readText(join(dir, key))?.split('\n') ?? []
      const job = {} as StoredJob
      for (const line of lines) {
        try {
          if (line) Object.assign(job, JSON.parse(line))
        } catch {
          // Torn by a crash, or still being written.
        }
      }
      for (const [name, value] of Object.entries(job)) if (value === null) Reflect.set(job, name, undefined)
      lineCounts.set(job, lines.length)
      return job.id === undefined ? undefined : job
    },
    locked(work) {
      const done = lastWork
        .then(() => withLock(work))
        .catch((cause) => {
          throw wrapError(cause, 'unavailable', 'cannot change its jobs')
        })
      lastWork = done.catch(() => {})
      return done
    },
    update(job, changes) {
      if (!changes) return false
      Object.assign(job, changes)
      if ((lineCounts.get(job) ?? 0) >= MOST_LINES) files.write(keyOf(job.id), job)
      else files.append(keyOf(job.id), withNulls(changes))
      return true
    },
    write(name, content) {
      put(join(dir, 'next'), 'w', content)
      renameSync(join(dir, 'next'), join(dir, name))
    },
    append: (name, content) => put(join(dir, name), 'a', content),
    remove: (name) => rmSync(join(dir, name), { force: true }),
  }
  return files
}
