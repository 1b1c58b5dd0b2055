// Builds the package in the current folder. `dist` gets the ES modules, and `dist/cjs` CommonJS and the declarations.
import { spawnSync } from 'node:child_process'
import { join, resolve } from 'node:path'
import { writeCommonJs } from './commonjs.js'
import { copyDeclarations, prepareDeclarations } from './declarations.js'
import { readJson } from './files.js'
import { writeLinked } from './link.js'

const dir = process.cwd()
const { references = [] } = readJson<{ references?: { path: string }[] }>(join(dir, 'tsconfig.json'))

// `tsc -b` builds the references too, which in a fresh clone nothing has prepared.
for (const { path } of [...references, { path: '.' }]) prepareDeclarations(resolve(dir, path))
const tsc = spawnSync('tsc -b', { shell: true, stdio: 'inherit' })
if (tsc.status !== 0) process.exit(tsc.status ?? 1)
if (process.argv.includes('--both-declarations')) copyDeclarations(dir)
await Promise.all([writeCommonJs(dir), writeLinked(dir)])
