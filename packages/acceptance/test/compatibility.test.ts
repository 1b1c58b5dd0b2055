// A deploy replaces one process at a time, so every release must work with today's build.
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { buildOf } from './compatibility/builds.js'
import { testOneWayCalls, testTwoWayCalls } from './compatibility/calls.js'
import { expectQuiet, startEnd } from './compatibility/ends.js'
import { testJobs } from './compatibility/jobs.js'
import { buildReleases, packagesOf, RELEASES } from './compatibility/releases.js'
import { testRefusedStreams, testStreams } from './compatibility/streams.js'
import { testIgnoredTrackedJobs, testNewerJobs, testTrackedJobs } from './compatibility/tracked-jobs.js'
import { packages } from './workspace.js'

await buildReleases()
const today = buildOf(packages)

describe.each(RELEASES)('release $commit', ({ commit }) => {
  const released = packagesOf(commit)
  const release = buildOf(released)
  const among = (...kinds) => kinds.filter((kind) => released.some(({ name }) => name === `@asir/${kind}`))
  // Streams, tracked jobs and schedules came with the second.
  const isFirst = commit === RELEASES[0].commit

  describe.each([
    ["its caller and today's server", { caller: release, server: today }],
    ["today's caller and its server", { caller: today, server: release }],
  ])('%s', (_, builds) => {
    testTwoWayCalls(builds, among('tcp', 'http', 'ws', 'zmq'))
    testOneWayCalls(builds)
    testJobs(builds, among('beanstalk', 'resque', 'postgres', 'file'))
    if (!isFirst) {
      testStreams(builds, ['tcp', 'http', 'ws'])
      testTrackedJobs(builds, ['resque', 'postgres', 'file'])
    }

    test.each(['open', 'openThread'])('a pool exchanges rows and bytes with its worker: %s', async (open) => {
      const caller = await startEnd(builds.caller, 'subprocess')
      await caller.ask(open, join(builds.server, 'worker.mjs'))
      expect(await caller.ask('swapRows', 64)).toBe('intact')
      await expectQuiet(caller)
    })
  })

  if (isFirst) {
    testRefusedStreams({ release, today }, ['tcp', 'http'])
    testIgnoredTrackedJobs({ release, today }, ['resque', 'file'])
  } else testNewerJobs({ release, today }, ['resque', 'postgres', 'file'])
})
