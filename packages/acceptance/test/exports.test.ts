// A program written against a release must compile and load today, so today's exports are held to each release's own.
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { runCode, tempDir } from '@asir/test-support'
import { describe, expect, test, vi } from 'vitest'
import { buildOf, installedIn } from './compatibility/builds.js'
import { buildReleases, checkoutOf, packagesOf, RELEASES } from './compatibility/releases.js'
import { typeChanges } from './compatibility/type-changes.js'
import { entriesOf } from './declarations.js'
import { packages, ROOT, typeErrors } from './workspace.js'

vi.setConfig({ testTimeout: 120_000 })

/** Users get these from ASIR, so they may gain members. A function that takes one must not ask for the new ones. */
const MAY_GROW = [
  'CurrentCall',
  'Dispatcher',
  'FileTransport',
  'MessageCodec',
  'PendingCalls',
  'Responder',
  'CurrentJob',
  'DefinedQueue',
  'JobClient',
  'JobHandle',
  'JobQueue',
  'JobTransport',
  'PostgresTransport',
  'Within',
]

/** Users make these and only ASIR reads them, so they may accept more. */
const MAY_WIDEN = /Options$/

/** TypeScript cannot compare signatures that hold conditional types, so these are held to calls instead. */
const CALLS = {
  chain: 'const coder: Coder<unknown, Payload> = chain(json(), base64())',
  balance: 'const balanced: Transport<false> = balance([twoWay, twoWay])',
  broadcast: 'const broadcasting: Transport<false> = broadcast([twoWay, twoWay], { continueOnError: true })',
  demux: 'const chosen: Transport<true> = demux(() => oneWay)',
  fallback: 'const falling: Transport<false> = fallback([twoWay, twoWay])',
  route: "const routed: Transport<true> = route({ '*': oneWay })",
  cron: "void cron(jobs, { a: { pattern: '', service: Sum, method: 'add', arguments: [1, 2] } })",
  defineSchedules: "void cron(jobs, defineSchedules({ a: { pattern: '', service: Sum, method: 'zero' } }))",
}

await buildReleases()
const today = buildOf(packages)

/** Each name that the entry points export at run time, as `entry: name`. */
async function exportedNames(build, entries, flags) {
  const code = `
    for (const entry of ${JSON.stringify(entries)})
      for (const name of Object.keys(await import(entry))) console.log(entry + ': ' + name)`
  const ended = await runCode(code, { cwd: build, flags })
  expect(ended).toMatchObject({ code: 0, stderr: '' })
  return ended.stdout.trim().split('\n')
}

/** A release's examples, type tests and the packages around its core, each beside today's dependencies. */
function programsOf(commit) {
  const dir = join(tempDir(), 'release')
  function copy(folder, part = '.') {
    const filter = (path) => !path.endsWith('.test.ts')
    cpSync(join(checkoutOf(commit), folder, part), join(dir, folder, part), { recursive: true, filter })
    symlinkSync(join(ROOT, folder, 'node_modules'), join(dir, folder, 'node_modules'))
  }
  copy('examples')
  for (const manifest of packagesOf(commit))
    if (manifest.name !== '@asir/core') copy(`packages/${basename(manifest.dir)}`, 'src')
  const core = join(checkoutOf(commit), 'packages/core')
  for (const file of readdirSync(core, { recursive: true }).filter((file) => file.endsWith('.test-d.ts'))) {
    const text = readFileSync(join(core, file), 'utf8')
      .replace(/'(\.\.\/)+(src\/)?index\.js'/, "'@asir/core'")
      .replace(/'(\.|[./]+src\/driver)\/index\.js'/, "'@asir/core/driver'")
    writeFileSync(join(dir, 'examples', basename(file)), text)
  }
  // For the tools, and for a dependency that today's examples no longer have.
  symlinkSync(join(ROOT, 'node_modules'), join(dir, '../node_modules'))
  symlinkSync(join(ROOT, 'packages/acceptance/node_modules'), join(dir, 'node_modules'))
  writeFileSync(join(dir, 'package.json'), '{ "type": "module" }')
  return dir
}

