import { join } from 'node:path'
import { zlib } from '@asir/coder-zlib'
import { base64, chain } from '@asir/core'
import { start } from '@asir/test-support'
import { marshal, rubyJson, rubySign, rubyXml, rubyYaml } from '../src/index.js'

const STEPS = {
  yaml: rubyYaml,
  xml: rubyXml,
  json: rubyJson,
  marshal,
  zlib,
  base64,
  sign: () => rubySign({ secret: 'abc123' }),
}

/** The coder that the peer calls by this name, such as `marshal+zlib`. */
export const coderNamed = (name) => chain(...name.split('+').map((step) => STEPS[step]()))

export function startRuby(coder, code, ...args) {
  const env = { CODER: coder, LC_ALL: 'C.UTF-8', no_proxy: '127.0.0.1' }
  return start('ruby', ['-EUTF-8', '-r', join(import.meta.dirname, 'peer.rb'), '-e', code, ...args], { env })
}

export async function runRuby(coder, code, ...args) {
  const { code: status, stdout, stderr } = await startRuby(coder, code, ...args).ended
  if (status !== 0) throw new Error(stderr)
  return stdout.trim()
}
