// A job with a mailbox keeps its journal and its letters in files of their own, so that a long journal does not make
// every change of the job slower. Each line is JSON. Their names hold the job's stamp, so a later job with its id never
// reads them.
import { closeSync, fstatSync, openSync, readdirSync, readSync } from 'node:fs'
import { join } from 'node:path'
import { errorCode } from '../paths.js'
import { type JobFiles, keyOf, type StoredJob } from './job-files.js'

type Kind = 'journal' | 'letters'

const SIDE_FILE = /^([0-9a-f]{32})\.(.+)\.(journal|letters)$/

export const sideFile = ({ id, stamp }: Pick<StoredJob, 'id' | 'stamp'>, kind: Kind): string =>
  `${keyOf(id)}.${stamp}.${kind}`

function bytesFrom(path: string, start: number): Buffer {
  let file: number
  try {
    file = openSync(path, 'r')
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return Buffer.alloc(0)
    throw error
  }
  try {
    const bytes = Buffer.allocUnsafe(Math.max(0, fstatSync(file).size - start))
    return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, start))
  } finally {
    closeSync(file)
  }
}

/** Each line from this byte on, with the byte at which it ends. */
export function* linesOf<Line>({ dir }: JobFiles, name: string, start = 0): Generator<[Line, end: number]> {
  const bytes = bytesFrom(join(dir, name), start)
  for (let from = 0, to = 0; from < bytes.length; from = to) {
    to = bytes.indexOf('\n', from + 1)
    if (to < 0) to = bytes.length
    let line: Line
    try {
      line = JSON.parse(bytes.toString('utf8', from, to))
    } catch {
      // Torn by a crash, or still being written.
      continue
    }
    yield [line, start + to]
  }
}

/** Deletes a job's file and those beside it. */
export function removeJob(files: JobFiles, key: string): void {
  const job = files.readStored(key)
  files.remove(key)
  if (job?.mailbox || job?.letters)
    for (const kind of ['journal', 'letters'] as const) files.remove(sideFile(job, kind))
}

/** The side files whose jobs have gone, as when an earlier release deleted those. */
export function orphanedFiles(files: JobFiles): string[] {
  return (files.exists() ? readdirSync(files.dir) : []).filter((name) => {
    const [, key, stamp] = SIDE_FILE.exec(name) ?? []
    return key !== undefined && files.readStored(key)?.stamp !== stamp
  })
}
