import type { BigIntStats } from 'node:fs'
import { type FileHandle, mkdir, open } from 'node:fs/promises'
import { dirname } from 'node:path'
import { type AsirError, Fifo, oncePerTick, type Payload, toBytes, wrapError } from '@asir/core'
import { utf16Encoding } from '@asir/core/node'
import { errorCode, readAt, statIfPresent, syncFolder } from './paths.js'
import { addToRotationList, ROTATION_LIST } from './rotation/rotation-list.js'
import { newStamp } from './rotation/stamp.js'

export interface AppendOptions {
  /** The permissions of a new file. Default `0o600`. */
  mode?: number
  /** Resolve a send only once it is on disk. Sends that wait together share one sync. Default false. */
  sync?: boolean
}

export type Append = (frame: Payload) => Promise<void>

interface Entry {
  bytes: Uint8Array
  /** An earlier write put it in a file that was then rotated. */
  written: boolean
  resolve(): void
  reject(error: AsirError): void
}

interface OpenLog {
  file: FileHandle
  inode: bigint
  /** When it was last looked at. */
  isEmpty: boolean
}

/** How a queue's consumer is to know its files: by a list of them, and also by a stamp in each. */
type Tracking = 'none' | 'listed' | 'stamped'

const BATCH_BYTES = 4 * 1024 * 1024

/** Appends whole frames with one `write` each time, which the kernel keeps apart from other processes' writes. */
export function appender(
  path: string,
  { mode = 0o600, sync = false }: AppendOptions,
  tracking: Tracking = 'none',
): Append {
  let waiting = new Fifo<Entry>()
  let draining = false
  let checkedInode: bigint | undefined
  /** The file that is in the rotation list, and the least that its size can be unless it was truncated. */
  let listed: { inode: bigint; size: bigint } | undefined
  const drainSoon = oncePerTick(() => void drain())

  const fail = (entries: readonly Entry[], cause: unknown): void => {
    for (const entry of entries) entry.reject(wrapError(cause, 'unavailable', 'cannot append', entry.written))
  }

  async function openLog(): Promise<OpenLog> {
    const file = await open(path, 'a+', mode).catch(async (error) => {
      if (errorCode(error) !== 'ENOENT') throw error
      await mkdir(dirname(path), { recursive: true })
      return open(path, 'a+', mode)
    })
    try {
      const stats = await file.stat({ bigint: true })
      if (stats.isFIFO()) throw new Error('it is a named pipe; use pipe(path)')
      if (stats.ino !== checkedInode || stats.size === 0n) {
        if (utf16Encoding(await readAt(file, 0, 2))) throw new Error('the log is in UTF-16; save it as UTF-8')
        if (sync) await syncFolder(dirname(path))
        checkedInode = stats.ino
      }
      return { file, inode: stats.ino, isEmpty: stats.isFile() && stats.size === 0n }
    } catch (error) {
      await file.close()
      throw error
    }
  }

  function takeBatch(): Entry[] {
    const batch: Entry[] = []
    for (let size = 0; size < BATCH_BYTES && waiting.size > 0; ) {
      const entry = waiting.shift() as Entry
      batch.push(entry)
      size += entry.bytes.length
    }
    return batch
  }

  /** Gives the entries that were written whole. The rest of a short write is never added: it could interleave. */
  async function write({ file, isEmpty }: OpenLog, batch: Entry[]): Promise<Entry[]> {
    // A log's first file needs no stamp, and so stays nothing but frames for whoever else reads it.
    const isSuccessor =
      isEmpty && tracking === 'stamped' && (await statIfPresent(path + ROTATION_LIST)) !== undefined
    // In the same write as the frames, so that whichever writer comes first begins the file with its own stamp.
    const stamp = Buffer.from(isSuccessor ? newStamp(path) : '')
    let { bytesWritten } = await file.write(Buffer.concat([stamp, ...batch.map((entry) => entry.bytes)]))
    bytesWritten -= stamp.length
    // A new file may have the old one's inode and size.
    if (isEmpty) listed = undefined
    const whole = batch.filter((entry) => {
      // A frame is readable without its last newline.
      if (bytesWritten >= entry.bytes.length - 1) entry.written = true
      bytesWritten -= entry.bytes.length
      return bytesWritten >= 0
    })
    fail(batch.slice(whole.length), new Error('the disk is full, or the file is at its size limit'))
    if (sync) await file.datasync()
    return whole
  }

  async function updateRotationList(
    { file, inode }: OpenLog,
    stats: BigIntStats,
    batch: Entry[],
  ): Promise<void> {
    const added = BigInt(batch.reduce((size, entry) => size + entry.bytes.length, 0))
    const isListed = listed?.inode === inode && stats.size >= listed.size + added
    listed = { inode, size: stats.size }
    // The jobs are written, so this must not fail them. A consumer judges an unlisted file by its name.
    if (!isListed && stats.isFile()) await addToRotationList(path, file, mode, sync).catch(() => {})
  }

  /** Writes until nothing waits, or the path names another file. */
  async function drainInto(log: OpenLog): Promise<void> {
    while (waiting.size > 0) {
      const batch = takeBatch()
      try {
        const whole = await write(log, batch)
        // A consumer may have left a rotated file before this write, so the new file gets it too.
        const stats = await statIfPresent(path)
        if (stats?.ino !== log.inode) {
          const later = waiting.clear()
          waiting = new Fifo()
          for (const entry of [...whole, ...later]) waiting.push(entry)
          return
        }
        log.isEmpty = stats.isFile() && stats.size === 0n
        if (tracking !== 'none') await updateRotationList(log, stats, whole)
        for (const entry of whole) entry.resolve()
      } catch (cause) {
        fail(batch, cause)
      }
    }
  }

  async function drain(): Promise<void> {
    if (draining) return
    draining = true
    while (waiting.size > 0) {
      try {
        const log = await openLog()
        await drainInto(log).finally(() => log.file.close())
      } catch (cause) {
        fail(waiting.clear(), cause)
      }
    }
    draining = false
  }

  return (frame) =>
    new Promise((resolve, reject) => {
      waiting.push({ bytes: toBytes(frame), written: false, resolve, reject })
      drainSoon()
    })
}
