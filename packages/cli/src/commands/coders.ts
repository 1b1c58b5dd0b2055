import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { base64, type Coder, chain, json, type Payload } from '@asir/core'
import { readLog } from '@asir/core/node'
import type { Project } from '../config/project.js'
import { UsageError, unknownName } from '../errors.js'

type AnyCoder = Coder<unknown, Payload>

/** Each exports a function of that name. They are loaded from the user's project, which has installed what it uses. */
const PACKAGES = new Map([
  ['yaml', '@asir/coder-yaml'],
  ['xml', '@asir/coder-xml'],
  ['msgpack', '@asir/coder-msgpack'],
  ['zlib', '@asir/coder-zlib'],
  ['rubyYaml', '@asir/ruby'],
  ['marshal', '@asir/ruby'],
])
const BUILT_IN = new Map<string, () => unknown>(Object.entries({ json, base64 }))

const BEGINNINGS: readonly (readonly [RegExp, string])[] = [
  [/^\s*--- !ruby/, 'rubyYaml'],
  [/^\s*(version|receiver):/, 'yaml'],
  [/^\s*</, 'xml'],
  [/^..o:.ASIR::/s, 'marshal'],
  [/^.\xa7version/s, 'msgpack'],
]

const FRAMES_TO_GUESS_BY = 20

async function named(name: string, project: Project | undefined): Promise<unknown> {
  const configured = project?.config.coders ?? {}
  if (Object.hasOwn(configured, name)) return configured[name]
  const builtIn = BUILT_IN.get(name)
  if (builtIn) return builtIn()
  const source = PACKAGES.get(name)
  if (!source)
    throw unknownName('coder', name, [...Object.keys(configured), ...BUILT_IN.keys(), ...PACKAGES.keys()])
  let path: string
  try {
    path = createRequire(project?.file ?? resolve('index.js')).resolve(source)
  } catch {
    throw new UsageError(`the coder ${name} is not installed here; add ${source} to this project`)
  }
  return (await import(pathToFileURL(path).href))[name]()
}

async function guessName(log: string): Promise<string> {
  let seen = 0
  for await (const { payload, message } of readLog(log)) {
    // A damaged frame comes with its header. One that shows no coder must not decide for the rest.
    const start = Buffer.from(payload.subarray(0, 300))
      .toString('latin1')
      .replace(/^# asir_payload_size: .*(\r?\n|\r)/, '')
    const name = BEGINNINGS.find(([pattern]) => pattern.test(start))?.[1]
    if (name) return name
    if (message || ++seen === FRAMES_TO_GUESS_BY) break
  }
  return 'json'
}

/** The coder for `--coder`, such as `msgpack+zlib`. Without that, the one that the log seems to be in. */
export async function coderFor(
  log: string,
  names: string | undefined,
  project: Project | undefined,
): Promise<AnyCoder> {
  const links = await Promise.all(
    (names ?? (await guessName(log))).split('+').map((name) => named(name, project)),
  )
  return chain(...(links as [AnyCoder]))
}
