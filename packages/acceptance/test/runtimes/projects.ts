import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { freePort, tempDir } from '@asir/test-support'
import { copyPackage, packages, ROOT } from '../workspace.js'

export const program = (name) => join(import.meta.dirname, 'programs', name)
export const installed = (path) => join(import.meta.dirname, '../../node_modules', path)

export function folder(files) {
  const dir = tempDir()
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text)
  return dir
}

/** A CommonJS project with every package, and no vitest. They are copies, as Jest would compile what a link leads to. */
export function commonJsProject(files) {
  const dir = folder({ 'package.json': '{}', ...files })
  function link(from, name, to) {
    const path = join(to, 'node_modules', name)
    mkdirSync(dirname(path), { recursive: true })
    symlinkSync(realpathSync(join(from, 'node_modules', name)), path)
  }
  for (const manifest of packages) {
    const copy = join(dir, 'node_modules', manifest.name)
    copyPackage(manifest, copy)
    for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }))
      if (!['@asir/core', 'vitest'].includes(name)) link(manifest.dir, name, copy)
  }
  link(ROOT, '@types/node', dir)
  return dir
}

/** The options for a process that runs `programs/tour.mjs` in `cwd`. */
export async function forTour(cwd, worker) {
  writeFileSync(join(cwd, 'note.txt'), 'hello')
  const env = { REDIS_PORT: await freePort(), BEANSTALK_PORT: await freePort(), WORKER: worker }
  return { cwd, env: { ...env, NODE_PATH: undefined } }
}
