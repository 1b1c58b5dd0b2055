import { join } from 'node:path'
import { client, serve, service } from '@asir/core'
import { closeAfter, collector, tempDir } from '@asir/test-support'
import { expect, onTestFinished, test, vi } from 'vitest'
import { file } from '../../src/index.js'

const DAY = 86_400_000

test('delayed jobs run once fake time has moved by exactly their delay', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const [transport, seen] = [closeAfter(file(join(tempDir(), 'jobs.log'))), collector()]
  const Work = service('Work', { note: seen.add })
  const work = client(Work, transport)
  await Promise.all([work.$with({ delay: DAY }).note('plain'), work.$job({ delay: DAY }).note('tracked')])
  await work.note('now')
  closeAfter(await serve(transport, [Work]))
  await seen.until(1)
  vi.advanceTimersByTime(DAY)
  expect((await seen.until(3)).sort()).toEqual(['now', 'plain', 'tracked'])
})
