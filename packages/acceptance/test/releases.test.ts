import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { tempDir } from '@asir/test-support'
import { describe, expect, test } from 'vitest'
import { buildRelease, buildReleases, checkoutOf, RELEASES } from './compatibility/releases.js'
import { output, ROOT } from './workspace.js'

test('a release that is cached is not built again, and so needs no history', {
  timeout: 120_000,
}, async () => {
  await buildReleases()
  for (const release of RELEASES) {
    buildRelease(release, { repository: tempDir() })
    expect(existsSync(join(checkoutOf(release.commit), 'packages/core/dist/index.js'))).toBe(true)
  }
})

describe('a release that is missing from history fails, says to fetch it, and leaves nothing in the cache', () => {
  function expectAdvice({ commit }, repository) {
    const cache = tempDir()
    expect(() => buildRelease({ commit }, { repository, cache })).toThrow(
      new RegExp(`release ${commit} from git history .*Fetch the full history.*fetch-depth: 0`, 's'),
    )
    expect(readdirSync(cache)).toEqual([])
  }

  test('in a shallow clone', async () => {
    const clone = tempDir()
    await output(clone, 'git', 'clone', '--depth=1', '--no-checkout', pathToFileURL(ROOT).href, '.')
    expectAdvice(RELEASES[0], clone)
  })

  test('in a folder without history', () => expectAdvice(RELEASES[0], tempDir()))

  test('for an unknown commit', () => expectAdvice({ commit: 'f'.repeat(40) }, ROOT))
})
