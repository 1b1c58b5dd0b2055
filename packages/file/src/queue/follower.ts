import { createHash } from 'node:crypto'
import { type FileHandle, open } from 'node:fs/promises'
import { AsirError, type ErrorListener } from '@asir/core'
import { type LogCursor, type LogFrame, logCursor } from '@asir/core/node'
import { ifPresent, readAt, statIfPresent } from '../paths.js'
import type { QueueFiles } from './queue-files.js'
import { isRotationOf, type LogFile, siblings } from './rotation.js'

/** How far a log has been read, in a way that finds the file again after it was renamed or copied. */
export interface Place {
  inode: string
  offset: number
  /** A hash of the bytes just before the offset. */
  mark: string
}

export interface Follower {
  /** Up to `most` frames that are there now, and the place after them. */
  read(most: number): Promise<{ frames: LogFrame[]; place: Place | undefined }>
  close(): Promise<void>
}

interface Reading {
  file: FileHandle
  place: Place
  cursor: LogCursor
  /** It has been rotated, so its end is final. */
  finishing: boolean
}

const MARKED_BYTES = 256
const hash = (bytes: Uint8Array): string => createHash('sha1').update(bytes).digest('base64url')

async function markAt(file: FileHandle, offset: number): Promise<string> {
  const length = Math.min(offset, MARKED_BYTES)
  return hash(await readAt(file, offset - length, length))
}

/** Reads a log from a place on, through any rotations. */
export function follower(
  { log, codec }: QueueFiles,
  from: Place | undefined,
  onError: ErrorListener,
): Follower {
  const finished = new Set<string>()
  const identity = ({ stats }: Pick<LogFile, 'stats'>): string => `${stats.ino} ${stats.mtimeNs}`
  let place = from
  let reading: Reading | undefined
  /** When the last finished file was written. Rotated files from then on are still to be read. */
  let since: bigint | undefined

  async function begin(path: string, at?: Place): Promise<Reading | undefined> {
    const file = await ifPresent(open(path))
    if (!file) return undefined
    const { offset = 0 } = at ?? {}
    const start = {
      inode: String((await file.stat({ bigint: true })).ino),
      offset,
      mark: await markAt(file, offset),
    }
    if (at && start.mark !== at.mark) return file.close().then(() => undefined)
    return { file, place: start, cursor: logCursor(file, codec, { offset, follow: true }), finishing: false }
  }

  async function resume(at: Place): Promise<Reading | undefined> {
    const files = await siblings(log)
    const same = files.filter(({ stats }) => String(stats.ino) === at.inode)
    // A copy has another inode. At offset 0 there are no bytes to know it by.
    const copies =
      at.offset === 0 ? [] : [log, ...files.map(({ path }) => path).filter((path) => isRotationOf(log, path))]
    for (const path of [...same.map((file) => file.path), ...copies]) {
      const found = await begin(path, at)
      if (found) return found
    }
    if (at.offset > 0) {
      const text = `${log} was replaced or edited before offset ${at.offset}, and no rotated copy is beside it; reading it from its start`
      onError(new AsirError('decode', text))
    }
    return undefined
  }

  async function nextFile(): Promise<Reading | undefined> {
    const resumed = place && (await resume(place))
    place = undefined
    if (resumed) return resumed
    const isUnread = (file: LogFile): boolean =>
      since !== undefined &&
      file.stats.mtimeNs >= since &&
      isRotationOf(log, file.path) &&
      !finished.has(identity(file))
    return begin((since !== undefined && (await siblings(log)).find(isUnread)?.path) || log)
  }

  async function close(): Promise<void> {
    const { file } = reading ?? {}
    reading = undefined
    await file?.close()
  }

  /** Tells whether there may be more to read at once. */
  async function moveOn(current: Reading): Promise<boolean> {
    if (current.finishing) {
      const stats = await current.file.stat({ bigint: true })
      finished.add(identity({ stats }))
      since = stats.mtimeNs
      await close()
      return true
    }
    const live = await statIfPresent(log)
    // Until a new log exists, the old one is the only thing that a checkpoint can point to.
    if (!live || String(live.ino) === current.place.inode) return false
    current.finishing = true
    current.cursor = logCursor(current.file, codec, { offset: current.place.offset })
    return true
  }

  return {
    close,
    async read(most) {
      for (;;) {
        reading ??= await nextFile()
        const current = reading
        if (!current) return { frames: [], place: undefined }
        if ((await markAt(current.file, current.place.offset)) !== current.place.mark) {
          // Truncated in place. Its old contents may be in a copy.
          place = current.place
          await close()
          continue
        }
        const frames: LogFrame[] = []
        for (
          let frame = await current.cursor.next();
          frame;
          frame = frames.length < most ? await current.cursor.next() : undefined
        ) {
          frames.push(frame)
        }
        const offset = frames.at(-1)?.end
        if (offset !== undefined)
          current.place = { inode: current.place.inode, offset, mark: await markAt(current.file, offset) }
        if (frames.length > 0 || !(await moveOn(current))) return { frames, place: current.place }
      }
    },
  }
}
