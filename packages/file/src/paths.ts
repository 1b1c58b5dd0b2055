import type { BigIntStats } from 'node:fs'
import { type FileHandle, open, stat } from 'node:fs/promises'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { AsirError, quote } from '@asir/core'

/** Absolute, so that a later change of directory does not move it. */
export function toPath(path: string | URL): string {
  if (path instanceof URL) return fileURLToPath(path)
  if (typeof path !== 'string' || path === '')
    throw new AsirError('invalid', `Expected a path, not ${quote(path)}`)
  return resolve(path)
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** Gives undefined in place of the error for a missing file. */
export function ifPresent<Value>(work: Promise<Value>): Promise<Value | undefined> {
  return work.catch((error) => (errorCode(error) === 'ENOENT' ? undefined : Promise.reject(error)))
}

export function statIfPresent(path: string): Promise<BigIntStats | undefined> {
  return ifPresent(stat(path, { bigint: true }))
}

export async function readAt(file: FileHandle, offset: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, offset)
  return buffer.subarray(0, bytesRead)
}

/** Puts a folder's list of names on disk, without which a new file can vanish in a power cut. */
export async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return
  const folder = await open(path)
  await folder.sync().finally(() => folder.close())
}
