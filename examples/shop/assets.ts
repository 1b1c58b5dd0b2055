import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { buildSync } from 'esbuild'

const { outputFiles } = buildSync({
  entryPoints: [join(import.meta.dirname, 'page.ts')],
  bundle: true,
  minify: true,
  // The code for streams and uploads then gets a file of its own.
  splitting: true,
  format: 'esm',
  outdir: 'scripts',
  write: false,
})

export const html = readFileSync(join(import.meta.dirname, 'index.html'), 'utf8')
export const scripts = new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]))
export const port = Number(process.env.PORT ?? 3000)
