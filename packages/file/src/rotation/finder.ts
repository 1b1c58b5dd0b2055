import type { BigIntStats } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { basename, dirname, join, parse } from 'node:path'
import { describeError, type Message, type MessageCodec } from '@asir/core'
import { ifPresent, statIfPresent } from '../paths.js'
import { BOARD, JOBS, type QueueFiles } from '../queue/queue-files.js'
import { type NameMatch, nameMatch, queueOf, uncompressed } from './names.js'
import { firstFrame, headOf } from './rotation-list.js'
import { openSource, type Source, versionOf } from './source.js'
import { type Stamp, stampName, stampOf } from './stamp.js'

/** What a file's beginning tells. */
export interface Contents {
  readonly head: string
  readonly stamp: Stamp | undefined
  readonly size: number
  readonly compressed: boolean
  /** When its first message was sent, in ms since 1970. */
  readonly sent: number | undefined
  /** It has no stamp and its first message no identifier, so another file may begin with the same. */
  readonly anonymous: boolean
}

/** A file that holds frames, and may be a rotation. */
export interface Found extends Contents {
  readonly path: string
  readonly inode: string
  readonly modified: number
  /** Changes when the file does. */
  readonly version: string
  readonly nameMatch: NameMatch
  /** Its name is closer to that of another queue in its folder. */
  readonly claimed: boolean
}

/** With `widely`, it also opens files of any name, and looks into subfolders. */
export type Finder = (widely: boolean) => Promise<{ found: Found[]; unreadable: Map<string, string> }>

export async function contentsOf(source: Source, codec: MessageCodec): Promise<Contents | undefined> {
  const first = await firstFrame(source)
  if (!first || first.comment?.includes('# failed: ')) return undefined
  let message: Message | undefined
  try {
    message = codec.decodeMessage(first.payload)
  } catch {
    // The error is reported later, when the message is due to run.
  }
  const stamp = stampOf(first)
  return {
    stamp,
    head: headOf(first),
    size: await source.size(),
    compressed: source.compressed,
    sent: message?.timestamp?.getTime(),
    anonymous: !stamp && message !== undefined && message.identifier === undefined,
  }
}

async function holdsFrames(source: Source): Promise<boolean> {
  const buffer = Buffer.alloc(65_536)
  const { bytesRead } = await source.read(buffer, 0, buffer.length, 0)
  // Without the zeros of UTF-16, which reading then refuses by name.
  return buffer.toString('latin1', 0, bytesRead).replaceAll('\0', '').includes('# asir_payload_')
}

/** Lists the logs around a queue's log. It opens a file again only when that has changed. */
export function finder({ log, checkpoint, failed, rotatedDir, codec }: QueueFiles): Finder {
  const own = basename(log)
  const stem = parse(log).name
  let known = new Map<string, Contents | undefined>()

  async function inspect(path: string, stats: BigIntStats, match: NameMatch): Promise<Contents | undefined> {
    const source = await openSource(path, true)
    try {
      if (source?.stats.ino !== stats.ino) throw Object.assign(new Error('it was moved'), { code: 'ENOENT' })
      const isLog = match === 'likely' || (await holdsFrames(source))
      return isLog ? await contentsOf(source, codec) : undefined
    } finally {
      await source?.close()
    }
  }

  return async (widely) => {
    const found: Found[] = []
    const unreadable = new Map<string, string>()
    const seen: typeof known = new Map()
    const folders = new Set([dirname(log), rotatedDir ?? dirname(log)])
    const given = new Set(folders)

    async function add(path: string, match: NameMatch, claimed: boolean): Promise<void> {
      const stats = await statIfPresent(path)
      if (!stats?.isFile() || stats.size === 0n) return
      const version = versionOf(stats)
      const contents = known.has(version) ? known.get(version) : await ifPresent(inspect(path, stats, match))
      seen.set(version, contents)
      const file = { path, version, claimed, inode: String(stats.ino), modified: Number(stats.mtimeNs) / 1e6 }
      // Another queue's file can share a head with one of ours, by a broadcast or because that queue began as a copy.
      if (claimed && (match === 'none' || contents?.stamp?.name !== stampName(log))) return
      if (contents) found.push({ ...contents, ...file, nameMatch: match })
    }

    for (const folder of folders) {
      const entries = await ifPresent(readdir(folder, { withFileTypes: true })).catch((cause) => {
        if (given.has(folder)) unreadable.set(folder, describeError(cause))
      })
      const names = new Set(entries?.map(({ name }) => name))
      const others = [...names].flatMap((name) => queueOf(name) ?? []).filter((name) => name !== own)
      for (const entry of entries ?? []) {
        const { name } = entry
        const path = join(folder, name)
        if (entry.isDirectory() && widely && given.has(folder) && path !== log + JOBS && path !== log + BOARD)
          folders.add(path)
        const isWanted = name.startsWith(stem) || (widely && (given.has(folder) || name.includes(stem)))
        if (!isWanted || [log, checkpoint, failed].includes(path) || others.includes(name)) continue
        // A file in a folder that was not configured counts only if the rotation list has it.
        const match = given.has(folder) ? nameMatch(own, name) : 'none'
        const claimed = others.some(
          (other) => nameMatch(other, name) !== 'none' && (match === 'none' || other.length > own.length),
        )
        await add(path, match, claimed).catch((cause) => {
          if (match !== 'none' && !claimed) unreadable.set(path, describeError(cause))
        })
      }
    }
    known = seen
    // While the plain file is still there, its compressed copy may be half written.
    const heads = new Map(found.map(({ path, head }) => [path, head]))
    const plainHead = (path: string): string | undefined =>
      uncompressed(path) === path ? undefined : heads.get(uncompressed(path))
    for (const path of unreadable.keys()) if (plainHead(path)) unreadable.delete(path)
    return { found: found.filter(({ path, head }) => plainHead(path) !== head), unreadable }
  }
}
