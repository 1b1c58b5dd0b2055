import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'

function nearestTsconfig(dir: string): string | undefined {
  const path = join(dir, 'tsconfig.json')
  if (existsSync(path)) return path
  return dirname(dir) === dir ? undefined : nearestTsconfig(dirname(dir))
}

/** Lets this process, and every worker, child and thread that it starts, load the TypeScript project in `dir`. */
export async function loadTypeScript(dir: string): Promise<void> {
  // Left to itself, tsx looks from the current folder, which need not be the project's.
  const tsconfig = nearestTsconfig(dir)
  if (tsconfig) process.env.TSX_TSCONFIG_PATH ||= tsconfig
  const loader = import.meta.resolve('tsx')
  if (!process.execArgv.includes(loader)) process.execArgv.push('--import', loader)
  await import(loader)
}
