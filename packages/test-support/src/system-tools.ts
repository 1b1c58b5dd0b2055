import { existsSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'

export function onPath(command: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((dir) => join(dir, command))
    .find(existsSync)
}

/** `CHROME_BIN`, or a browser on the PATH, or where macOS keeps one. */
export function findChromium(): string | undefined {
  const inApplications = ['Chromium', 'Google Chrome'].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  )
  return (
    process.env.CHROME_BIN ??
    ['chromium', 'google-chrome', 'chromium-browser'].map(onPath).find(Boolean) ??
    inApplications.find(existsSync)
  )
}

/** Debian keeps it in a folder that only root has on the PATH. */
export function findNginx(): string | undefined {
  return onPath('nginx') ?? ['/usr/sbin/nginx'].find(existsSync)
}

export function findPgBouncer(): string | undefined {
  return onPath('pgbouncer') ?? ['/usr/sbin/pgbouncer'].find(existsSync)
}

/** Debian keeps each version in a folder of its own. */
export function hasPostgres(): boolean {
  const debian = '/usr/lib/postgresql'
  const versions = existsSync(debian) ? readdirSync(debian) : []
  return (
    onPath('initdb') !== undefined ||
    versions.some((version) => existsSync(join(debian, version, 'bin/initdb')))
  )
}
