import { existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { ROOT } from '../workspace.js'

export function link(dir, name, target) {
  const path = join(dir, 'node_modules', name)
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(realpathSync(target), path)
}

/** Takes third-party packages from the checkout, so that no network is needed. */
export function linkDependencies({ dir, name, dependencies, peerDependencies }, tools = []) {
  for (const dependency of [...Object.keys({ ...dependencies, ...peerDependencies }), ...tools]) {
    if (dependency.startsWith('@asir/')) continue
    const installed = [`packages/${basename(dir)}`, 'packages/acceptance', '.']
      .map((folder) => join(ROOT, folder, 'node_modules', dependency))
      .find(existsSync)
    if (!installed)
      throw new Error(
        `The released ${name} needs ${dependency}; add it to @asir/acceptance's devDependencies`,
      )
    link(dir, dependency, installed)
  }
}
