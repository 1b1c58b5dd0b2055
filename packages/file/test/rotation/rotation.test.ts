import {
  copyFileSync,
  existsSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { client, remote } from '@asir/core'
import { tempDir } from '@asir/test-support'
import { describe, expect, test } from 'vitest'
import { file } from '../../src/index.js'
import { compress, copyAndTruncate, moveInto, queue } from '../rotating.js'

describe('rotation', () => {
  test.each([
    ['renaming', renameSync],
    ['copying and truncating', copyAndTruncate],
    ['removing', (path) => rmSync(path)],
  ])('by %s, under a running consumer', async (_, rotate) => {
    const { path, jobs, seen, start } = queue()
    await start()
    for (const round of [1, 2, 3]) {
      await jobs.run(round)
      await seen.until(round)
      rotate(path, `${path}.${round}`)
    }
    await jobs.run(4)
    expect(await seen.until(4)).toEqual([1, 2, 3, 4])
  })

  test.each([
    ['renaming', renameSync],
    ['copying and truncating', copyAndTruncate],
  ])('by %s, twice while it is stopped', async (_, rotate) => {
    const { path, jobs, seen, start } = queue()
    const first = await start()
    await jobs.run(1)
    await seen.until(1)
    await first.close()
    for (const round of [2, 3]) {
      await jobs.run(round)
      rotate(path, `${path}.${round}`)
    }
    await jobs.run(4)
    await start()
    expect(await seen.until(4)).toEqual([1, 2, 3, 4])
  })

  test('while writers are busy loses nothing', async () => {
    const { path, jobs, seen, start } = queue()
    await start()
    const writer = async (name) => {
      for (let index = 0; index < 300; index++) {
        await client(remote('Jobs'), file(path)).run(`${name}${index}`)
        if (name === 'a' && index % 30 === 0) renameSync(path, `${path}.${index}`)
      }
    }
    await Promise.all([...'abc'].map(writer))
    await jobs.run('last')
    expect(new Set(await seen.until((items) => items.at(-1) === 'last')).size).toBe(901)
  })
})

describe.each([
  ['numbers', renameSync, (n) => `jobs.log.${9 - n}`],
  ['ISO times', renameSync, (n) => `jobs.log.2026-01-31T0${n}:00:00Z`],
  ['a kept extension', renameSync, (n) => `jobs-2026010${n}.log`],
  ['any name', renameSync, (n) => `archive-${'zyxw'[n]}`],
  ['copytruncate', copyAndTruncate, (n) => `jobs.log.${n}`],
  ['compress', compress, (n) => `jobs.log.${n}`],
  ['olddir', moveInto, (n) => `old/jobs.log.${n}`],
])('with %s', (_, rotate, name) => {
  test.each(['before the first start', 'while it is down'])(
    'every log is read once, in order: %s',
    async (when) => {
      const { path, beside, jobs, errors, drain } = queue()
      if (when === 'while it is down') await drain()
      for (const n of [0, 1, 2]) {
        await jobs.run(n)
        rotate(path, beside(name(n)))
        // Times that run backwards.
        if (existsSync(beside(name(n)))) utimesSync(beside(name(n)), 9 - n, 9 - n)
      }
      await jobs.run(3)
      expect([await drain(), await drain(), errors.items]).toEqual([[0, 1, 2, 3], [], []])
    },
  )
})

test('a long log is resumed in its middle after it was compressed, and not read again', async () => {
  const { path, jobs, errors, drain } = queue()
  const send = async (from) => {
    const values = Array.from({ length: 300 }, (_, n) => `${from + n}`.padEnd(900, '.'))
    await Promise.all(values.map((value) => jobs.run(value)))
    return values
  }
  await send(0)
  await drain()
  const rest = await send(300)
  compress(path, `${path}.1`)
  expect(await drain()).toEqual(rest)
  compress(path, `${path}.2`)
  expect([await drain(), errors.items]).toEqual([[], []])
})

test('a log that is gone is reported once, holds up no other, and is read when it comes back', async () => {
  const { path, jobs, errors, drain, start, seen } = queue()
  const elsewhere = join(tempDir(), 'jobs.log.2')
  await drain()
  for (const [n, to] of [`${path}.3`, elsewhere, `${path}.1`].entries()) {
    renameSync(path, to)
    await jobs.run(n)
  }
  rmSync(`${path}.3`)
  expect([await drain(), await drain()]).toEqual([[1, 2], []])
  expect(errors.items).toEqual([
    expect.stringContaining('no rotated copy'),
    expect.stringContaining('cannot find 1 '),
  ])
  await start()
  await jobs.run('running')
  await seen.until((items) => items.includes('running'))
  renameSync(elsewhere, `${path}.2`)
  expect((await seen.until((items) => items.includes(0))).slice(-2)).toEqual(['running', 0])
})

test('rotatedDir names a folder elsewhere', async () => {
  const rotatedDir = tempDir()
  const { path, jobs, errors, drain } = queue({ rotatedDir })
  await jobs.run(1)
  renameSync(path, join(rotatedDir, 'jobs.log.1'))
  expect([await drain(), errors.items]).toEqual([[1], []])
})

test.each([
  ['another compression', () => Buffer.from('fd377a585a000004', 'hex'), 'not by gzip'],
  ['a gzip file that is cut short', (bytes) => gzipSync(bytes).subarray(0, 30), 'unexpected end'],
  ['UTF-16', (bytes) => Buffer.from(`\ufeff${bytes}`, 'utf16le'), 'UTF-16'],
])('%s is reported, and later jobs run', async (_, spoil, cause) => {
  const { path, jobs, errors, drain } = queue()
  await jobs.run(1)
  writeFileSync(`${path}.1`, spoil(readFileSync(path)))
  rmSync(path)
  await jobs.run(2)
  expect(await drain()).toEqual([2])
  expect(errors.items[0]).toMatch(new RegExp(`jobs.log.1.*${cause}`))
})

test.each([
  ['jobs.log', ['jobs.2.log', 'jobs.log.2', 'jobs.log-20260131', 'jobs', 'tenant/jobs.log']],
  ['jobs', ['jobs-1', 'jobs.2', 'jobs.log']],
])('%s takes nothing from other queues, backups or failed jobs', async (name, others) => {
  const { path, beside, jobs, errors, drain } = queue({}, join(tempDir(), name))
  await jobs.run('throw')
  await drain()
  copyFileSync(path, `${path}.20260101`)
  await jobs.run(1)
  copyFileSync(path, `${path}.bak`)
  copyFileSync(`${path}.failed`, `${path}.failed.1`)
  copyFileSync(path, beside('staging.log'))
  await queue({}, beside('staging.log')).jobs.run('theirs')
  renameSync(path, `${path}.1`)
  for (const other of others) {
    const neighbour = queue({}, beside(other))
    await neighbour.jobs.run('theirs')
    renameSync(neighbour.path, `${neighbour.path}.7`)
    await neighbour.jobs.run('theirs')
  }
  await jobs.run(2)
  copyFileSync(path, `${path}.0`)
  expect([await drain(), await drain()]).toEqual([[1, 2], []])
  expect(errors.items.filter((text) => text !== 'refused' && !text.includes('cannot tell'))).toEqual([])
  for (const other of others) expect(await queue({}, beside(other)).drain()).toEqual(['theirs', 'theirs'])
})

test('a file that has the inode of an empty log is not taken for it', async () => {
  const { path, beside, jobs, start, drain, transport } = queue()
  const server = await start()
  await expect.poll(() => readFileSync(`${path}.checkpoint`, 'utf8')).toContain('place')
  await server.close()
  renameSync(path, beside('jobs.2.log'))
  await queue({}, beside('jobs.2.log')).jobs.run('theirs')
  await jobs.run(1)
  expect([(await transport.queue.counts()).ready, await drain()]).toEqual([1, [1]])
})

test('a retried job that begins a second file runs again', async () => {
  const { path, jobs, drain, transport } = queue()
  await jobs.run('throw')
  await drain()
  copyAndTruncate(path, `${path}.2`)
  await transport.queue.retryFailed((await transport.queue.listFailed())[0].id)
  copyAndTruncate(path, `${path}.1`)
  expect(await drain()).toEqual(['throw'])
})

test('the rotation list is as private as the log', async () => {
  const { path, jobs } = queue()
  await jobs.run(1)
  expect(statSync(`${path}.rotations`).mode & 0o777).toBe(0o600)
})

test.each([
  ['renaming', renameSync],
  ['copying and truncating', copyAndTruncate],
])(
  'logrotate by %s, with delaycompress, loses and repeats nothing while the worker restarts',
  async (_, rotate) => {
    const { path, jobs, seen, errors, start } = queue()
    const values = Array.from({ length: 400 }, (_, value) => value)
    let restarted = start()
    for (const value of values) {
      await jobs.run(value)
      if (value % 70 === 0) restarted = restarted.then((server) => server.close()).then(start)
      if (value % 20 > 0) continue
      for (let n = value / 20; n >= 2; n--) renameSync(`${path}.${n}.gz`, `${path}.${n + 1}.gz`)
      if (value > 0) compress(`${path}.1`, `${path}.2`)
      rotate(path, `${path}.1`)
    }
    await restarted
    expect([(await seen.until(values.length)).toSorted((a, b) => a - b), errors.items]).toEqual([values, []])
  },
)
