import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

const PAGE = `import { client, remote } from '@asir/core'
  import { http } from '@asir/http'
  globalThis.api = client(remote('Api'), http('/api'))`

/** The files that a page fetches at once, and those that it fetches only for a stream, a Blob or FormData. */
async function bundle(options) {
  const stdin = { contents: PAGE, resolveDir: import.meta.dirname }
  const settings = { stdin, bundle: true, splitting: true, format: 'esm', outdir: 'out', write: false }
  const { outputFiles } = await build({ ...settings, ...options })
  const texts = (later) =>
    outputFiles.filter(({ path }) => path.includes('fetch-streams') === later).map(({ text }) => text)
  return { first: texts(false), later: texts(true) }
}

const gzipped = (texts) => texts.reduce((size, text) => size + gzipSync(text).length, 0)

test("a page's client over HTTP is at most 13 kB, minified and gzipped, and its streams 4 kB more", async () => {
  const { first, later } = await bundle({ minify: true })
  expect([first.length, later.length]).toEqual([1, 1])
  expect(gzipped(first)).toBeLessThanOrEqual(13_000)
  expect(gzipped(later)).toBeLessThanOrEqual(4000)
})

test('a development build has the checks and advice that a production build leaves out', async () => {
  const [development, production] = await Promise.all(
    [false, true].map(async (minify) => (await bundle({ minify })).first.join()),
  )
  for (const words of ['is not a call option', 'has no option', 'await it first', 'travelsAsJson'])
    expect([words, development.includes(words), production.includes(words)]).toEqual([words, true, false])
})

test.each([true, false])(
  "a page's client over ws is one file of at most 20 kB, with splitting %s",
  async (splitting) => {
    const stdin = { contents: PAGE.replaceAll('http', 'ws'), resolveDir: import.meta.dirname }
    const { first, later } = await bundle({ stdin, splitting, minify: true })
    expect([first.length, later.length]).toEqual([1, 0])
    expect(gzipped(first)).toBeLessThanOrEqual(20_000)
  },
)
