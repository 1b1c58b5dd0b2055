import { createHash } from 'node:crypto'
import type { BigIntStats } from 'node:fs'
import { type FileHandle, open } from 'node:fs/promises'
import { createGunzip } from 'node:zlib'
import { ifPresent, readAt } from '../paths.js'

export interface Readable {
  read(buffer: Buffer, offset: number, length: number, position: number): Promise<{ bytesRead: number }>
}

/** An open log, which may be compressed. */
export interface Source extends Readable {
  readonly stats: BigIntStats
  readonly compressed: boolean
  /** Of the log's own bytes. A gzip file gives it only modulo 4 GiB. */
  size(): Promise<number>
  /** Says that nothing before the mark at this offset will be read. */
  forget(offset: number): void
  close(): Promise<void>
}

const MARKED_BYTES = 256
const OTHER_COMPRESSION = /^(fd377a585a00|28b52ffd|425a683.314159|04224d18|504b0304|1f9d|4c5a4950|5d0000..00)/

export const hash = (bytes: Uint8Array | string): string =>
  createHash('sha1').update(bytes).digest('base64url')

/** Changes when the file does. */
export const versionOf = (stats: BigIntStats): string =>
  `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}`

/** A hash of the bytes just before an offset. */
export async function markAt(source: Readable, offset: number): Promise<string> {
  const length = Math.min(offset, MARKED_BYTES)
  const buffer = Buffer.alloc(length)
  const { bytesRead } = await source.read(buffer, 0, length, offset - length)
  return hash(buffer.subarray(0, bytesRead))
}

/** Undefined if the file cannot be read that far, or is no longer that version. */
export async function markIn(path: string, offset: number, version?: string): Promise<string | undefined> {
  const source = await openSource(path, true).catch(() => undefined)
  if (!source) return undefined
  source.forget(offset)
  const mark = await markAt(source, offset).catch(() => undefined)
  await source.close()
  return version === undefined || version === versionOf(source.stats) ? mark : undefined
}

/** Unpacks as it is read, and holds only what has not been forgotten. */
function gunzipped(file: FileHandle, stats: BigIntStats): Source {
  const gunzip = createGunzip({ chunkSize: 65_536 })
  const packed = file.createReadStream({ start: 0, autoClose: false })
  packed.on('error', (error) => gunzip.destroy(error)).pipe(gunzip)
  // Reading gives the error, if it gets that far.
  const stream: AsyncIterator<Buffer> = gunzip.on('error', () => {})[Symbol.asyncIterator]()
  let chunks: { start: number; bytes: Buffer }[] = []
  let [floor, end] = [0, 0]
  return {
    stats,
    compressed: true,
    size: async () => (await readAt(file, Number(stats.size) - 4, 4)).readUInt32LE(),
    async read(buffer, offset, length, position) {
      while (end < position + length) {
        const { done, value: bytes } = await stream.next()
        if (done) break
        if (end + bytes.length > floor) chunks.push({ start: end, bytes })
        end += bytes.length
      }
      let bytesRead = 0
      for (const { start, bytes } of chunks) {
        const from = position + bytesRead - start
        if (from >= 0 && from < bytes.length)
          bytesRead += bytes.copy(buffer, offset + bytesRead, from, from + length - bytesRead)
      }
      return { bytesRead }
    },
    forget(offset) {
      floor = offset - MARKED_BYTES
      chunks = chunks.filter(({ start, bytes }) => start + bytes.length > floor)
    },
    close() {
      packed.destroy()
      gunzip.destroy()
      return file.close()
    },
  }
}

/** Undefined for a missing file. Only a rotated log is unpacked. */
export async function openSource(path: string, isRotated: boolean): Promise<Source | undefined> {
  const file = await ifPresent(open(path))
  if (!file) return undefined
  try {
    const stats = await file.stat({ bigint: true })
    const magic = isRotated ? (await readAt(file, 0, 8)).toString('hex') : ''
    if (magic.startsWith('1f8b08')) return gunzipped(file, stats)
    if (OTHER_COMPRESSION.test(magic))
      throw new Error('it is compressed, and not by gzip; decompress it where it is')
    return {
      stats,
      compressed: false,
      size: async () => (await file.stat()).size,
      read: (buffer, offset, length, position) => file.read(buffer, offset, length, position),
      forget() {},
      close: () => file.close(),
    }
  } catch (error) {
    await file.close()
    throw error
  }
}
