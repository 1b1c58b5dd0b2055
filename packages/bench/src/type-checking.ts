// What `tsc` takes for an application of many methods, with a call of each.
import { execFile } from 'node:child_process'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import type { Bound } from './figures.js'
import { figure } from './report.js'
import type { Stage } from './stage.js'

interface Dialect {
  readonly base: string
  service(name: string, methods: string): string
  method(links: string, body: string): string
  client(names: string): string
  readonly call: string
}

const USER = 'interface User { id: number }'

const ASIR: Dialect = {
  base: `export { service } from '@asir/core'
    import { method, StatusError } from '@asir/core'
    ${USER}
    declare module '@asir/core' { interface CallContext { user?: User } }
    export const authed = method.use(({ context }) => {
      if (!context.user) throw new StatusError(401, 'Log in')
      return { user: context.user }
    })`,
  service: (name, methods) => `service('${name}', { ${methods} })`,
  method: (links, body) => `authed${links}.run(async (input, { context }) => ${body})`,
  client: (names) => `import { clients } from '@asir/core'
    import { http } from '@asir/http'
    const app = { ${names} }
    const api = clients<typeof app>(http('/api'))`,
  call: '',
}

const TRPC: Dialect = {
  base: `import { initTRPC, TRPCError } from '@trpc/server'
    ${USER}
    const t = initTRPC.context<{ user?: User }>().create()
    export const service = t.router
    export const authed = t.procedure.use(({ ctx, next }) => {
      if (!ctx.user) throw new TRPCError({ code: 'UNAUTHORIZED' })
      return next({ ctx: { user: ctx.user } })
    })`,
  service: (_, methods) => `service({ ${methods} })`,
  method: (links, body) => `authed${links}.mutation(async ({ input, ctx: context }) => ${body})`,
  client: (names) => `import { createTRPCClient, httpBatchLink } from '@trpc/client'
    import { service } from './base.js'
    const app = service({ ${names} })
    const api = createTRPCClient<typeof app>({ links: [httpBatchLink({ url: '/api' })] })`,
  call: '.mutate',
}

const PER_SERVICE = 20
const MODULES = fileURLToPath(new URL('../node_modules', import.meta.url))
const COMPILERS = { 'TypeScript 7': 'typescript', 'TypeScript 5': 'typescript5' }

/** Every method has schemas of its own, and every other one an `output`. */
function writeProject(dir: string, dialect: Dialect, count: number): string {
  const files: Record<string, string> = { 'base.ts': dialect.base, 'package.json': '{ "type": "module" }' }
  const [names, calls]: [string[], string[]] = [[], []]
  for (let first = 0; first < count; first += PER_SERVICE) {
    const name = `Service${first}`
    const methods = Array.from({ length: Math.min(PER_SERVICE, count - first) }, (_, offset) => {
      const at = first + offset
      const input = `.input(z.object({ id${at}: z.number(), title: z.string(), tags: z.array(z.string()).optional() }))`
      const output = at % 2 ? `.output(z.object({ id${at}: z.number(), owner: z.number() }))` : ''
      calls.push(
        `void (await api.${name}.run${at}${dialect.call}({ id${at}: 1, title: '' })).id${at}.toFixed()`,
      )
      return `run${at}: ${dialect.method(input + output, `({ id${at}: input.id${at}, owner: context.user.id })`)}`
    })
    names.push(name)
    files[`${name}.ts`] = `import { z } from 'zod'
      import { authed, service } from './base.js'
      export const ${name} = ${dialect.service(name, methods.join(',\n'))}`
  }
  const imports = names.map((name) => `import { ${name} } from './${name}.js'`)
  files['main.ts'] = [...imports, dialect.client(names.join()), ...calls].join('\n')
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    types: ['node'],
    skipLibCheck: true,
    noEmit: true,
  }
  files['tsconfig.json'] = JSON.stringify({ compilerOptions })
  mkdirSync(dir)
  symlinkSync(MODULES, join(dir, 'node_modules'))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text)
  return dir
}

/** Rejects if the project has a type error. */
async function check(compiler: string, cwd: string): Promise<Record<'time' | 'memory', number>> {
  const started = performance.now()
  const tsc = join(MODULES, compiler, 'bin/tsc')
  const { stdout } = await promisify(execFile)(process.execPath, [tsc, '--extendedDiagnostics'], { cwd })
  return {
    time: performance.now() - started,
    memory: Number(/Memory used:\s*(\d+)K/.exec(stdout)?.[1]) / 1000,
  }
}

export async function typeChecking(stage: Stage): Promise<Bound[]> {
  const projects = [ASIR, TRPC].map((dialect) =>
    writeProject(stage.path('project'), dialect, stage.scaled(500)),
  )
  const bounds: Bound[] = []
  for (const [name, compiler] of Object.entries(COMPILERS)) {
    const medians = await stage.medians(projects.map((dir) => () => check(compiler, dir)))
    for (const [measure, unit] of [
      ['time', 'ms'],
      ['memory', 'MB'],
    ] as const) {
      const [ours = 0, theirs = 0] = medians.map((figures) => figures[measure])
      const what = `${name} on 500 methods and their calls (${figure(ours)} ${unit}), over the same in tRPC`
      bounds.push({ what, value: ours / theirs, unit: `× the ${measure}`, limit: 1 })
    }
  }
  return bounds
}
