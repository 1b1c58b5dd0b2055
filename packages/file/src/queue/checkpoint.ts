import { closeSync, fdatasyncSync, openSync, renameSync, writeFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { AsirError, quote } from '@asir/core'
import { ifPresent, statIfPresent } from '../paths.js'
import type { LogRecord, Place, Progress } from '../rotation/history.js'

const VERSION = 1
const COMPACT_AT = 4 * 1024 * 1024

/** A message that was read from the log and is not finished. It is copied here, since the log may be rotated away. */
export interface HeldJob {
  id: number
  /** In Base64. */
  payload: string
  failures: number
  /** Claims that have not ended. */
  claims: number
  /** When it may run, in ms since 1970. */
  due: number
  /** Why it cannot run. */
  defect?: string
}

export interface CheckpointState extends Progress {
  readonly jobs: Map<number, HeldJob>
}

/** One line of the file. A later line overrides an earlier one. The first release ignores `log` and `tracked`. */
type Change = { place: Place } | { job: HeldJob } | { done: number } | { log: LogRecord } | { tracked: true }

function apply(state: CheckpointState, change: Change): void {
  if ('place' in change) {
    state.place = change.place
    // Within a file only the place is written.
    const record = state.logs.get(change.place.head ?? '')
    if (record?.state === 'open') state.logs.set(record.head, { ...record, ...change.place })
  } else if ('log' in change) state.logs.set(change.log.head, change.log)
  else if ('tracked' in change) state.tracked = true
  else if ('job' in change) state.jobs.set(change.job.id, change.job)
  else state.jobs.delete(change.done)
}

export async function readCheckpoint(path: string): Promise<CheckpointState> {
  const savedAt = Number((await statIfPresent(path))?.mtimeNs ?? 0) / 1e6
  const state: CheckpointState = {
    place: undefined,
    jobs: new Map(),
    logs: new Map(),
    tracked: false,
    savedAt,
  }
  const bytes = (await ifPresent(readFile(path))) ?? Buffer.alloc(0)
  let start = 0
  try {
    // What follows the last newline is a write that a crash cut short.
    for (let end = bytes.indexOf(10); end !== -1; start = end + 1, end = bytes.indexOf(10, start)) {
      const line = JSON.parse(bytes.toString('utf8', start, end))
      if (start > 0) apply(state, line)
      else if (line.version !== VERSION) throw new Error(`it has format version ${quote(line.version)}`)
    }
    if (start === 0 && bytes.length > 0) throw new Error('it has no version line')
  } catch (cause) {
    const fix = 'upgrade @asir/file, or remove it to run the log and its rotations again'
    throw new AsirError(
      'decode',
      `cannot read the checkpoint ${path} at offset ${start} (${(cause as Error).message}); ${fix}`,
    )
  }
  return state
}

export interface Checkpoint {
  readonly state: CheckpointState
  record(change: Change): void
  /** Writes what was recorded. It is synchronous, so that no job starts before its claim is written. */
  save(): void
  close(): void
}

/** A journal of changes, so that saving costs the same however many jobs are held. */
export async function openCheckpoint(path: string, mode: number): Promise<Checkpoint> {
  const state = await readCheckpoint(path)
  let descriptor: number | undefined
  let unsaved = ''
  let room = 0

  function close(): void {
    if (descriptor !== undefined) closeSync(descriptor)
    descriptor = undefined
  }

  function compact(): void {
    close()
    const fresh = openSync(`${path}.new`, 'w', mode)
    descriptor = fresh
    const jobs = [...state.jobs.values()].map((job) => ({ job }))
    const logs = state.tracked ? [...[...state.logs.values()].map((log) => ({ log })), { tracked: true }] : []
    const lines = [{ version: VERSION }, ...jobs, ...(state.place ? [{ place: state.place }] : []), ...logs]
    const bytes = Buffer.concat(lines.map((line) => Buffer.from(`${JSON.stringify(line)}\n`)))
    writeFileSync(fresh, bytes)
    fdatasyncSync(fresh)
    renameSync(`${path}.new`, path)
    room = Math.max(COMPACT_AT, bytes.length)
  }

  function save(): void {
    const text = unsaved
    unsaved = ''
    room -= text.length
    try {
      if (descriptor === undefined || room < 0) compact()
      else if (text !== '') writeFileSync(descriptor, text)
    } catch (error) {
      // The file may end in half a line, so the next save writes it anew.
      close()
      throw error
    }
  }

  save()
  return {
    state,
    save,
    close,
    record(change) {
      apply(state, change)
      unsaved += `${JSON.stringify(change)}\n`
    },
  }
}
