import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

const PAGE = `import { client, remote } from '@asir/core'
  import { http } from '@asir/http'
  globalThis.api = client(remote('Api'), http('/api'))`

async function bundle(options) {
  const stdin = { contents: PAGE, resolveDir: import.meta.dirname }
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false, ...options })
  return outputFiles[0].text
}

test("a page's client over HTTP is at most 12 kB, minified and gzipped", async () => {
  expect(gzipSync(await bundle({ minify: true })).length).toBeLessThanOrEqual(12_000)
})

test('a development build has the checks and advice that a production build leaves out', async () => {
  const [development, production] = [await bundle({ minify: false }), await bundle({ minify: true })]
  for (const words of ['is not a call option', 'has no option', 'await it first', 'travelsAsJson'])
    expect([words, development.includes(words), production.includes(words)]).toEqual([words, true, false])
})
