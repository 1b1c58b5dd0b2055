import { copyFileSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { broadcast, client, json, remote } from '@asir/core'
import { describe, expect, test } from 'vitest'
import { file } from '../../src/index.js'
import { compress, copyAndTruncate, queue } from '../rotating.js'

const plain = { coder: { ...json(), sequential: true } }
const ROTATIONS = [
  ['renaming', renameSync],
  ['copying and truncating', copyAndTruncate],
  ['compressing', compress],
]
const resend = (transport, value = 'x') =>
  transport.send({
    receiver: 'Jobs',
    selector: 'run',
    arguments: [value],
    identifier: 'one',
    timestamp: new Date(0),
  })
const doubt = (name) => expect.stringMatching(new RegExp(`cannot tell whether \\S*${name}`))

describe.each(ROTATIONS)('one message begins each generation, rotated by %s', (_, rotate) => {
  async function generations(made, ...rests) {
    for (const [index, rest] of rests.entries()) {
      await resend(made.transport)
      for (const value of rest) await made.jobs.run(value)
      rotate(made.path, `${made.path}.${index + 1}`)
    }
    return made
  }

  test('all are read', async () => {
    const { jobs, errors, drain } = await generations(queue(), ['a'], ['bbbbbbbb', 'c'], ['e'], [])
    await jobs.run('d')
    expect([(await drain()).join(), await drain(), errors.items]).toEqual([
      'x,a,x,bbbbbbbb,c,x,e,x,d',
      [],
      [],
    ])
  })

  test('a running consumer reads all, though they differ only in their stamps', async () => {
    const { path, transport, seen, errors, start } = queue()
    // As after a first rotation, so that every file is stamped.
    writeFileSync(`${path}.rotations`, '')
    await start()
    await resend(transport, 'x'.repeat(400))
    const text = readFileSync(path, 'utf8')
    for (const round of [1, 2, 3]) {
      await seen.until(round)
      rotate(path, `${path}.${round}`)
      // At once, so that the consumer never sees the log empty.
      writeFileSync(path, text.replace(/(?<=^# log: )\w{24}/, `${round}`.repeat(24)))
    }
    expect([(await seen.until(4)).length, errors.items]).toEqual([4, []])
  })

  test('without stamps, one is read and the others are reported', async () => {
    const { errors, drain } = await generations(queue(plain), ['a'], ['bbbbbbbb', 'c'], ['e'], [])
    expect(await drain()).toEqual(
      expect.toBeOneOf([
        ['x', 'a'],
        ['x', 'bbbbbbbb', 'c'],
        ['x', 'e'],
      ]),
    )
    expect(errors.items).toEqual(Array(3).fill(doubt('jobs.log')))
  })

  test('without stamps, a shorter one is reported after the first was read and removed', async () => {
    const made = queue(plain)
    await resend(made.transport)
    await made.jobs.run('aaaaaaaa')
    await made.drain()
    renameSync(made.path, `${made.path}.9`)
    await made.drain()
    renameSync(made.path, `${made.path}.8`)
    rmSync(`${made.path}.9`)
    await generations(made, ['b'])
    expect([await made.drain(), made.errors.items]).toEqual([[], [doubt('jobs.log.1')]])
  })
})

describe.each([
  ['with stamps', undefined],
  ['without stamps', plain],
])('a broadcast begins two logs, %s', (_, options) => {
  async function rotatedTogether(name) {
    const mine = queue(options)
    const audit = queue(options, mine.beside(name))
    await client(remote('Jobs'), broadcast([mine.transport, audit.transport])).run('both')
    await mine.jobs.run('mine')
    for (const value of ['theirs', 'theirs too']) await audit.jobs.run(value)
    for (const { path } of [mine, audit]) renameSync(path, `${path}.1`)
    return { mine, audit }
  }

  test.each(['jobs.log.audit', 'jobs-audit.log', 'audit.log'])('each reads its own: %s', async (name) => {
    const { mine, audit } = await rotatedTogether(name)
    expect([await mine.drain(), await mine.drain(), mine.errors.items]).toEqual([['both', 'mine'], [], []])
    expect([await audit.drain(), audit.errors.items]).toEqual([['both', 'theirs', 'theirs too'], []])
  })

  test("the other's does not stand in for one that is gone", async () => {
    const { mine } = await rotatedTogether('jobs.log.audit')
    rmSync(`${mine.path}.1`)
    expect([await mine.drain(), mine.errors.items]).toEqual([[], [expect.stringContaining('cannot find 1')]])
  })

  test("the other's is reported if that keeps no list", async () => {
    const { mine, audit } = await rotatedTogether('jobs.log.audit')
    rmSync(`${audit.path}.rotations`)
    expect([await mine.drain(), mine.errors.items]).toEqual([['both', 'mine'], [doubt('audit')]])
  })

  test('a backup is neither read again nor reported', async () => {
    const { path, jobs, errors, drain } = queue(options)
    await jobs.run(1)
    copyFileSync(path, `${path}.bak`)
    await jobs.run(2)
    compress(path, `${path}.1`)
    expect([await drain(), await drain(), errors.items]).toEqual([[1, 2], [], []])
  })
})

test('without stamps, a rotation that begins as the live log does is not run at each start', async () => {
  const { path, transport, jobs, seen, start } = queue(plain)
  await resend(transport)
  await jobs.run('a')
  renameSync(path, `${path}.1`)
  await resend(transport)
  const server = await start()
  expect(await seen.until(3)).toEqual(['x', 'a', 'x'])
  await server.close()
  expect((await transport.queue.counts()).ready).toBe(0)
})

test('writers that race to begin a file agree on its identity', async () => {
  const { path, errors, drain } = queue()
  for (const round of [1, 2]) {
    await Promise.all(Array.from({ length: 8 }, () => resend(file(path))))
    copyAndTruncate(path, `${path}.${round}`)
  }
  expect(new Set(readFileSync(`${path}.rotations`, 'utf8').trim().split('\n')).size).toBe(2)
  expect([(await drain()).length, errors.items]).toEqual([16, []])
})

test('a later file has one stamp whatever its name, and a first or a file under a Ruby coder has none', async () => {
  const ruby = queue(plain)
  const stamped = queue({}, ruby.beside('é\n# asir_payload_size: 1'))
  for (const { jobs, path } of [ruby, stamped]) {
    await jobs.run(0)
    expect(readFileSync(path, 'utf8')).toMatch(/^# asir_payload_size/)
    rmSync(path)
    for (const value of [1, 2]) await jobs.run(value)
  }
  const frames = '(# asir_payload_size: \\d+\n.*\n# asir_payload_end\n){2}$'
  expect(readFileSync(ruby.path, 'utf8')).toMatch(new RegExp(`^${frames}`))
  expect(readFileSync(stamped.path, 'utf8')).toMatch(new RegExp(`^# log: \\S+ %C3%A9%0A%23\\S+\n${frames}`))
})
