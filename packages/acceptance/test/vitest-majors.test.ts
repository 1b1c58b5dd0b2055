// @asir/testing accepts several majors of vitest as its peer, or none. Each of them runs the suites here.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run, tempDir } from '@asir/test-support'
import { major } from 'semver'
import { expect, test, vi } from 'vitest'
import { link } from './compatibility/links.js'
import { installed } from './runtimes/projects.js'
import { copyPackage, output, packages, ROOT } from './workspace.js'

vi.setConfig({ testTimeout: 120_000 })

const testing = packages.find(({ name }) => name === '@asir/testing')
const VITESTS = [
  ...[1, 2, 3].map((n) => installed(`vitest${n}`)),
  join(ROOT, 'node_modules/vitest'),
  installed('vitest5'),
].map((dir) => ({ dir, ...JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')) }))

/** A project with copies of core and @asir/testing, so that they find its vitest and not the checkout's. */
function project(files, vitest) {
  const dir = tempDir()
  for (const manifest of packages.filter(({ name }) => /core|testing/.test(name)))
    copyPackage(manifest, join(dir, 'node_modules', manifest.name))
  link(dir, 'fast-check', join(testing.dir, 'node_modules/fast-check'))
  if (vitest) link(dir, 'vitest', vitest.dir)
  for (const [name, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files }))
    writeFileSync(join(dir, name), text)
  return dir
}

const SUITES = `
  import { createRequire } from 'node:module'
  import { json, local } from '@asir/core'
  import { testCoder, testTransport } from '@asir/testing'
  import { probeServices } from '@asir/testing/probe'
  import { afterAll } from 'vitest'

  let open = 0
  function create() {
    const transport = local(probeServices, { coder: json(), grace: 50, onError() {} })
    open++
    let closed
    return { ...transport, close: () => (closed ??= transport.close().then(() => void open--)) }
  }
  afterAll(() => console.log('left open: ' + open))
  const capabilities = { twoWay: true, aborts: true, builtInServer: true, wireOptions: false }
  testTransport('local', { capabilities, concurrent: true, address: () => 'local', create })
  testCoder('json', { coder: json() })
  createRequire(import.meta.url)('@asir/testing').testCoder('required', { coder: { ...json(), decode: () => 0 } })`

test('the peer range holds just the majors that are tested, and is optional', () => {
  const majors = testing.peerDependencies.vitest.split(' || ').map((range) => major(range.slice(1)))
  expect(majors).toEqual(VITESTS.map(({ version }) => major(version)))
  expect(testing.peerDependenciesMeta.vitest.optional).toBe(true)
})

test.each(VITESTS)(
  'vitest $version passes a sound transport and coder, and fails a broken coder',
  async (vitest) => {
    const dir = project({ 'suites.test.js': SUITES }, vitest)
    const flags = ['run', '--reporter=json', '--reporter=dot', '--outputFile=report.json']
    const { stdout, stderr } = await run(process.execPath, [join(vitest.dir, 'vitest.mjs'), ...flags], {
      cwd: dir,
    })
    expect(stdout, stderr).toContain('left open: 0')
    const [{ assertionResults }] = JSON.parse(readFileSync(join(dir, 'report.json'), 'utf8')).testResults
    const outcomes = (suite) => [
      ...new Set(
        assertionResults
          .filter(({ fullName }) => fullName.includes(`${suite} conforms`))
          .map(({ status }) => status),
      ),
    ]
    expect([outcomes('local'), outcomes('json')]).toEqual([['passed'], ['passed']])
    expect(outcomes('required')).toContain('failed')
  },
)

test('a CommonJS program can require an ES module that imports it', async () => {
  const dir = project({ 'helper.js': "export { recorder } from '@asir/testing'" }, VITESTS[3])
  expect(await output(dir, process.execPath, '--print', "typeof require('./helper.js').recorder")).toBe(
    'function\n',
  )
})

test.each(['module', 'commonjs'])(
  'without vitest, a %s program has the recorder, and a suite says what it needs',
  async (type) => {
    const load = type === 'module' ? 'await import' : 'require'
    const program = `
    const { client, remote } = ${load}('@asir/core')
    const { recorder, testTransport } = ${load}('@asir/testing')
    const transport = recorder()
    client(remote('Email'), transport).send().then(() => console.log(transport.messages[0].selector))
    try { testTransport() } catch (error) { console.log(error.message) }`
    expect(await output(project({}), process.execPath, `--input-type=${type}`, '--eval', program)).toMatch(
      /^testTransport declares vitest tests. Install vitest.*\nsend\n$/,
    )
  },
)
