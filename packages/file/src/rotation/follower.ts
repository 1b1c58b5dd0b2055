import { AsirError, type ErrorListener, realTime, wrapError } from '@asir/core'
import { type LogCursor, type LogFrame, logCursor } from '@asir/core/node'
import { statIfPresent } from '../paths.js'
import type { QueueFiles } from '../queue/queue-files.js'
import type { Found } from './finder.js'
import { history, type LogRecord, type Place, type Progress } from './history.js'
import { firstFrame, headOf } from './rotation-list.js'
import { rotationScanner } from './scan.js'
import { markAt, openSource, type Source } from './source.js'

export interface Follower {
  /** Up to `most` frames that are there now in the file at `path`, the place after them, and what is new in the history. */
  read(
    most: number,
  ): Promise<{ frames: LogFrame[]; place: Place | undefined; logs: LogRecord[]; path: string }>
  close(): Promise<void>
}

interface Reading {
  readonly source: Source
  /** Absent for the file that was opened as the live log. */
  readonly found?: Found
  place: Place
  cursor: LogCursor
  /** Of the live log's first bytes, once a frame was read. */
  opening?: { offset: number; mark: string }
  /** Its size when it was seen to be rotated. */
  finalSize: number | undefined
}

// A rotation can also appear late, as when somebody decompresses it or puts it back.
const SCAN_EVERY = 2000
// Enough for the id in a stamp.
const OPENING_BYTES = 64

