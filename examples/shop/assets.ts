import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'

const { outputFiles } = buildSync({
  entryPoints: [join(import.meta.dirname, 'page.ts')],
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
})

export const html = readFileSync(join(import.meta.dirname, 'index.html'), 'utf8')
export const script = outputFiles.map(({ text }) => text).join('')
export const port = Number(process.env.PORT ?? 3000)
