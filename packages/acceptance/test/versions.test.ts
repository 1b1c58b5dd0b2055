// Each package is versioned on its own, so its peer range must be true: it works on every core that the range admits.
import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import { gt, minVersion, satisfies, subset } from 'semver'
import { describe, expect, test, vi } from 'vitest'
import { buildOf, installedIn } from './compatibility/builds.js'
import { expectQuiet, startEnd, startPair } from './compatibility/ends.js'
import { buildReleases, packagesOf, RELEASES } from './compatibility/releases.js'
import { entriesOf } from './declarations.js'
import { bin, output, packages, packagesIn, ROOT, repositoryCopy, typeErrors } from './workspace.js'

vi.setConfig({ testTimeout: 120_000 })

await buildReleases()
const isCore = ({ name }) => name === '@asir/core'
const aroundCore = (manifests) => manifests.filter((manifest) => !isCore(manifest))
const shortName = ({ name }) => name.replace('@asir/', '')
const rangeOf = ({ peerDependencies }) => peerDependencies['@asir/core']
const core = packages.find(isCore)

/** The options under which each transport brings results back. */
const TWO_WAY = {
  tcp: {},
  http: {},
  ws: {},
  zmq: {},
  beanstalk: { reply: true },
  resque: { reply: true },
  postgres: { reply: true },
}

/** Puts each of `manifests` to work, in a build that has them on the core of `coreManifest`. */
function testOnCore(manifests, coreManifest, others = []) {
  const build = buildOf([coreManifest, ...manifests, ...others])
  const builds = { caller: build, server: build }
  const names = manifests.map(shortName)
  const among = (...kinds) => kinds.filter((kind) => names.includes(kind))

  test('the build holds those very packages, and one core', () => {
    const loaded = (from, name) => createRequire(from).resolve(`${name}/package.json`)
    for (const manifest of manifests) {
      const path = loaded(join(build, 'end.mjs'), manifest.name)
      for (const [copy, { dir }] of [
        [path, manifest],
        [loaded(path, '@asir/core'), coreManifest],
      ])
        expect(readFileSync(copy, 'utf8')).toBe(readFileSync(join(dir, 'package.json'), 'utf8'))
    }
  })

  test.each(among(...Object.keys(TWO_WAY)))('%s answers a call', async (kind) => {
    const { caller, server } = await startPair(builds, kind, TWO_WAY[kind])
    expect(await caller.ask('swapRich')).toBe('intact')
    await expectQuiet(caller, server)
  })

  test.each(among('subprocess'))('%s answers a call', async (kind) => {
    const caller = await startEnd(build, kind)
    await caller.ask('open', join(build, 'worker.mjs'))
    expect(await caller.ask('call', 'add', [2, 3])).toBe(5)
    await expectQuiet(caller)
  })

  test.each(among('file'))('%s runs a job', async (kind) => {
    const { caller, server } = await startPair(builds, kind)
    await caller.ask('sendRich')
    expect(await server.until('noted')).toEqual(['intact'])
    await expectQuiet(caller, server)
  })

  test('each of the other packages does its work', async () => {
    const rest = names.filter((name) => !(name in TWO_WAY) && !['subprocess', 'file'].includes(name))
    const printed = await output(build, process.execPath, 'use.mjs', ...rest)
    expect(printed.split('\n').slice(0, -1)).toEqual(rest)
  })
  return build
}

describe.each(RELEASES)("the packages of release $commit, on today's core", ({ commit }) => {
  const released = aroundCore(packagesOf(commit))

  test('their ranges admit it', () => {
    expect(released.filter((manifest) => !satisfies(core.version, rangeOf(manifest)))).toEqual([])
  })

  test("today's packages accept each version of Node, and of another's package, that they did", () => {
    const accepted = ({ engines, peerDependencies: { '@asir/core': _, ...peers } = {} }) => ({
      ...engines,
      ...peers,
    })
    const narrowed = packagesOf(commit).flatMap((old) =>
      Object.entries(accepted(packages.find(({ name }) => name === old.name)))
        .filter(([name, range]) => name in accepted(old) && !subset(accepted(old)[name], range))
        .map(([name]) => `${old.name}: ${name}`),
    )
    expect(narrowed).toEqual([])
  })

  testOnCore(released, core)
})

// A package that needs what no release has yet begins its range at today's core, once that has a number of its own.
const cores = RELEASES.map(({ commit, core: version }) => ({ version, manifests: packagesOf(commit) }))
if (gt(core.version, cores.at(-1).version)) cores.push({ version: core.version, manifests: packages })
const beginningAt = (version) =>
  aroundCore(packages).filter((manifest) => minVersion(rangeOf(manifest)).version === version)

