import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { installed } from './projects.js'

/** The program in the package for this platform, which pnpm installs beside `name`. That needs no install script. */
function binary(name, scope, path) {
  const dir = join(dirname(realpathSync(installed(name))), scope)
  const found = readdirSync(dir)
    .map((platform) => join(dir, platform, path))
    .find(existsSync)
  if (!found) throw new Error(`The package ${name} has no program for this platform in ${dir}`)
  return found
}

export const BUN = binary('bun', '@oven', 'bin/bun')
export const DENO = binary('deno', '@deno', 'deno')
export const WORKERD = binary('workerd', '@cloudflare', 'bin/workerd')

/** No update checks, crash reports, telemetry or proxies. */
export const OFFLINE = {
  DO_NOT_TRACK: '1',
  BUN_ENABLE_CRASH_REPORTING: '0',
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0',
  DENO_NO_UPDATE_CHECK: '1',
  NO_COLOR: '1',
  NO_PROXY: '127.0.0.1',
  no_proxy: '127.0.0.1',
}