/** Reads a log from where a checkpoint left it, through any rotations. */
export function follower(files: QueueFiles, progress: Progress, onError: ErrorListener): Follower {
  const { log, codec } = files
  const fileHistory = history(progress)
  const scan = rotationScanner(files, progress, fileHistory, onError)
  /** The versions of files that need no second try. */
  const tried = new Set<string>()
  let unread: Found[] = []
  let reading: Reading | undefined
  let nextScan = 0
  let closed = false

  async function findUnread(live: Source | undefined): Promise<boolean> {
    const started = realTime.now()
    unread = (await scan(live)).filter(({ version }) => !tried.has(version))
    // A crowded folder is listed less often.
    nextScan = realTime.now() + Math.max(SCAN_EVERY, 100 * (realTime.now() - started))
    return unread.length > 0
  }

  /** Undefined if the file does not hold what was read of it. */
  async function begin(source: Source, from?: LogRecord, found?: Found): Promise<Reading | undefined> {
    const { offset = 0, head = found?.head } = from ?? {}
    source.forget(offset)
    const place = { inode: String(source.stats.ino), offset, mark: await markAt(source, offset), head }
    if (offset > 0 && place.mark !== from?.mark) return undefined
    if (head) fileHistory.set({ ...place, head, state: 'open' })
    const cursor = logCursor(source, codec, { offset, follow: !found })
    const opening = found ? undefined : await openingOf(source, offset)
    return { source, found, place, cursor, opening, finalSize: found?.size }
  }

  async function openingOf(source: Source, read: number): Promise<Reading['opening']> {
    const offset = Math.min(read, OPENING_BYTES)
    return offset > 0 ? { offset, mark: await markAt(source, offset) } : undefined
  }

  async function beginRotated(source: Source, found: Found): Promise<Reading | undefined> {
    const first = await firstFrame(source)
    if (!first || headOf(first) !== found.head || String(source.stats.ino) !== found.inode) {
      // The files have been renamed since the scan.
      unread = []
      return undefined
    }
    tried.add(found.version)
    const record = fileHistory.get(found.head)
    if (record && found.size < record.offset && !found.compressed) return undefined
    const begun = await begin(source, record, found)
    if (begun || !record || found.size < record.offset) return begun
    throw new AsirError(
      'decode',
      `it was edited before offset ${record.offset}, up to which it had been read`,
    )
  }

  async function beginLive(source: Source): Promise<Reading | undefined> {
    const first = await firstFrame(source)
    const record = first && fileHistory.get(headOf(first))
    if (record?.state !== 'open') return begin(source)
    const resumed = await begin(source, record)
    if (resumed) return resumed
    const text = `${log} was replaced or edited before offset ${record.offset}, and no rotated copy is beside it; reading it from its start`
    onError(new AsirError('decode', text))
    return begin(source)
  }

  /** One bad rotation must not hold up the jobs after it. */
  function giveUp(found: Found, cause: unknown): void {
    tried.add(found.version)
    onError(wrapError(cause, 'decode', `cannot read all of ${found.path}, a rotation of ${log}`))
  }

  /** Starts on the oldest unread rotation, or else on the live log. False if there is neither. */
  async function openNext(): Promise<boolean> {
    const found = unread.shift()
    let source: Source | undefined
    try {
      source = await openSource(found?.path ?? log, found !== undefined)
      if (!found && (await findUnread(source))) return true
      if (source) reading = await (found ? beginRotated(source, found) : beginLive(source))
      else unread = []
      return Boolean(found ?? source)
    } catch (cause) {
      if (!found) throw cause
      giveUp(found, cause)
      return true
    } finally {
      if (!reading) await source?.close()
    }
  }

  async function leave(end?: Pick<LogRecord, 'size' | 'modified'>): Promise<void> {
    const { source, place } = reading ?? {}
    reading = undefined
    if (place?.head) fileHistory.set({ ...place, head: place.head, state: end ? 'read' : 'open', ...end })
    await source?.close()
  }

  /** Undefined if the file was truncated in place. Its old contents may then be in a copy. */
  async function readFrames(current: Reading, most: number): Promise<LogFrame[] | undefined> {
    const { source, cursor, place } = current
    const frames: LogFrame[] = []
    while (frames.length < most) {
      const frame = await cursor.next()
      if (!frame) break
      frames.push(frame)
    }
    const offset = frames.at(-1)?.end ?? place.offset
    const mark = frames.length > 0 ? await markAt(source, offset) : place.mark
    // Checked after reading, so that a truncation during the read is noticed. A log that was refilled may differ only
    // in its stamp.
    const checks = current.opening ? [place, current.opening] : [place]
    const holds = await Promise.all(checks.map(async (at) => (await markAt(source, at.offset)) === at.mark))
    if (holds.includes(false)) return undefined
    if (!current.found) current.opening ??= await openingOf(source, offset)
    if (frames.length === 0) return frames
    let { head } = place
    if (head === undefined) {
      // A log that was empty may since have been filled, copied and truncated, and only a scan can show that.
      if (current.finalSize === undefined && (await findUnread(source))) return undefined
      const [first, read] = [await firstFrame(source), frames[0] as LogFrame]
      if (!read.error && (!first || (!first.error && headOf(first) !== headOf(read)))) return undefined
      head = headOf(first ?? read)
      fileHistory.set({ ...place, head, state: 'open' })
    }
    current.place = { inode: place.inode, offset, mark, head }
    source.forget(offset)
    return frames
  }

  /** Tells whether there may be more to read at once. */
  async function moveOn(current: Reading): Promise<boolean> {
    const { source, place, finalSize } = current
    if (finalSize !== undefined) {
      await leave({
        size: Math.max(finalSize, place.offset),
        modified: current.found?.modified ?? Date.now(),
      })
      return true
    }
    const live = await statIfPresent(log)
    // Until a new log exists, a writer may still be busy with the old one.
    if (live && String(live.ino) !== place.inode) {
      current.finalSize = await source.size()
      current.cursor = logCursor(source, codec, { offset: place.offset })
      return true
    }
    if (realTime.now() < nextScan || !(await findUnread(source))) return false
    await leave()
    return true
  }

  async function nextFrames(most: number): Promise<LogFrame[]> {
    while (!closed) {
      const current = reading
      if (!current) {
        if (await openNext()) continue
        break
      }
      const frames = await readFrames(current, most).catch(async (cause) => {
        if (current.found) return void giveUp(current.found, cause)
        // The cursor is now ahead of the saved position, so the file must be opened again.
        await leave()
        throw cause
      })
      if (!frames) await leave()
      else if (frames.length > 0 || !(await moveOn(current))) return frames
    }
    if (closed) await leave()
    return []
  }

  return {
    async read(most) {
      const frames = await nextFrames(most)
      return {
        frames,
        place: reading?.place,
        logs: fileHistory.takeChanges(),
        path: reading?.found?.path ?? log,
      }
    },
    close() {
      closed = true
      return leave()
    },
  }
}