test("each of today's ranges is a caret range that begins at a core which exists", () => {
  const ranges = cores.map(({ version }) => `^${version}`)
  expect(aroundCore(packages).filter((manifest) => !ranges.includes(rangeOf(manifest)))).toEqual([])
})

describe.each(
  cores
    .map((oldest, at) => ({ ...oldest, earlier: cores[at - 1] }))
    .filter(({ version }) => beginningAt(version).length > 0),
)("today's packages whose range begins at $version", ({ version, manifests, earlier }) => {
  const todays = beginningAt(version)
  const isReplaced = ({ name }) => todays.some((manifest) => manifest.name === name)
  const build = testOnCore(
    todays,
    manifests.find(isCore),
    aroundCore(manifests).filter((each) => !isReplaced(each)),
  )

  /** Types show what loading does not, such as an option that this core would ignore. */
  function errorsAgainst(build, coreManifest, manifests) {
    const entries = entriesOf(installedIn(build, [coreManifest]))
    const paths = Object.fromEntries(entries.map(({ name, file }) => [name, [file]]))
    // An entry that this core lacks must not be found in today's.
    paths['@asir/core/*'] = [join(build, 'missing.d.ts')]
    writeFileSync(paths['@asir/core/*'][0], 'export {}')
    return typeErrors(build, { paths, include: manifests.map(({ dir }) => join(dir, 'src')) })
  }

  test("their source compiles against that core's types", async () => {
    expect(await errorsAgainst(build, manifests.find(isCore), todays)).toBe('')
  })

  if (earlier) {
    const tooOld = buildOf([earlier.manifests.find(isCore)])

    test(`each needs something that ${earlier.version} lacks`, async () => {
      const errors = await errorsAgainst(tooOld, earlier.manifests.find(isCore), todays)
      expect(todays.filter(({ dir }) => !errors.includes(`/${basename(dir)}/src/`)).map(shortName)).toEqual(
        [],
      )
    })
  }
})

describe('changesets', () => {
  /** The packages after `changeset version`, with the pending changesets or with this one alone. */
  async function versioned(only) {
    const dir = await repositoryCopy()
    symlinkSync(join(ROOT, 'node_modules'), join(dir, 'node_modules'))
    if (only) {
      for (const file of readdirSync(join(dir, '.changeset')))
        if (/^(?!README).*\.md$/.test(file)) rmSync(join(dir, '.changeset', file))
      writeFileSync(join(dir, '.changeset/one.md'), `---\n${only}\n---\n\nA change.\n`)
    }
    await output(dir, bin('changeset'), 'version')
    return packagesIn(dir)
  }

  test.each([
    ['@asir/tcp', 'minor'],
    ['@asir/core', 'patch'],
  ])('one on %s versions that package alone, and moves no range', async (name, bump) => {
    const after = await versioned(`'${name}': ${bump}`)
    const changed = after.filter(({ version }, at) => version !== packages[at].version)
    expect(changed.map((manifest) => manifest.name)).toEqual([name])
    expect(aroundCore(after).map(rangeOf)).toEqual(aroundCore(packages).map(rangeOf))
  })

  test('a package whose source differs from the last release has, or is due, a newer version', async () => {
    const { commit, core: numberedLater } = RELEASES.at(-1)
    const changes = await output(ROOT, 'git', 'diff', '--name-only', commit, '--', 'packages', ':!*.test*.ts')
    const isChanged = ({ dir }) => changes.includes(`packages/${basename(dir)}/src/`)
    const releasedAs = ({ name }) =>
      commit === '545d1cf' ? numberedLater : packagesOf(commit).find((old) => old.name === name)?.version
    const stale = (await versioned()).filter((each) => isChanged(each) && each.version === releasedAs(each))
    expect(stale.map(shortName)).toEqual([])
  })

  test("those that are pending keep core within an outsider's range of ^0.1.0", async () => {
    const { version } = (await versioned()).find(isCore)
    expect([core.version, version].filter((each) => !satisfies(each, '^0.1.0'))).toEqual([])
  })
})

test.each(packages)(
  '$name has keywords, and its changelog begins with its version',
  ({ dir, keywords, version }) => {
    expect(keywords).toContain('asir')
    expect(/^## (.*)/m.exec(readFileSync(join(dir, 'CHANGELOG.md'), 'utf8'))[1]).toBe(version)
  },
)
