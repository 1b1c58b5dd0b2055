import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { AsirError } from '@asir/core'

export const INSTALL = 'apt-get install postgresql, or brew install postgresql'

// These systems keep each version's programs in a folder of its own, which is not on the PATH.
const VERSIONED = [
  ['/usr/lib/postgresql', /^(\d+)$/],
  ['/usr', /^pgsql-(\d+)$/],
  ['/opt/homebrew/opt', /^postgresql@(\d+)$/],
  ['/usr/local/opt', /^postgresql@(\d+)$/],
] as const

/** The folder of `postgres` and `initdb`: for data of a major `version` its own, or else on the PATH, or the newest. */
export function findPrograms(version?: string): string {
  const installed = VERSIONED.flatMap(([parent, pattern]) =>
    (existsSync(parent) ? readdirSync(parent) : []).flatMap((name) => {
      const major = pattern.exec(name)?.[1]
      return major ? { major, folder: join(parent, name, 'bin') } : []
    }),
  ).sort((a, b) => Number(b.major) - Number(a.major))
  const folders = [
    ...installed.filter(({ major }) => major === version).map(({ folder }) => folder),
    ...(process.env.PATH ?? '').split(delimiter),
    ...installed.map(({ folder }) => folder),
  ]
  const found = folders.find((folder) =>
    ['postgres', 'initdb'].every((name) => existsSync(join(folder, name))),
  )
  if (found) return found
  throw new AsirError('unavailable', `it is not installed; install it with ${INSTALL}`)
}

export interface Account {
  readonly uid: number
  readonly gid: number
}

/** The programs refuse to run as root. Undefined for any other user. */
export function serverAccount(): Account | undefined {
  if (process.getuid?.() !== 0) return undefined
  for (const name of ['postgres', 'nobody']) {
    try {
      const [uid = 0, gid = 0] = ['-u', '-g'].map((flag) =>
        Number(execFileSync('/usr/bin/id', [flag, name], { stdio: 'pipe' })),
      )
      return { uid, gid }
    } catch {
      // There is no such user.
    }
  }
  throw new AsirError('unavailable', 'it cannot run as root, and there is no user postgres or nobody')
}
