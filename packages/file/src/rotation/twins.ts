// Files that share a head are copies of one log, unless they have no stamp or one was written to after it was copied.
import type { Found } from './finder.js'
import type { LogRecord } from './history.js'
import { markIn } from './source.js'

export interface Verdict {
  /** The files that may be read under this head. */
  readonly kept: Found[]
  /** Those that may hold other jobs, and may be another queue's. */
  readonly doubted: Found[]
}

/** Takes the rotated files that have one head, what was read under it, and whether the live log has it too. */
export type Judge = (files: Found[], record: LogRecord | undefined, isLive: boolean) => Promise<Verdict>

const REMEMBERED_MARKS = 10_000

const rank = ({ likeness, claimed }: Found): number =>
  claimed ? 3 : ['likely', 'possible', 'none'].indexOf(likeness)

const byLikelihood = (a: Found, b: Found): number => rank(a) - rank(b) || a.modified - b.modified

export function twinJudge(): Judge {
  // A mark in a compressed file costs unpacking it.
  const marks = new Map<string, string>()

  async function mark({ path, version }: Found, offset: number): Promise<string | undefined> {
    const key = `${version} ${offset}`
    const value = marks.get(key) ?? (await markIn(path, offset, version))
    if (marks.size > REMEMBERED_MARKS) marks.clear()
    if (value) marks.set(key, value)
    return value
  }

  /** Without a stamp, a longer file with a less likely name could be another queue's. */
  async function originalOf(file: Found, longer: Found[]): Promise<Found | undefined> {
    for (const other of longer) {
      if (!file.stamp && rank(other) > rank(file)) continue
      // One that moved meanwhile is compared in the next survey.
      if ([await mark(file, file.size), undefined].includes(await mark(other, file.size))) return other
    }
    return undefined
  }

  /** Whether it goes on from what was read. */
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
      // Reading it tells what is wrong with it.
      if ((await mark(file, file.size)) === undefined) {
        damaged.push(file)
        continue
      }
      const original = await originalOf(file, distinct)
      if (!original) distinct.push(file)
      // Two rotations can hold the same messages.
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
