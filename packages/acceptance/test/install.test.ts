import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { tempDir } from '@asir/test-support'
import { publint } from 'publint'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import { entriesOf } from './declarations.js'
import { bin, copyCheckout, output, packages, ROOT, repositoryCopy } from './workspace.js'

vi.setConfig({ testTimeout: 600_000 })

const PROGRAMS = {
  'work.mjs': `
    import { service } from '@asir/core'
    export const Work = service('Work', { pid: () => process.pid })`,
  'main.mjs': `
    import { fork } from 'node:child_process'
    import { once } from 'node:events'
    import { client, serve } from '@asir/core'
    import { tcp } from '@asir/tcp'
    import { Work } from './work.mjs'
    if (process.send) process.send((await serve(tcp('tcp://127.0.0.1:0'), [Work])).url)
    else {
      const child = fork('main.mjs')
      console.log((await client(Work, tcp((await once(child, 'message'))[0])).pid()) === child.pid)
      child.kill()
    }`,
  'asir.config.ts': `
    import { defineConfig, type Config } from '@asir/cli'
    import { tcp } from '@asir/tcp'
    import { Work } from './work.mjs'
    const config: Config = { services: [Work], transports: { api: tcp('tcp://127.0.0.1:0') } }
    export default defineConfig(config)`,
}

const shelf = mkdtempSync(join(tmpdir(), 'asir-packs-'))
afterAll(() => rmSync(shelf, { recursive: true }))

function emptyProject(files = PROGRAMS) {
  const dir = tempDir()
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files }))
    writeFileSync(join(dir, name), text)
  return dir
}

const MANAGERS = { npm: ['npm', 'install', '--no-audit', '--no-fund'], pnpm: [bin('pnpm'), 'add'] }
const packed = new Map()

// Nothing is built here, so a tarball holds only what packing itself builds, as when pnpm installs from git.
const unbuilt = join(shelf, 'checkout')
copyCheckout(unbuilt)
for (const folder of ['.', 'packages/build', ...packages.map(({ dir }) => relative(ROOT, dir))])
  symlinkSync(join(ROOT, folder, 'node_modules'), join(unbuilt, folder, 'node_modules'))

async function tarball(manager, name) {
  const key = `${manager} ${name}`
  if (!packed.has(key)) {
    const destination = mkdtempSync(join(shelf, 'pack-'))
    const dir = packages.find((manifest) => manifest.name === name).dir.replace(ROOT, unbuilt)
    await output(dir, MANAGERS[manager][0], 'pack', '--pack-destination', destination)
    packed.set(key, join(destination, readdirSync(destination)[0]))
  }
  return packed.get(key)
}

async function expectWorking(dir, install) {
  await install('core', 'tcp')
  const installed = readdirSync(join(dir, 'node_modules')).filter((name) => !name.startsWith('.'))
  expect([installed, readdirSync(join(dir, 'node_modules/@asir'))]).toEqual([['@asir'], ['core', 'tcp']])
  expect(await output(dir, process.execPath, 'main.mjs')).toBe('true\n')

  await install('cli')
  const asir = (...args) => output(dir, join(dir, 'node_modules/.bin/asir'), ...args)
  onTestFinished(() => asir('stop', 'api', 'worker'))
  expect(await asir('start', 'api', 'worker')).toContain('is running on tcp://127.0.0.1:')
}

test.each(['npm', 'pnpm'])(
  'tarballs that %s packs and installs bring nothing else, make a call, and run a worker',
  async (manager) => {
    const dir = emptyProject()
    await expectWorking(dir, async (...names) => {
      const files = await Promise.all(names.map((name) => tarball(manager, `@asir/${name}`)))
      await output(dir, ...MANAGERS[manager], ...files)
    })
  },
)

// pnpm installs the whole workspace for each package from git. No package needs these, which are most of that.
const TOOLING = /^(examples|packages\/(acceptance|bench))\//

test('so do packages from a git URL', async () => {
  const [repository, dir] = [await repositoryCopy((file) => !TOOLING.test(file)), emptyProject()]
  const urls = (names) => names.map((name) => `git+file://${repository}#path:packages/${name}`)
  await expectWorking(dir, (...names) =>
    output(dir, bin('pnpm'), 'add', '--config.dangerously-allow-all-builds=true', ...urls(names)),
  )
})

const pathsIn = (target) => (typeof target === 'string' ? [target] : Object.values(target).flatMap(pathsIn))

test.each(packages)('$name builds itself when it is packed', async ({ name, dir, exports }) => {
  const held = (await output(ROOT, 'tar', '-tf', await tarball('pnpm', name))).split('\n')
  // A module for each source file, and each file that `exports` names.
  const modules = readdirSync(join(dir, 'src'), { recursive: true })
    .filter((file) => /(?<!\.d)\.ts$/.test(file))
    .map((file) => `dist/${file.replace(/ts$/, 'js')}`)
  expect([...modules, ...pathsIn(exports)].filter((file) => !held.includes(join('package', file)))).toEqual(
    [],
  )
})

test('every package loads by import and require, and its types resolve under nodenext and bundler', async () => {
  const names = entriesOf(packages).map(({ name }) => name)
  const typed = `${names.map((name, index) => `export * as p${index} from '${name}'`).join('\n')}
    import { client, service } from '@asir/core'
    import { tcp } from '@asir/tcp'
    const { double } = client(service('Maths', { double: (n: number) => n * 2 }), tcp(''))
    export const answer: Promise<number> = double(1)
    // @ts-expect-error
    double('1')`
  const dir = emptyProject({
    'typed.mts': typed,
    'load.cjs': `for (const name of ${JSON.stringify(names)}) import(name).then((all) => console.log(Object.keys(all).join() === Object.keys(require(name)).join()))`,
  })
  const files = []
  for (const { name } of packages) files.push(await tarball('pnpm', name))
  await output(dir, bin('pnpm'), 'add', '@types/node@20', ...files)
  expect(readdirSync(join(dir, 'node_modules/.pnpm')).filter((name) => name.startsWith('vitest'))).toEqual([])
  expect(await output(dir, process.execPath, 'load.cjs')).toBe('true\n'.repeat(names.length))
  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['preserve', 'bundler'],
  ]) {
    const flags = `--noEmit --strict --skipLibCheck --types node --target es2022 --module ${module} --moduleResolution ${resolution}`
    expect(await output(dir, bin('tsc'), ...flags.split(' '), 'typed.mts')).toBe('')
  }
})

test.each(packages.map(({ name }) => name))('%s passes publint and are-the-types-wrong', async (name) => {
  const bytes = new Uint8Array(readFileSync(await tarball('pnpm', name)))
  const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true, level: 'warning' })
  const { types, problems } = await checkPackage(createPackageFromTarballData(bytes))
  expect({ messages, types, problems }).toEqual({ messages: [], types: { kind: 'included' }, problems: [] })
})
