// A build is a folder of packages with a copy of `programs`, which therefore import those packages and no others.
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { copyPackage, ROOT } from '../workspace.js'
import { link, linkDependencies } from './links.js'

/**
 * A folder with packages of any releases side by side, which lasts for the suite that asks for it. They are copied,
 * because a link would lead to their own core.
 */
export function buildOf(manifests) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'asir-build-')))
  beforeAll(() => install(dir, manifests))
  afterAll(() => rmSync(dir, { recursive: true }))
  return dir
}

function install(dir, manifests) {
  for (const manifest of manifests) {
    const [copy] = installedIn(dir, [manifest])
    copyPackage(manifest, copy.dir)
    linkDependencies(copy)
  }
  link(dir, '@types/node', join(ROOT, 'node_modules/@types/node'))
  link(dir, 'pg', join(ROOT, 'packages/acceptance/node_modules/pg'))
  cpSync(join(import.meta.dirname, 'programs'), dir, { recursive: true })
}

/** The manifests of the copies in a build. */
export const installedIn = (build, manifests) =>
  manifests.map((manifest) => ({ ...manifest, dir: join(build, 'node_modules', manifest.name) }))
