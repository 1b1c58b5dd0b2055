import { parse } from 'node:path'
import { ROTATION_LIST } from './rotation-list.js'

/** How much a file's name says that it is a rotation of a log. */
export type NameMatch = 'likely' | 'possible' | 'none'

const COMPRESSED = /\.(gz|xz|zst|bz2|lz4|lz|lzma|zip|Z)$/
const STAMP = /^[._-]\d[\d._:+TZ-]*$/
const SIDE_FILE = /\.(checkpoint|failed|rotations)\b/

/** The log whose checkpoint or rotation list this is, if it is one. */
export function queueOf(name: string): string | undefined {
  const suffix = ['.checkpoint', ROTATION_LIST].find((ending) => name.endsWith(ending))
  return suffix && name.slice(0, -suffix.length)
}

export const uncompressed = (name: string): string => name.replace(COMPRESSED, '')

/** The same for `jobs.1.log` and `jobs.12.log.gz`. */
export const shapeOf = (name: string): string => uncompressed(name).replace(/\d+/g, '0')

/** `jobs.log.1` and `jobs.log-20260131` are likely. `jobs.2.log`, `jobs-1` and `jobs.log.old` could be anything. */
export function nameMatch(log: string, file: string): NameMatch {
  const { name: stem, ext } = parse(log)
  const name = uncompressed(file)
  if (file === log || SIDE_FILE.test(name.slice(stem.length))) return 'none'
  if (name.startsWith(log)) {
    const suffix = name.slice(log.length)
    if (STAMP.test(suffix) && (ext !== '' || /^\.|\d{4}-?\d\d-?\d\d/.test(suffix))) return 'likely'
    return /^[a-z\d]/i.test(suffix) && ext === '' ? 'none' : 'possible'
  }
  const isInside = ext !== '' && name.startsWith(stem) && name.endsWith(ext)
  return isInside && STAMP.test(name.slice(stem.length, -ext.length)) ? 'possible' : 'none'
}
