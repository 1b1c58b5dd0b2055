import { join } from 'node:path'
import { client, serve, service } from '@asir/core'
import { closeAfter, tempDir } from '@asir/test-support'
import { expect, test, vi } from 'vitest'
import { file } from '../../src/index.js'

const disk = vi.hoisted(() => ({ claims: 0 }))

// The disk is full for the second and third claims that are written.
vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>()
  function appendFileSync(file, text) {
    if (text.includes('"state":"running"') && [2, 3].includes(++disk.claims))
      throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' })
    fs.appendFileSync(file, text)
  }
  return { ...fs, appendFileSync }
})

test('a disk that fills up in the middle of a claim strands no job', async () => {
  const transport = closeAfter(file(join(tempDir(), 'jobs.log')))
  const Work = service('Work', { echo: (value) => value })
  const jobs = await Promise.all([1, 2, 3].map((value) => client(Work, transport).$job().echo(value)))
  closeAfter(await serve(transport, [Work], { concurrency: 8, onError() {} }))
  expect(await Promise.all(jobs.map((job) => job.result()))).toEqual([1, 2, 3])
  expect(disk.claims).toBe(5)
})
