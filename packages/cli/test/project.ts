import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { start, tempDir } from '@asir/test-support'
import { onTestFinished } from 'vitest'

export const BIN = join(import.meta.dirname, '../bin/asir.js')

const PACKAGES = {
  beanstalk: 'beanstalk',
  file: 'file',
  http: 'http',
  postgres: 'postgres',
  resque: 'resque',
  sign: 'coder-sign',
  tcp: 'tcp',
  yaml: 'coder-yaml',
}

/** Only what `code` calls, because every command loads the config, and all of these take a second to load. */
const importsFor = (code) =>
  Object.entries(PACKAGES)
    .filter(([name]) => code.includes(`${name}(`))
    .map(([name, from]) => `import { ${name} } from '@asir/${from}'\n`)
    .join('')

const PRELUDE = `
import { appendFileSync, existsSync, watch } from 'node:fs'
import { chain, currentCall, json, service, Terminate } from '@asir/core'

const note = (text) => appendFileSync('notes', text + '\\n')
const Work = service('Work', {
  echo: (...values) => values,
  async *each(...items) {
    yield* items
    if (items.length > 2) throw new RangeError('too many')
  },
  who: () => ({ pid: process.pid, title: process.title }),
  note,
  log: (value) => currentCall().job.log(value),
  fragile(text) {
    if (!existsSync('mended')) throw new RangeError('broken\\n\\x1b[2J')
    note(text)
  },
  hold: () => new Promise((resolve) => {
    watch('.', () => existsSync('go') && resolve('released'))
    note('holding')
  }),
  spin() {
    note('spinning')
    for (;;);
  },
  raise(text) {
    throw new Error(text)
  },
  crash(text) {
    console.log(text.replaceAll('\\n', ''))
    Promise.reject(new Error(text))
  },
  quit() {
    throw new Terminate()
  },
})
`

/** A user's project in a folder of its own, whose config is `settings` with the service Work. */
export function project(settings, name = 'asir.config.mjs') {
  const dir = tempDir()
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(dir, 'node_modules'))
  const write = (file, text = '') => writeFileSync(join(dir, file), text)
  write(name, `${importsFor(settings)}${PRELUDE}\nexport default { services: [Work], ${settings} }`)
  const launch = (words, options) =>
    start(process.execPath, [BIN, ...(Array.isArray(words) ? words : words.split(' '))], {
      cwd: dir,
      ...options,
    })
  const asir = (words, options) => launch(words, options).ended
  const json = async (words) => JSON.parse((await asir(`${words} --json`)).stdout)
  onTestFinished(() => {
    for (const file of readdirSync(dir, { recursive: false }).filter((entry) =>
      /^(\.asir|pids)$/.test(entry),
    )) {
      for (const pidFile of readdirSync(join(dir, file)).filter((entry) => entry.endsWith('.pid'))) {
        // Each supervisor that `start` made leads its own process group.
        if (existsSync(join(dir, file, `${pidFile}.lock`)))
          killGroup(Number(readFileSync(join(dir, file, pidFile), 'utf8')))
      }
    }
  })
  const notes = () =>
    existsSync(join(dir, 'notes')) ? readFileSync(join(dir, 'notes'), 'utf8').trim().split('\n') : []
  return { dir, asir, launch, json, write, notes }
}

export function killGroup(pid) {
  if (isAlive(-pid)) process.kill(-pid, 'SIGKILL')
}

export function isAlive(pid) {
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}
