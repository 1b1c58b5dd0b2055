import { join } from 'node:path'
import { run, runCode } from '@asir/test-support'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { folder, forTour, program } from './runtimes/projects.js'

async function bundle(outfile, contents, options) {
  const stdin = { contents, resolveDir: program('') }
  return build({ stdin, outfile, bundle: true, platform: 'node', logLevel: 'silent', ...options })
}

// fivebeans calls `new Buffer`, which Node forgives only inside node_modules.
const QUIET = '--disable-warning=DEP0005'

const MAIN = `
  import { TOUR } from './tour.mjs'
  async function main() {
    for (const visit of Object.values(TOUR)) await visit()
    console.log('toured')
  }
  main()`

test.each([
  ['esm', false],
  ['esm', true],
  ['cjs', false],
  ['cjs', true],
])('a bundle in %s (minified: %s) runs without node_modules', async (format, minify) => {
  const dir = folder({})
  const [main, worker] = ['main', 'worker'].map((name) => `${name}.${format === 'esm' ? 'mjs' : 'cjs'}`)
  await bundle(join(dir, main), MAIN, { format, minify })
  await bundle(join(dir, worker), "import './worker.mjs'", { format, minify })
  expect(await run(process.execPath, [QUIET, main], await forTour(dir, worker))).toEqual({
    code: 0,
    stdout: 'toured\n',
    stderr: '',
  })
})

// Together, one package's repair would hide that another lacks it.
test.each([
  ['http', 'http'],
  ['resque', 'resque'],
  ['postgres', 'postgres'],
  ['beanstalk', 'beanstalk'],
  ['coder-msgpack', 'msgpack'],
  ['coder-xml', 'xml'],
  ['coder-yaml', 'yaml'],
  ['ruby', 'rubyXml, rubyYaml'],
  ['otel', 'tracing'],
  ['cron', 'cron'],
  ['dashboard', 'dashboard'],
])('@asir/%s starts alone in a bundle of ES modules', async (name, names) => {
  const cwd = folder({})
  await bundle(join(cwd, 'main.mjs'), `export { ${names} } from '@asir/${name}'`, { format: 'esm' })
  expect(await run(process.execPath, [QUIET, 'main.mjs'], { cwd })).toMatchObject({ code: 0, stderr: '' })
})

test('outside a bundle, no package makes a global require', async () => {
  const cwd = import.meta.dirname
  const imports = JSON.stringify(program('tour.mjs'))
  const ended = await runCode(`import ${imports}; console.log(typeof globalThis.require)`, { cwd })
  expect(ended.stdout).toBe('undefined\n')
})

test('a bundle takes one copy for import and require, and only what it uses', async () => {
  const inputsOf = async (contents) => {
    const { metafile } = await bundle('out.js', contents, { write: false, metafile: true })
    return Object.keys(metafile.outputs['out.js'].inputs).join('\n')
  }
  const both = await inputsOf("export * from '@asir/core'; console.log(require('@asir/core'))")
  expect(both).toContain('core/dist/client/')
  expect(both).not.toContain('dist/cjs')
  expect(await inputsOf("export { fetchHandler } from '@asir/http'")).not.toMatch(/undici|bundled|composites/)
})
