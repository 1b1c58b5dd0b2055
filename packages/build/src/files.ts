import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export function readJson<Shape>(path: string): Shape {
  return JSON.parse(readFileSync(path, 'utf8'))
}

/** Leaves an equal file alone, since packing builds again while other programs may be loading it. */
export function writeIfChanged(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

type Target = string | { readonly [condition: string]: Target }

const pathsIn = (target: Target): string[] =>
  typeof target === 'string' ? [target] : Object.values(target).flatMap(pathsIn)

/** What the first group of `pattern` takes from each path in the package's `exports` that matches. */
export function exportedFiles(dir: string, pattern: RegExp): string[] {
  const { exports } = readJson<{ exports: Target }>(join(dir, 'package.json'))
  return [...new Set(pathsIn(exports).flatMap((path) => pattern.exec(path)?.[1] ?? []))]
}
