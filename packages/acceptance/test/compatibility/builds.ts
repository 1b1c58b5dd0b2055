// A build is a folder of linked packages with a copy of `programs`, which therefore import that build and no other.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { bin, packages, ROOT } from '../workspace.js'

/** The packages that users install, as a release's folder holds them. */
export function packagesOf(release) {
  return readdirSync(join(release, 'packages'))
    .map((name) => join(release, 'packages', name))
    .map((dir) => ({ dir, ...JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')) }))
    .filter((manifest) => !manifest.private)
}

function link(dir, name, target) {
  const path = join(dir, 'node_modules', name)
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(realpathSync(target), path)
}

function install(dir, manifests) {
  for (const manifest of manifests) link(dir, manifest.name, manifest.dir)
  cpSync(join(import.meta.dirname, 'programs'), dir, { recursive: true })
}

/** Takes third-party packages from the checkout, so that no network is needed. */
function linkDependencies({ dir, name, dependencies, peerDependencies }) {
  for (const dependency of Object.keys({ ...dependencies, ...peerDependencies })) {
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

function extract(commit, dir, repository) {
  const archive = join(dir, 'release.tar')
  mkdirSync(dir, { recursive: true })
  const git = spawnSync('git', ['archive', '--output', archive, commit], {
    cwd: repository,
    encoding: 'utf8',
  })
  if (git.status !== 0)
    throw new Error(
      `Cannot build the release ${commit} from git history (${git.error?.message ?? git.stderr.trim()}). ` +
        'Fetch the full history: `git fetch --unshallow` in a clone, or `fetch-depth: 0` in a workflow.',
    )
  execFileSync('tar', ['-xf', archive, '-C', dir])
}

export function buildRelease(dir, commit, repository = ROOT) {
  extract(commit, dir, repository)
  const released = packagesOf(dir)
  for (const manifest of released) linkDependencies(manifest)
  install(dir, released)
  link(dir, '@types/node', join(ROOT, 'node_modules/@types/node'))
  // Its types were checked when it was released, and newer typings must not fail it now.
  const tsc = spawnSync(bin('tsc'), ['-b', '--noCheck', ...released.map((manifest) => manifest.dir)])
  if (tsc.status !== 0)
    throw new Error(`The release ${commit} does not compile:\n${tsc.error ?? `${tsc.stdout}${tsc.stderr}`}`)
}

export function linkToday(dir) {
  install(dir, packages)
}

/** A release's packages around today's core. They are copied, because Node would follow a link to the old core. */
export function mixWithTodaysCore(dir, release) {
  const isCore = ({ name }) => name === '@asir/core'
  const copies = packagesOf(release)
    .filter((manifest) => !isCore(manifest))
    .map((manifest) => {
      const copy = { ...manifest, dir: manifest.dir.replace(release, dir) }
      for (const part of ['package.json', 'dist'])
        cpSync(join(manifest.dir, part), join(copy.dir, part), { recursive: true })
      linkDependencies(copy)
      return copy
    })
  install(dir, [...copies, ...packages.filter(isCore)])
}