describe.each(RELEASES)('release $commit', ({ commit }) => {
  const released = packagesOf(commit)
  const release = buildOf(released)

  test.each(['default', 'browser', 'workerd,worker,browser'])(
    'every name that it exported under %s still loads',
    async (conditions) => {
      const entries = released.flatMap(({ name, exports }) =>
        Object.keys(exports)
          .filter((path) => conditions.split(',').some((name) => exports[path][name]))
          .map((path) => name + path.slice(1)),
      )
      const flags = conditions.split(',').map((name) => `--conditions=${name}`)
      const [then, now] = await Promise.all(
        [release, today].map((build) => exportedNames(build, entries, flags)),
      )
      expect(then).toContain('@asir/http: http')
      expect(then.filter((name) => !now.includes(name))).toEqual([])
    },
  )

  test('every export has a type that stands in for its old one', () => {
    const now = entriesOf(installedIn(today, packages))
    const pairs = entriesOf(installedIn(release, released)).map(({ name, file }) => ({
      name,
      before: file,
      after: now.find((entry) => entry.name === name).file,
    }))
    const isAllowed = ({ name, change }) =>
      ({ grew: MAY_GROW.includes(name), widened: MAY_WIDEN.test(name), changed: name in CALLS })[change]
    expect(typeChanges(pairs).filter((change) => !isAllowed(change))).toEqual([])
  })

  test("its examples, type tests and packages compile against today's types", async () => {
    const dir = programsOf(commit)
    expect(readdirSync(join(dir, 'examples'))).toContain('client.test-d.ts')
    // Apart, because an example brings in the DOM's types.
    for (const folder of ['examples', 'packages/*/src'])
      expect(await typeErrors(dir, { include: [folder] })).toBe('')
  })

  test('calls of the generic functions that compile against its types do so today', async () => {
    const has = (name) => released.some((manifest) => manifest.name === name)
    const names = Object.keys(CALLS).filter((name) => has('@asir/cron') || !/cron|Schedules/.test(name))
    const text = `
      import { balance, base64, broadcast, chain, demux, fallback, json, route, service } from '@asir/core'
      import type { Coder, Payload, Transport } from '@asir/core'
      ${has('@asir/cron') ? "import { cron, defineSchedules } from '@asir/cron'" : ''}
      import { file } from '@asir/file'
      declare const twoWay: Transport<false>, oneWay: Transport<true>
      const [jobs, Sum] = [file(''), service('Sum', { add: (a: number, b: number) => a + b, zero: () => 0 })]
      ${names.map((name) => CALLS[name]).join('\n')}`
    for (const build of [release, today]) {
      writeFileSync(join(build, 'calls.mts'), text)
      expect(await typeErrors(build, { files: ['calls.mts'] })).toBe('')
    }
  })
})

test('the comparison of types notices each kind of break, and passes what is only added', () => {
  const dir = tempDir()
  const rows = {
    gone: ['function gone(): void', 'function other(): void'],
    asksMore: ['function asksMore(a: string): void', 'function asksMore(a: string, b: string): void'],
    takesLess: ['function takesLess(a: string | 1): void', 'function takesLess(a: string): void'],
    givesMore: ['function givesMore(): string', 'function givesMore(): string | undefined'],
    NoValue: ['class NoValue {}', 'interface NoValue {}'],
    LostOption: ['interface LostOption { a?: 1; b?: 1 }', 'interface LostOption { a?: 1 }'],
    NeedsMore: ['interface NeedsMore<T> { a: T }', 'interface NeedsMore<T> { a: T; b: 1 }'],
    LostDeep: [
      'interface LostDeep { list(): { a?: 1; b?: 1 }[] }',
      'interface LostDeep { list(): { a?: 1 }[] }',
    ],
    Narrowed: [
      'interface Narrowed { retry(id: string | number): void }',
      'interface Narrowed { retry(id: string): void }',
    ],
    ignoresOptions: [
      'function ignoresOptions(a: 1, options?: {}): void',
      'function ignoresOptions(a: 1): void',
    ],
    MayLack: ['interface MayLack { a: 1 }', 'interface MayLack { a?: 1 }'],
    harmless: ['function harmless(a: 1): string', 'function harmless(a: number, b?: 1): "a"'],
    Harmless: ['interface Harmless { a: 1 }', 'interface Harmless { a: 1; b?: 1 }'],
  }
  const [before, after] = [0, 1].map((side) => {
    const file = join(dir, `${side}.d.ts`)
    writeFileSync(
      file,
      Object.values(rows)
        .map((row) => `export declare ${row[side]}\n`)
        .join(''),
    )
    return file
  })
  const found = typeChanges([{ name: 'sample', before, after }]).map(({ name }) => name)
  expect([...new Set(found)].sort()).toEqual(Object.keys(rows).slice(0, -2).sort())
})
