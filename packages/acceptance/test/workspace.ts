import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run, tempDir } from '@asir/test-support'

export const ROOT = join(import.meta.dirname, '../../..')
export const bin = (name) => join(ROOT, 'node_modules/.bin', name)

/** The packages that users install, as a checkout holds them. */
export const packagesIn = (checkout) =>
  readdirSync(join(checkout, 'packages'))
    .map((name) => join(checkout, 'packages', name))
    .map((dir) => ({ dir, ...JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')) }))
    .filter((manifest) => !manifest.private)

export const packages = packagesIn(ROOT)

const inherited = Object.keys(process.env).filter((name) =>
  /^npm_(?!config_(registry|.*proxy|.*ca(file)?|cache|userconfig)$)/i.test(name),
)

/** Takes away the settings that `npm test` passes down, which a user's shell would not have. */
export const USERS_ENVIRONMENT = {
  ...Object.fromEntries([...inherited, 'NODE_PATH'].map((name) => [name, undefined])),
  npm_config_prefer_offline: 'true',
}

/** What a command prints, in a user's shell. */
export async function output(cwd, command, ...args) {
  const installs = /\b(install|add)\b/.test(args.join(' '))
  const { code, stdout, stderr } = await run(command, args, {
    cwd,
    env: { ...USERS_ENVIRONMENT, NODE_EXTRA_CA_CERTS: installs ? process.env.REGISTRY_CA_CERTS : undefined },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`)
  return stdout
}

/** Copies what a package's tarball holds. Node's own `cpSync` takes many times as long. */
export function copyPackage({ dir }, to) {
  mkdirSync(to, { recursive: true })
  const parts = ['package.json', 'dist', 'bin'].map((part) => join(dir, part)).filter(existsSync)
  execFileSync('cp', ['-R', ...parts, to])
}

/** Copies the checkout's own files as they are now, without what is built or installed. */
export function copyCheckout(dir, keeps = () => true) {
  const files = String(
    execFileSync('git', ['ls-files', '-z', '-co', '--exclude-standard'], { cwd: ROOT }),
  ).split('\0')
  for (const file of files)
    if (file && keeps(file) && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(dir, file))
}

/** A new repository that holds the checkout as it is now. */
export async function repositoryCopy(keeps) {
  const dir = tempDir()
  copyCheckout(dir, keeps)
  const git = (...args) =>
    output(
      dir,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
      ...args,
    )
  for (const args of [
    ['init', '-b', 'main'],
    ['add', '.'],
    ['commit', '-m', 'Copy'],
  ])
    await git(...args)
  return dir
}

/** What tsc says of a project in `dir`, under the strictness that the packages have. */
export async function typeErrors(dir, { paths, ...files }) {
  const { target, lib, module, types } = JSON.parse(
    readFileSync(join(ROOT, 'tsconfig.base.json'), 'utf8'),
  ).compilerOptions
  const compilerOptions = {
    target,
    lib,
    module,
    types,
    paths,
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  }
  writeFileSync(join(dir, 'tsconfig.json'), JSON.stringify({ compilerOptions, ...files }))
  const { code, stdout, stderr } = await run(bin('tsc'), [], { cwd: dir })
  return code === 0 ? '' : `tsc failed:\n${stdout}${stderr}`
}
