import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '@asir/test-support'
import { transformSync } from 'esbuild'
import { expect, test, vi } from 'vitest'
import { commonJsProject, forTour, installed, program } from './runtimes/projects.js'
import { bin, output, packages } from './workspace.js'

vi.setConfig({ testTimeout: 60_000 })

const ENTRIES = packages.flatMap(({ name, exports }) =>
  Object.keys(exports)
    .filter((path) => path !== './package.json')
    .map((path) => join(name, path)),
)
const asCommonJs = (name) => transformSync(readFileSync(program(name), 'utf8'), { format: 'cjs' }).code

const JEST_TESTS = `
  const { client, serve, service } = require('@asir/core')
  const { faultProxy, recorder, testCoder, testTransport } = require('@asir/testing')
  const Sum = service('Sum', { add: (a, b) => a + b })
  jest.setTimeout(30000)

  test.each(${JSON.stringify(ENTRIES)})('%s loads', (name) => void require(name))
  test.each(Object.entries(require('./tour.js').TOUR))('%s makes calls', (_, visit) => visit())
  test('zmq makes calls', async () => {
    const transport = require('@asir/zmq').zmq('tcp://127.0.0.1:0')
    const server = await serve(transport, [Sum])
    expect(await client(Sum, transport).add(1, 2)).toBe(3)
    await Promise.all([transport.close(), server.close()])
  })
  test('the recorder and the proxy need no vitest', async () => {
    const { tcp } = require('@asir/tcp')
    const server = await serve(tcp('tcp://127.0.0.1:0'), [Sum])
    const proxy = await faultProxy(server.url)
    const transport = recorder(tcp(proxy.address))
    expect(await client(Sum, transport).add(1, 2)).toBe(3)
    expect(transport.messages).toMatchObject([{ arguments: [1, 2] }])
    for (const part of [transport, proxy, server]) await part.close()
  })
  test('the suites say that they do', () => {
    expect(testCoder).toThrow('testCoder declares vitest tests')
    expect(testTransport).toThrow('testTransport declares vitest tests')
  })`

test.each(['jest29', 'jest'])(
  'every package loads and makes calls under the defaults of %s',
  async (jest) => {
    const dir = commonJsProject({
      'all.test.js': JEST_TESTS,
      'tour.js': asCommonJs('tour.mjs'),
      'worker.js': asCommonJs('worker.mjs'),
    })
    const args = [installed(`${jest}/bin/jest.js`), '--watchman=false', `--cacheDirectory=${dir}/.cache`]
    const { code, stderr } = await run(process.execPath, args, await forTour(dir, 'worker.js'))
    expect(code, stderr).toBe(0)
  },
)

test('both formats loaded at once share one state', async () => {
  const dir = commonJsProject({ 'both.mjs': readFileSync(program('both-formats.mjs')) })
  // Without require(esm), Node takes the CommonJS files, as Jest does.
  expect(await output(dir, process.execPath, '--no-experimental-require-module', 'both.mjs')).toBe('shared\n')
})

const everyEntry = ENTRIES.map((name, index) => `export * as p${index} from '${name}'`).join('\n')
const TYPED = {
  'shared.cts': `${everyEntry}
    import { type Peer, remote } from '@asir/core'
    declare module '@asir/core' { interface Peer { fromRequire?: number } }
    export const Maths = remote<{ double(n: number): number }>('Maths')
    export const required = (peer: Peer): number | undefined => peer.fromRequire`,
  'main.cts': `
    import { client, currentCall } from '@asir/core'
    import { tcp } from '@asir/tcp'
    import { Maths } from './shared.cjs'
    export const answer: Promise<number> = client(Maths, tcp('')).double(currentCall().peer.fromRequire ?? 0)
    // @ts-expect-error
    client(Maths, tcp('')).double('1')`,
  'back.cts': `
    import type { Peer } from '@asir/core'
    export const imported = (peer: Peer): string | undefined => peer.fromImport`,
}
TYPED['main.mts'] = `${everyEntry}${TYPED['main.cts']}
    declare module '@asir/core' { interface Peer { fromImport?: string } }
    export const name: string | undefined = currentCall().peer.fromImport`

test.each([
  // TypeScript 7 has dropped node10.
  [5, 'commonjs', 'node10', 'main.cts'],
  [5, 'node16', 'node16', 'main.cts main.mts back.cts'],
  [7, 'node16', 'node16', 'main.cts main.mts back.cts'],
  [7, 'nodenext', 'nodenext', 'main.mts main.cts back.cts'],
  [7, 'preserve', 'bundler', 'main.mts main.cts back.cts'],
])('TypeScript %i with module %s and resolution %s sees one set of types', async (version, ...settings) => {
  const [module, resolution, files] = settings
  const tsc = version === 5 ? installed('typescript5/bin/tsc') : bin('tsc')
  const flags = `--noEmit --skipDefaultLibCheck --strict --types node --target es2022 --module ${module} --moduleResolution ${resolution}`
  expect(await output(commonJsProject(TYPED), tsc, ...`${flags} ${files}`.split(' '))).toBe('')
})
