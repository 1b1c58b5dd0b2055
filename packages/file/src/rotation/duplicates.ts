// Sorts out files that have the same head. They are normally copies of one log. They can differ if they have no stamp,
// or if one was written to after it was copied.
import type { Found } from './finder.js'
import type { LogRecord } from './history.js'
import { markIn } from './source.js'

export interface Resolution {
  /** The files to read as the log with this head. */
  readonly kept: Found[]
  /** The files that are reported instead of read. They may hold other jobs, but may also belong to another queue. */
  readonly doubted: Found[]
}

/**
 * Takes the rotated files that share a head, the record of what was read with that head, and whether the live log has
 * the same head.
 */
export type DuplicateResolver = (
  files: Found[],
  record: LogRecord | undefined,
  isLive: boolean,
) => Promise<Resolution>

const REMEMBERED_MARKS = 10_000

const rank = ({ nameMatch, claimed }: Found): number =>
  claimed ? 3 : ['likely', 'possible', 'none'].indexOf(nameMatch)

const byLikelihood = (a: Found, b: Found): number => rank(a) - rank(b) || a.modified - b.modified

export function duplicateResolver(): DuplicateResolver {
  // Marks are cached, because computing one in a compressed file means unpacking it.
  const marks = new Map<string, string>()

  async function mark({ path, version }: Found, offset: number): Promise<string | undefined> {
    const key = `${version} ${offset}`
    const value = marks.get(key) ?? (await markIn(path, offset, version))
    if (marks.size > REMEMBERED_MARKS) marks.clear()
    if (value) marks.set(key, value)
    return value
  }

  /**
   * Finds a longer file that begins with all of `file`. Without a stamp, one whose name is a worse match is skipped,
   * because it could be another queue's.
   */
  async function originalOf(file: Found, longer: Found[]): Promise<Found | undefined> {
    for (const other of longer) {
      if (!file.stamp && rank(other) > rank(file)) continue
      // A file that has moved meanwhile gives no mark. It counts as a match for now, and the next scan compares it
      // again.
      if ([await mark(file, file.size), undefined].includes(await mark(other, file.size))) return other
    }
    return undefined
  }

  /** Whether the file holds what was already read with this head, so that reading can go on in it. */
  async function continues(file: Found, record: LogRecord | undefined, isLive: boolean): Promise<boolean> {
    if (file.stamp && file.size < (record?.offset ?? 0)) return true
    const isGuess = !file.stamp && rank(file) > 0 && file.inode !== record?.inode
    if (isGuess && (isLive || (record?.state === 'read' && file.size > (record.size ?? 0)))) return false
    return !record?.offset || [record.mark, undefined].includes(await mark(file, record.offset))
  }

  function isBeyondDoubt(file: Found, record: LogRecord | undefined, isLive: boolean): boolean {
    if (file.stamp) return true
    if (!record?.offset) return !isLive
    return record.state === 'read' && file.size === record.size && file.modified <= (record.modified ?? 0) + 1
  }

  return async (files, record, isLive) => {
    if (files.length === 1 && files.every((file) => isBeyondDoubt(file, record, isLive)))
      return { kept: files, doubted: [] }
    const distinct: Found[] = []
    const damaged: Found[] = []
    const doubted: Found[] = []
    for (const file of files.toSorted((a, b) => b.size - a.size || byLikelihood(a, b))) {
      // An unreadable file is kept, so that the attempt to read it reports the error.
      if ((await mark(file, file.size)) === undefined) {
        damaged.push(file)
        continue
      }
      const original = await originalOf(file, distinct)
      if (!original) distinct.push(file)
      // It looks like a copy, but may be a separate rotation that holds the same messages.
      else if (!file.stamp && rank(file) === 0 && file.inode !== original.inode) doubted.push(file)
    }
    let chosen: Found | undefined
    for (const file of distinct.sort(byLikelihood)) {
      if (!chosen && (await continues(file, record, isLive))) chosen = file
      else doubted.push(file)
    }
    return { kept: chosen ? [chosen, ...damaged] : damaged, doubted }
  }
}
