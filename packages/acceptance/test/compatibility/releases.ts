// Builds each release from git history, once. Its commit names it in the cache, so a cached build is never stale.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { tryLock } from '@asir/core/node'
import { bin, packagesIn, ROOT } from '../workspace.js'
import { link, linkDependencies } from './links.js'

/**
 * Oldest first. `core` is the release's version of @asir/core, which 545d1cf was given only afterwards. `prepare` is
 * what its build scripts do before tsc, in sh, given the packages' folders. The scripts take five times as long.
 */
export const RELEASES = [
  { commit: '041f3a0', core: '0.1.0' },
  {
    commit: '545d1cf',
    core: '0.1.1',
    prepare: `
      node --import=tsx --input-type=module --eval "
        import { prepareDeclarations } from './packages/build/src/declarations.ts'
        for (const dir of process.argv.slice(1)) prepareDeclarations(dir)" "$@"
      (cd packages/dashboard && node --import=tsx bundle-page.ts)`,
  },
]

const CACHE = join(ROOT, '.cache/releases')

/** A release's checkout, built. It has no node_modules, whose links would go stale: see `buildOf`. */
export const checkoutOf = (commit) => join(CACHE, commit)
export const packagesOf = (commit) => packagesIn(checkoutOf(commit))

function extract(commit, dir, repository) {
  const git = spawnSync('git', ['archive', commit], { cwd: repository, maxBuffer: 2 ** 30 })
  if (git.status !== 0)
    throw new Error(
      `Cannot build the release ${commit} from git history (${git.error?.message ?? String(git.stderr).trim()}). ` +
        'Fetch the full history: `git fetch --unshallow` in a clone, or `fetch-depth: 0` in a workflow.',
    )
  execFileSync('tar', ['-xf', '-', '-C', dir], { input: git.stdout })
}

function compile({ commit, prepare = '' }, dir) {
  const released = packagesIn(dir)
  for (const manifest of released) {
    linkDependencies(
      manifest,
      ['esbuild', 'preact'].filter((tool) => manifest.devDependencies[tool]),
    )
    link(dir, manifest.name, manifest.dir)
  }
  for (const tool of ['@types/node', 'tsx']) link(dir, tool, join(ROOT, 'node_modules', tool))
  // Its types were checked when it was released, and newer typings must not fail it now.
  const script = `${prepare}\n"$0" -b --noCheck "$@"`
  const folders = released.map((manifest) => manifest.dir)
  const { status, stdout, stderr } = spawnSync('sh', ['-ec', script, bin('tsc'), ...folders], { cwd: dir })
  if (status !== 0) throw new Error(`The release ${commit} does not build:\n${stdout}${stderr}`)
}

export function buildRelease(release, { repository = ROOT, cache = CACHE } = {}) {
  const built = join(cache, release.commit)
  if (existsSync(built)) return
  // Outside the checkout, where an import that the release lacks could find today's package.
  const scratch = mkdtempSync(join(tmpdir(), 'asir-release-'))
  try {
    extract(release.commit, scratch, repository)
    compile(release, scratch)
    // Renamed once it is whole, so that a run that is killed leaves no half of a build.
    const draft = `${built}.${process.pid}`
    cpSync(scratch, draft, { recursive: true, filter: (path) => !path.endsWith('/node_modules') })
    renameSync(draft, built)
  } finally {
    rmSync(scratch, { recursive: true })
  }
}

/** Builds the releases that are not cached. Test files run side by side, so one builds while the others wait. */
export async function buildReleases() {
  mkdirSync(CACHE, { recursive: true })
  let lock = await tryLock(join(CACHE, 'building'))
  for (; !lock; lock = await tryLock(join(CACHE, 'building'))) await setTimeout(100)
  try {
    for (const release of RELEASES) buildRelease(release)
  } finally {
    await lock.release()
  }
}
