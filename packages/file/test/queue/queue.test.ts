import { appendFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { client, remote, serve, service } from '@asir/core'
import { closeAfter, collector, startCode, tempDir } from '@asir/test-support'
import { expect, test } from 'vitest'
import { file, replay } from '../../src/index.js'

function queue(options) {
  const path = join(tempDir(), 'jobs.log')
  const transport = file(path, options)
  const [seen, errors] = [collector(), collector()]
  const Jobs = service('Jobs', {
    run(value) {
      seen.add(value)
      if (value === 'throw') throw new Error('refused\n# asir_payload_size: 1')
    },
  })
  const start = async () => closeAfter(await serve(transport, [Jobs], { onError: errors.add }))
  return { path, transport, seen, errors, Jobs, start, jobs: client(remote('Jobs'), transport) }
}

test('goes on where it stopped, and keeps a delayed job meanwhile', async () => {
  const { jobs, seen, start, transport } = queue()
  await Promise.all([jobs.$with({ delay: 86_400_000 }).run('tomorrow'), jobs.run(1)])
  expect(await transport.queue.counts()).toEqual({ ready: 1, delayed: 1, running: 0, failed: 0 })
  const first = await start()
  await seen.until(1)
  await first.close()
  await jobs.run(2)
  const second = await start()
  expect(await seen.until(2)).toEqual([1, 2])
  await second.close()
  expect(await transport.queue.counts()).toEqual({ ready: 0, delayed: 1, running: 0, failed: 0 })
})

test('counts a delayed job as delayed once it has been read ahead', async () => {
  const { jobs, seen, transport } = queue()
  await Promise.all([jobs.run('busy'), jobs.$with({ delay: 86_400_000 }).run('tomorrow')])
  const Busy = service('Jobs', { run: () => new Promise(seen.add) })
  closeAfter(await serve(transport, [Busy], { grace: 0 }))
  await seen.until(1)
  expect(await transport.queue.counts()).toEqual({ ready: 0, delayed: 1, running: 1, failed: 0 })
})

test('refuses a second consumer, and after SIGKILL runs the job that the first had', async () => {
  const { path, jobs, seen, start } = queue()
  await Promise.all([1, 2].map(jobs.run))
  const child = startCode(`import { serve, service } from '@asir/core'; import { file } from '@asir/file'
    await serve(file(${JSON.stringify(path)}), [service('Jobs', { run: () => new Promise(() => console.log('running')) })])`)
  await child.line()
  await expect(start()).rejects.toThrow('another consumer')
  await child.kill()
  appendFileSync(`${path}.checkpoint`, '{"done":')
  await start()
  expect(await seen.until(2)).toEqual([1, 2])
})

test('sets a failed job aside in a log that replays, and damage too', async () => {
  const { path, jobs, seen, start, Jobs, transport } = queue({ attempts: 2, backoff: { delay: 1 } })
  const server = await start()
  appendFileSync(path, '# asir_payload_size: 9999\n{"torn')
  await jobs.run('throw')
  await seen.until(2)
  await server.close()
  expect(await transport.queue.listFailed()).toMatchObject([
    { error: expect.stringContaining('no end') },
    { error: expect.stringContaining('Error: refused'), message: { arguments: ['throw'] } },
  ])
  expect(readFileSync(`${path}.failed`, 'utf8')).toContain('"throw"')
  await replay(`${path}.failed`, [Jobs], { onError() {} })
  expect(seen.items).toHaveLength(3)
})

test('runs a log that was saved with CR line ends, and names Windows-1252', async () => {
  const { path, jobs, seen, errors, start, transport } = queue()
  for (const value of ['Zoë', 'saved']) await jobs.run(value)
  writeFileSync(path, readFileSync(path, 'utf8').replaceAll('\n', '\r'), 'latin1')
  await jobs.run('appended')
  const server = await start()
  expect(await seen.until(2)).toEqual(['saved', 'appended'])
  await server.close()
  expect(errors.items).toMatchObject([{ message: expect.stringContaining('Windows-1252') }])
  expect(await transport.queue.counts()).toMatchObject({ ready: 0, failed: 1 })
})

test('refuses a checkpoint that it cannot read', async () => {
  const { path, start } = queue()
  writeFileSync(`${path}.checkpoint`, '{"version":2}\n')
  await expect(start()).rejects.toThrow('format version 2')
})
