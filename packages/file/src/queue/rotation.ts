import type { BigIntStats } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { basename, dirname, join, parse } from 'node:path'
import { ifPresent, statIfPresent } from '../paths.js'

export interface LogFile {
  path: string
  stats: BigIntStats
}

/** The regular files in the log's folder, oldest first. A rotated log is among them under some name. */
export async function siblings(log: string): Promise<LogFile[]> {
  const paths = ((await ifPresent(readdir(dirname(log)))) ?? []).map((name) => join(dirname(log), name))
  const files = await Promise.all(
    paths.map(async (path) => ({ path, stats: await statIfPresent(path).catch(() => undefined) })),
  )
  return files
    .filter((file): file is LogFile => file.stats?.isFile() === true)
    .sort((a, b) => Number(a.stats.mtimeNs - b.stats.mtimeNs))
}

/** Such as `jobs.log.1`, `jobs.log-20260131` or `jobs.2.log`, but not a backup or a compressed file. */
export function isRotationOf(log: string, path: string): boolean {
  const { base, name, ext } = parse(log)
  const other = basename(path)
  const isNumber = (text: string): boolean => /^[.-]\d[\d._-]*$/.test(text)
  if (other.startsWith(base)) return isNumber(other.slice(base.length))
  return (
    ext !== '' &&
    other.startsWith(name) &&
    other.endsWith(ext) &&
    isNumber(other.slice(name.length, -ext.length))
  )
}
