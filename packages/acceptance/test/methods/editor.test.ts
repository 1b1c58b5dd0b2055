// What a user's editor and bundler make of `method`.
import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run, start, tempDir } from '@asir/test-support'
import { buildSync } from 'esbuild'
import ts from 'typescript5'
import { expect, test, vi } from 'vitest'

vi.setConfig({ testTimeout: 120_000 })

const APP = `import { method, service } from '@asir/core'
import { z } from 'zod'
export class NotFound extends Error {}
export const authed = method.use(() => ({ user: 'ada' }))
export const inProject = authed.input(z.object({ project: z.string() })).input(z.object({})).output(z.string())
export const Issues = service('Issues', {
  find: authed.input(z.object({ id: z.number() })).errors(NotFound).run(({ id }) => id),
  hidden: authed.run(() => {}),
}, { expose: ['find'] })
export const app = { Issues }`

const PAGE = `import { client, clients, type JobTransport, type Transport } from '@asir/core'
import { type app, Issues } from './app.mjs'
declare const transport: Transport<false>, jobs: JobTransport<true>
export const api = clients<typeof app>(transport)
export const issues = client(Issues, jobs)
export const { find: alone } = api.Issues
export const calls = [api.Issues.find({ id: 1 }), issues.find({ id: 2 }), issues.$job().find({ id: 3 })] as const
api.Issues.find({ id: 'four' })`

function project(files) {
  const dir = tempDir()
  symlinkSync(join(import.meta.dirname, '../../node_modules'), join(dir, 'node_modules'))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text)
  return dir
}

test('a call leads to its method, a wrong one gets a short error at the argument, and the types can be exported', () => {
  const dir = project({ 'app.mts': APP, 'page.mts': PAGE })
  const [app, page] = ['app.mts', 'page.mts'].map((name) => join(dir, name))
  const editor = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      declaration: true,
      module: ts.ModuleKind.NodeNext,
      types: [],
    }),
    getScriptFileNames: () => [app, page],
    getScriptVersion: () => '1',
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
  for (const id of [1, 2, 3])
    expect(editor.getDefinitionAtPosition(page, PAGE.indexOf(`find({ id: ${id}`))).toContainEqual(
      expect.objectContaining({ fileName: app, textSpan: { start: APP.indexOf('find:'), length: 4 } }),
    )
  const errors = [app, page].flatMap((file) => editor.getSemanticDiagnostics(file))
  expect(errors.map(({ start, messageText }) => [start, messageText])).toEqual([
    [PAGE.indexOf("id: 'four'"), "Type 'string' is not assignable to type 'number'."],
  ])
})

test('a declared error passes instanceof when both ends are minified', async () => {
  const dir = project({
    'errors.js': `import { registerClasses } from '@asir/core'
      export class NotFound extends Error {}
      export class Conflict extends Error {}
      registerClasses({ NotFound, Conflict })`,
    'server.js': `import { method, serve, service } from '@asir/core'
      import { tcp } from '@asir/tcp'
      import { NotFound } from './errors.js'
      const Issues = service('Issues', { find: method.errors(NotFound).run(() => Promise.reject(new NotFound())) })
      console.log((await serve(tcp('tcp://127.0.0.1:0'), { Issues }, { forwardable: [] })).url)`,
    'caller.js': `import { clients } from '@asir/core'
      import { tcp } from '@asir/tcp'
      import { Conflict, NotFound } from './errors.js'
      const error = await clients(tcp(process.argv[2])).Issues.find().catch((error) => error)
      console.log(JSON.stringify([NotFound.name.length < 4, error instanceof NotFound, error instanceof Conflict]))`,
  })
  const settings = {
    bundle: true,
    minify: true,
    platform: 'node',
    format: 'esm',
    outExtension: { '.js': '.mjs' },
  }
  buildSync({ ...settings, absWorkingDir: dir, entryPoints: ['server.js', 'caller.js'], outdir: '.' })
  const url = await start(process.execPath, ['server.mjs'], { cwd: dir }).line()
  expect((await run(process.execPath, ['caller.mjs', url], { cwd: dir })).stdout).toBe('[true,true,false]\n')
})
