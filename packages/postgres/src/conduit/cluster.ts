import { type SpawnOptions, spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, existsSync, openSync } from 'node:fs'
import { chown, mkdtemp, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { AsirError } from '@asir/core'
import type { Login } from '../target.js'
import { type Account, findPrograms } from './programs.js'

/** How a program that runs as the server's account reaches a folder. */
export interface Access {
  readonly path: string
  readonly spawn: SpawnOptions
  close(): void
}

/** Root's folders above it may be closed to that account, so the program is handed the folder itself. */
export function accessTo(folder: string, account: Account | undefined): Access {
  if (!account || !existsSync('/proc/self/fd')) return { path: folder, spawn: { ...account }, close() {} }
  let fd: number | undefined = openSync(folder, 'r')
  return {
    path: '/proc/self/fd/3',
    spawn: { ...account, cwd: '/', stdio: ['pipe', 'pipe', 'pipe', fd] },
    close() {
      if (fd !== undefined) closeSync(fd)
      fd = undefined
    },
  }
}

/** Makes a server's first files beside `data`, and moves them there once they are whole. */
export async function makeCluster(
  data: string,
  { user, password }: Login,
  account: Account | undefined,
  durable: boolean,
): Promise<void> {
  const programs = findPrograms()
  const draft = await mkdtemp(`${data}-`)
  const access = accessTo(draft, account)
  try {
    await writeFile(join(draft, 'password'), password ?? '', { mode: 0o600 })
    for (const path of account ? [draft, join(draft, 'password')] : [])
      await chown(path, account?.uid ?? 0, account?.gid ?? 0)
    const args = [
      ...[`--pgdata=${access.path}/data`, `--username=${user}`, '--encoding=UTF8', '--locale=C'],
      ...(password ? ['--auth=scram-sha-256', `--pwfile=${access.path}/password`] : ['--auth=trust']),
      ...(durable ? [] : ['--no-sync']),
    ]
    const child = spawn(join(programs, 'initdb'), args, access.spawn)
    child.stdout?.resume()
    const [[code], stderr] = await Promise.all([once(child, 'close'), child.stderr ? text(child.stderr) : ''])
    if (code !== 0)
      throw new AsirError('unavailable', `initdb failed: ${stderr.trim().replaceAll('\n', ' | ')}`)
    await rename(join(draft, 'data'), data)
  } finally {
    access.close()
    await rm(draft, { recursive: true, force: true })
  }
}
