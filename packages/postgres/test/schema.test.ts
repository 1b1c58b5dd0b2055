import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { rejection, runCode } from '@asir/test-support'
import { expect, onTestFinished, test, vi } from 'vitest'
import { postgres, schemaSql } from '../src/index.js'
import { connect, sharedServer, sql } from './server.js'
import { NEVER, NONE, setUp, times } from './work.js'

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

/** The SQL that releases have run. */
const migrations = [1, 2].map((version) =>
  readFileSync(new URL(`versions/${version}.sql`, import.meta.url), 'utf8'),
)

const CATALOGUE = `
  select concat_ws(' ', relname, reloptions, attnum, attname, atttypid::regtype, attnotnull, attcollation) as line
  from pg_class join pg_attribute on attrelid = pg_class.oid where relnamespace = 'asir'::regnamespace and attnum > 0
  union all select indexdef from pg_indexes where schemaname = 'asir'
  union all select pg_get_functiondef(oid) from pg_proc where pronamespace = 'asir'::regnamespace
  union all select concat(version, obj_description(tableoid, 'pg_class')) from asir.asir_version order by line`

test("a release's schema becomes the same as a new one, and keeps its version", async () => {
  const [fresh, upgraded] = await times(2, () => server.database())
  await sql(upgraded, migrations.join(''))
  await Promise.all([fresh, upgraded].map((url) => setUp(url).work.add(1)))
  expect(await sql(upgraded, CATALOGUE)).toEqual(await sql(fresh, CATALOGUE))
  expect(await sql(upgraded, 'select * from asir.asir_version')).toEqual([{ version: 2 }])
})

test('the functions change only with their revision', () => {
  const functions = schemaSql({ from: 2 })
  const digest = createHash('sha256').update(functions).digest('hex').slice(0, 12)
  expect([/revision \d+/.exec(functions)[0], digest]).toEqual(['revision 3', '07618e822187'])
})

test('functions of a later revision stay', async () => {
  const url = await server.database()
  await sql(url, `${schemaSql()} comment on table asir.asir_version is 'revision 99'`)
  const before = await sql(url, CATALOGUE)
  await setUp(url).work.add(1)
  expect(await sql(url, CATALOGUE)).toEqual(before)
})

test("without migrate, a release's functions go on working, with one warning", async () => {
  const url = await server.database()
  await sql(url, migrations.join('').replaceAll(/\basir(?=[".])/g, 'old'))
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { work, startWorker, jobs } = setUp(url, { schema: 'old', migrate: false })
  await startWorker()
  expect(await (await work.$job({ group: 'a' }).add(1)).result()).toBe(1)
  const job = await work.$job({ delay: NEVER }).add(2)
  expect([await job.cancel(), await jobs.queue.retry(job.id), await job.result()]).toEqual([true, 1, 2])
  expect(await jobs.queue.remove(job.id)).toBe(1)
  for (const newer of [
    work.$job({ debounce: { key: 1, wait: 1 } }).add(1),
    jobs.queue.group('a').pause(),
  ].map(rejection))
    expect(await newer).toMatchObject({
      code: 'invalid',
      message: expect.stringContaining('schemaSql({ from: 2 })'),
    })
  expect(await jobs.queue.schedules()).toEqual([])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('schemaSql({ from: 2 })')]])
})

test('a role gets on the tables of a new revision what it has on the jobs', async () => {
  const url = await server.database()
  const grants = `create role early login; grant usage on schema asir to early;
    grant all on all tables in schema asir to early; grant all on all sequences in schema asir to early;`
  await sql(url, migrations.join('') + grants + schemaSql({ from: 2 }))
  const { work, jobs, startWorker } = setUp(url.replace('postgres@', 'early@'), { migrate: false })
  await (await work.$job({ id: 'a' }).add(1)).cancel()
  await work.$job({ id: 'a' }).add(2)
  expect(await jobs.queue.remove('a')).toBe(1)
  await startWorker()
  expect(await (await work.$job({ group: 'a', debounce: { key: 1, wait: 0 } }).add(3)).result()).toBe(3)
})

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
