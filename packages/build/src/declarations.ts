import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { exportedFiles, writeIfChanged } from './files.js'

/**
 * Marks `dist/cjs`, where tsc puts the declarations, as CommonJS, and points each ES entry's types there. With two
 * sets, a class or an augmented interface would be one type to `import` and another to `require`.
 */
export function prepareDeclarations(dir: string): void {
  writeIfChanged(join(dir, 'dist/cjs/package.json'), '{ "type": "commonjs" }\n')
  for (const entry of exportedFiles(dir, /^\.\/dist\/(?!cjs\/)(.*)\.d\.ts$/)) {
    const declared = posix.relative(posix.dirname(entry), `cjs/${entry}.js`).replace(/^(?!\.)/, './')
    writeIfChanged(join(dir, 'dist', `${entry}.d.ts`), `export * from '${declared}';\n`)
  }
}

/**
 * For a package whose types lead to a peer that has two sets of its own. From `dist/cjs` they would lead to that peer's
 * CommonJS set, whose classes are not those that an ES module imports.
 */
export function copyDeclarations(dir: string): void {
  for (const file of readdirSync(join(dir, 'dist/cjs')).filter((name) => name.endsWith('.d.ts')))
    writeIfChanged(join(dir, 'dist', file), readFileSync(join(dir, 'dist/cjs', file), 'utf8'))
}
