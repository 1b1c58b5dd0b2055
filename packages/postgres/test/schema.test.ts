import { readFileSync } from 'node:fs'
import { rejection, runCode } from '@asir/test-support'
import { expect, test } from 'vitest'
import { postgres, schemaSql } from '../src/index.js'
import { connect, sharedServer, sql } from './server.js'
import { NONE, setUp, times } from './work.js'

const server = await sharedServer()

test('ten processes that start on an empty database make the schema once', { timeout: 60_000 }, async () => {
  const url = await server.database()
  // They wait here, so that all begin at the same moment.
  const gate = await connect(url)
  await gate.query('select pg_advisory_lock(1)')
  const ended = times(10, () =>
    runCode(`
      import pg from 'pg'
      import { client, remote } from '@asir/core'
      import { postgres } from '@asir/postgres'
      const gate = new pg.Client('${url}')
      await gate.connect()
      await gate.query('select pg_advisory_lock_shared(1)')
      await client(remote('Work'), postgres('${url}', { connectTimeout: 30000 })).add(1)
      await gate.end()`),
  )
  const waiting = async () => (await gate.query('select from pg_locks where not granted')).rowCount
  await expect.poll(waiting, { timeout: 50_000 }).toBe(10)
  await gate.query('select pg_advisory_unlock(1)')
  expect(await ended).toEqual(Array(10).fill({ code: 0, stdout: '', stderr: '' }))
  expect(await postgres(url).queue.counts()).toEqual({ ...NONE, ready: 10 })
  expect(await sql(url, 'select * from asir.asir_version')).toEqual([{ version: 2 }])
})

test('a team runs the SQL itself, and its application needs no right to change the schema', async () => {
  const url = await server.database()
  await sql(url, 'create role app login')
  const { work, within, startWorker, jobs } = setUp(url.replace('postgres@', 'app@'), {
    migrate: false,
    reply: true,
    rate: { max: 100, per: 100 },
  })
  expect(await rejection(work.add(1))).toMatchObject({
    code: 'invalid',
    message: expect.stringContaining('is not made'),
  })
  const unallowed = setUp(url.replace('postgres@', 'app@'))
  expect((await rejection(unallowed.work.add(1))).message).toMatch(
    /cannot make the schema.*permission denied/,
  )

  const [, grants] = /```sql\n(grant[^`]*)```/.exec(
    readFileSync(new URL('../README.md', import.meta.url), 'utf8'),
  )
  await sql(url, jobs.schemaSql() + grants)
  await startWorker()
  const db = await connect(url.replace('postgres@', 'app@'))
  await db.query('begin')
  const job = await within(db).$job({ group: 'a' }).add('tracked')
  await db.query('commit')
  expect([await job.result(), await work.add('plain')]).toEqual(['tracked', 'plain'])
})

test('a newer schema is refused by name, also by a worker that is running', async () => {
  const url = await server.database()
  const { work, startWorker, errors } = setUp(url, { schema: 'later', lease: 400 })
  await startWorker()
  await sql(url, 'update later.asir_version set version = 99')
  const refusal = {
    code: 'invalid',
    message: expect.stringMatching(/schema "later" has version 99.*upgrade the package/),
  }
  expect(await rejection(work.add(1))).toMatchObject({ ...refusal, mayHaveRun: false })
  expect(await rejection(startWorker())).toMatchObject(refusal)
  expect((await errors.until(1))[0]).toMatchObject(refusal)
})

test('a schema that has gone is made again', async () => {
  const url = await server.database()
  const { work, startWorker, seen, jobs } = setUp(url)
  await startWorker()
  await work.add('before')
  await expect.poll(jobs.queue.counts).toEqual(NONE)
  // Dropping it would lock its tables one by one, and could deadlock with the worker.
  await sql(url, 'alter schema asir rename to gone')
  await expect.poll(() => rejection(work.add('after'))).toEqual({ resolvedWith: undefined })
  expect(await seen.until(2)).toEqual(['before', 'after'])
})

test("a schema that holds somebody's own table of the same name is left as it is", async () => {
  const url = await server.database()
  await sql(url, 'create table jobs as select 1 as mine')
  expect((await rejection(setUp(url, { schema: 'public' }).work.add(1))).message).toContain(
    '"jobs" already exists',
  )
  expect(await sql(url, "select relname from pg_class where relnamespace = 'public'::regnamespace")).toEqual([
    { relname: 'jobs' },
  ])
})

const migrations = schemaSql()
  .replace(/.*\n/, '')
  .split(/(?<=set version = \d+;\n)/)

test.each(migrations.map((text, from) => [from + 1, text]))(
  'migration %i never changes',
  async (version, text) => {
    await expect(text).toMatchFileSnapshot(`versions/${version}.sql`)
  },
)

test('an older schema is upgraded by the SQL from its version, or else refused by name', async () => {
  const url = await server.database()
  await sql(url, migrations[0])
  const { work, jobs } = setUp(url, { migrate: false })
  expect((await rejection(work.add(1))).message).toMatch(/has version 1.*schemaSql\({ from: 1 }\)/)
  await sql(url, jobs.schemaSql({ from: 1 }))
  expect(await work.add(1)).toBeUndefined()
})

test.each([
  [{ schema: 'x'.repeat(64) }, 'schema must be'],
  [{ schema: 'pg_mine' }, 'reserves'],
  [{ schema: 'a\0b' }, 'schema must be'],
  [{ queue: '' }, 'queue must be'],
  [{ queue: ['a', 'b'] }, 'queue must be'],
  [{ listen: 'no' }, 'listen must be'],
  [{ poll: -1 }, 'poll'],
])('%j is refused', (options, text) => {
  expect(() => postgres(server.url, options)).toThrow(text)
})

test('SQL from a version that does not exist is refused', () => {
  expect(() => schemaSql({ from: 3 })).toThrow('from must be a version between 0 and 2')
})
