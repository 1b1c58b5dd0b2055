import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { wrapError } from '@asir/core'
import type { Board } from '@asir/core/driver'
import { ifPresent } from './paths.js'

const WATCHED = 'watched'

/** A folder with a file for each note, and one that says it is watched. Each lasts until its time of modification. */
export function board(dir: string, mode: number): Board<undefined> {
  const isKept = async (name: string): Promise<boolean> =>
    ((await ifPresent(stat(join(/* turbopackIgnore: true */ dir, name))))?.mtimeMs ?? 0) > Date.now()

  async function write(name: string, text: string, keep: number): Promise<void> {
    const [draft, until] = [
      join(/* turbopackIgnore: true */ dir, `.${crypto.randomUUID()}`),
      new Date(Date.now() + keep),
    ]
    await writeFile(draft, text, { mode })
    await utimes(draft, until, until)
    await rename(draft, join(/* turbopackIgnore: true */ dir, name))
  }

  async function post(worker: string, text: string, keep: number): Promise<number> {
    if (await isKept(WATCHED)) await write(worker, text, keep)
    return Date.now()
  }

  return {
    // Any other error would end the worker's connection.
    post: (_, ...note) =>
      post(...note).catch((cause) => Promise.reject(wrapError(cause, 'unavailable', dir))),
    async read(_, watchFor) {
      // Whoever may read the log may enter the folder.
      await mkdir(dir, { recursive: true, mode: mode | ((mode & 0o444) >> 2) })
      await write(WATCHED, '', watchFor)
      const names = (await readdir(dir)).filter((name) => name !== WATCHED && !name.startsWith('.'))
      const notes = names.map(async (name) =>
        (await isKept(name))
          ? ifPresent(readFile(join(/* turbopackIgnore: true */ dir, name), 'utf8'))
          : rm(join(/* turbopackIgnore: true */ dir, name), { force: true }),
      )
      return { notes: (await Promise.all(notes)).filter((note) => typeof note === 'string'), now: Date.now() }
    },
  }
}
