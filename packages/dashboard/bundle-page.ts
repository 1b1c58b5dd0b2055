// Puts the page's script and styles into a module, so that they survive any bundler and need no file at run time.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { buildSync } from 'esbuild'

const licence = readFileSync('node_modules/preact/LICENSE', 'utf8')

function bundle(entry: string): string {
  const banner = { js: `/*! This includes Preact.\n${licence}*/` }
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
    banner,
  })
  return JSON.stringify(outputFiles[0]?.text)
}

const path = 'src/assets.generated.ts'
const text = `export const SCRIPT: string = ${bundle('page/main.tsx')}\nexport const STYLES: string = ${bundle('page/styles.css')}\n`
if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text)
