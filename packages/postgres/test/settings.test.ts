import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import net from 'node:net'
import { join } from 'node:path'
import { certificates, closeAfter, collector, rejection, tempDir } from '@asir/test-support'
import pg from 'pg'
import { expect, onTestFinished, test, vi } from 'vitest'
import { readSettings } from '../src/address/address.js'
import { postgres, postgresStore, schemaSql } from '../src/index.js'
import { VERSION } from '../src/schema/migrations.js'
import { connect, sharedServer, sql } from './server.js'
import { NEVER, NONE, setUp } from './work.js'

const server = await sharedServer(['-c', 'max_prepared_transactions=2'])
const { port } = new URL(server.url)
const keys = await certificates()
// An ErrorResponse without fields.
const REFUSAL = Buffer.from('450000000500', 'hex')
const PATIENT = { connectTimeout: 25_000 }
const counts = (target, options = {}) =>
  closeAfter(postgres(target, { ...PATIENT, ...options })).queue.counts()
const homes = async (url) =>
  (await sql(url, "select schemaname from pg_tables where tablename = 'asir_version' order by 1")).map(
    (row) => row.schemaname,
  )

/** A server that answers each connection's first message with `answer`, and notes all that comes after. */
async function fakeServer(answer?: Buffer) {
  const ended = collector()
  const fake = net.createServer((socket) => {
    const chunks = []
    socket.on('error', () => {})
    socket.on('data', (chunk) => chunks.push(chunk) === 1 && answer && socket.write(answer))
    socket.on('close', () => ended.add(Buffer.concat(chunks).toString('latin1')))
  })
  await once(fake.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void fake.close())
  return { port: fake.address().port, ended }
}

test("Prisma's ?schema=public keeps the tables apart, in a transaction and in a store too", async () => {
  const url = await server.database()
  const db = await connect(url)
  await db.query('create table jobs (title text)')
  const { within } = setUp(`${url}?schema=public`, PATIENT)
  await db.query('begin')
  await within(db).add(1)
  await db.query('commit')
  const store = closeAfter(postgresStore(`${url}?schema=public`, PATIENT))
  await (await store.claim('key', new AbortController().signal)).remember({ result: 1 }, 60_000)
  expect(await homes(url)).toEqual(['asir'])
})

test('a queue that is in public already stays there, and shares its channels', async () => {
  const url = await server.database()
  await sql(url, schemaSql({ schema: 'public' }))
  const { work, open, startWorker, seen } = setUp(`${url}?schema=public`, { ...PATIENT, poll: NEVER })
  await startWorker({}, open({ schema: 'public' }, url))
  await work.add(1)
  expect([await seen.until(1), await homes(url)]).toEqual([[1], ['public']])
})

test("another schema in the address is used, unless it holds the application's tables", async () => {
  const url = await server.database()
  await sql(url, 'create schema shop; create table shop.orders (id int)')
  await expect(counts(`${url}?schema=shop`)).rejects.toThrow(/"shop" holds other tables, such as "orders"/)
  await counts(`${url}?schema=own`)
  await counts(url, { schema: 'shop' })
  await counts(`${url}?schema=shop`)
  expect(await homes(url)).toEqual(['own', 'shop'])
})

test.each([
  ['Prisma 7', { code: 'P2010', meta: { driverAdapterError: { cause: { originalCode: '40001' } } } }],
  ['Prisma 6', { code: 'P2010', meta: { code: '40001', message: 'no' } }],
  ['a write conflict', { code: 'P2034' }],
  ['Sequelize', { original: { severity: 'ERROR', code: '40001' } }],
  ['TypeORM', { driverError: { severity: 'ERROR', code: '40001' } }],
])("within finds the server's code in the error of %s", async (_, fields) => {
  const query = () => Promise.reject(Object.assign(new Error('failed'), fields))
  expect(await rejection(setUp(server.url).within({ query }).add(1))).toMatchObject({
    code: 'invalid',
    cause: { code: '40001' },
  })
})

test('within makes a schema again that has gone, while another connection is open', async () => {
  const { within, jobs } = setUp(server.url, { ...PATIENT, schema: 'dropped' })
  const db = await connect(server.url)
  await jobs.queue.counts()
  await db.query('drop schema dropped cascade')
  await db.query('begin')
  await within(db).add(1)
  await db.query('commit')
  expect(await jobs.queue.counts()).toEqual({ ...NONE, ready: 1 })
})

test('without listen, a transaction that has a job can be prepared', async () => {
  const { within, jobs } = setUp(server.url, { ...PATIENT, listen: false })
  const db = await connect(server.url)
  await db.query('begin')
  await within(db).add(1)
  await db.query("prepare transaction 'both'")
  await db.query("commit prepared 'both'")
  expect(await jobs.queue.counts()).toEqual({ ...NONE, ready: 1 })
})

test('pg.defaults.binary changes nothing', async () => {
  pg.defaults.binary = true
  onTestFinished(() => {
    pg.defaults.binary = false
  })
  const { work, within, jobs } = setUp(server.url, PATIENT)
  const db = await connect(server.url)
  await work.add(1)
  await db.query('begin')
  await within(db).add(2)
  await db.query('commit')
  expect(await jobs.queue.counts()).toEqual({ ...NONE, ready: 2 })
})

test('an emptied version table gets its row back, from a new connection or a running worker', async () => {
  const options = { ...PATIENT, schema: 'emptied' }
  const versions = () => server.sql('select version from emptied.asir_version')
  await counts(server.url, options)
  await server.sql('delete from emptied.asir_version')
  await counts(server.url, { ...options, migrate: false })
  expect(await versions()).toEqual([{ version: VERSION }])

  const { work, startWorker, seen } = setUp(server.url, options)
  await startWorker()
  await server.sql('delete from emptied.asir_version')
  await expect.poll(versions, { timeout: 25_000 }).toEqual([{ version: VERSION }])
  await work.add(1)
  expect(await seen.until(1)).toEqual([1])
})

test('of several hosts, those that are down or read-only are passed over', async () => {
  const { port: down } = await fakeServer(REFUSAL)
  const address = `postgres://postgres@127.0.0.1:${down},127.0.0.1:${port}/postgres`
  const listed = `postgres://postgres@/?dbname=postgres&host=127.0.0.1,127.0.0.1&port=${down},${port}`
  expect([postgres(address).address, postgres(listed).address]).toEqual([address, address])
  for (const target of [address, listed, new pg.Pool({ connectionString: address })])
    expect(await counts(target)).toEqual(NONE)
  const readOnly = { pg: { options: '-c default_transaction_read_only=on' } }
  await expect(counts(address, readOnly)).rejects.toThrow(/no host can be used.*read-only/)
  await expect(counts(`${server.url}?target_session_attrs=primary`, readOnly)).rejects.toThrow('read-only')
})

test('a silent host is given up in time to try the next', async () => {
  const [first, second] = [await fakeServer(), await fakeServer(REFUSAL)]
  // The spare hosts only lengthen the whole wait, so that a slow machine reaches the second.
  const hosts = [first, ...Array(100).fill(second)].map((fake) => `127.0.0.1:${fake.port}`)
  await rejection(counts(`postgres://me@${hosts}/app`, { connectTimeout: 100 }))
  await second.ended.until(1)
  expect(await first.ended.until(1)).toHaveLength(1)
})

test("the option ssl joins the address's, and channel_binding=require binds or fails", async () => {
  // The server writes the files itself, so that they are its own whoever runs it.
  const [{ data_directory: dir }] = await server.sql('show data_directory')
  for (const [name, text] of Object.entries({ crt: keys.server.cert, key: keys.server.key }))
    await server.sql(
      `copy (select unnest(string_to_array(${pg.escapeLiteral(text.replaceAll('\r', ''))}, chr(10))))
      to program 'umask 077; cat > ${dir}/server.${name}'`,
    )
  await server.sql("create role bound superuser login password 'sesame'")
  await server.sql(
    `copy (values ('host all bound all scram-sha-256'), ('host all all all trust')) to '${dir}/pg_hba.conf'`,
  )
  await server.sql('alter system set ssl = on')
  await server.restart()

  const trusting = { pg: { ssl: { ca: keys.server.cert } } }
  const url = `${server.url}?sslmode=verify-full`
  expect(await counts(url, trusting)).toEqual(NONE)
  expect(await counts(new pg.Pool({ connectionString: url }), trusting)).toEqual(NONE)
  await expect(counts(url, { pg: { ssl: { rejectUnauthorized: false } } })).rejects.toThrow('self')

  const bound = (address) => `${address.replace('postgres@', 'bound:sesame@')}&channel_binding=require`
  expect(await counts(bound(url), trusting)).toEqual(NONE)
  await expect(counts(bound(`${server.url}?sslmode=disable`), trusting)).rejects.toThrow(/binding.*no TLS/)
  await expect(counts(`${url}&channel_binding=require`, trusting)).rejects.toThrow(/binding.*without SCRAM/)
  expect(await counts(`${url}&channel_binding=prefer`, trusting)).toEqual(NONE)
})

test.each([
  ['cleartext', '520000000800000003'],
  ['MD5', '520000000c0000000501020304'],
])('channel_binding=require sends no %s password', async (_, request) => {
  const fake = await fakeServer(Buffer.from(request, 'hex'))
  await expect(
    counts(`postgres://me:sesame@127.0.0.1:${fake.port}/app?channel_binding=require`),
  ).rejects.toThrow('channel_binding is require')
  expect((await fake.ended.until(1))[0]).not.toMatch(/sesame|md5/)
})

test("libpq's and Prisma's parameters become pg's settings", () => {
  const read = (query, ssl?) => readSettings(`postgres://127.0.0.1/app?${query}`, { ssl }, ssl)
  const file = join(tempDir(), 'ca')
  writeFileSync(file, 'named')
  const hidden = Object.defineProperty({ ca: 'given' }, 'key', { value: 'key' })
  expect(read(`sslrootcert=${file}&sslpassword=open`, hidden).config.ssl).toEqual({
    ca: 'named',
    key: 'key',
    passphrase: 'open',
  })
  expect(read('sslrootcert=system').config.ssl).toEqual({})
  expect(read(`sslaccept=strict&sslcert=${file}`).config.ssl).toEqual({
    ca: 'named',
    rejectUnauthorized: true,
  })
  expect(read('sslaccept=accept_invalid_certs', true).config.ssl).toEqual({ rejectUnauthorized: false })
  expect(read('connect_timeout=7&pgbouncer=true')).toMatchObject({ connectTimeout: 7000, isPooled: true })
  expect(readSettings('', { connectionTimeoutMillis: 900 }, undefined)).toMatchObject({
    connectTimeout: 900,
    config: { connectionTimeoutMillis: 0 },
  })
  vi.stubEnv('PGCHANNELBINDING', 'require')
  onTestFinished(() => void vi.unstubAllEnvs())
  expect(read('').needsBinding).toBe(true)
})

test.each([
  'sslcrl=list',
  'require_auth=scram-sha-256',
  'gssencmode=require',
  'service=app',
  'target_session_attrs=standby',
  'channel_binding=maybe',
  'connect_timeout=soon',
])('%s is refused by name', (parameter) => {
  const connectionString = `${server.url}?${parameter}`
  for (const target of [connectionString, new pg.Pool({ connectionString })])
    expect(() => postgres(target)).toThrow(`cannot use ${parameter.split('=')[0]}=`)
})

test('an unknown parameter is warned of, and a harmless one is not', () => {
  const spies = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error'), vi.spyOn(process, 'emitWarning')]
  for (const spy of spies) spy.mockImplementation(() => {})
  onTestFinished(() => void vi.restoreAllMocks())
  postgres(`${server.url}?connection_limit=5&gssencmode=disable&ssl_mode=require`)
  expect(spies.flatMap((spy) => spy.mock.calls.map(String))).toEqual([
    expect.stringMatching(/"ssl_mode".*`sslmode`/),
  ])
})

test('settings that contradict each other are refused by name', () => {
  const url = 'postgres://postgres@127.0.0.1/app'
  expect(() => postgres(`${url}?requiressl=1&ssl=false`)).toThrow('requiressl')
  expect(() => postgres(`${url}?sslmode=requre`)).toThrow('sslmode')
  expect(() => postgres(url, { pg: { connectionString: `${url}2` } })).toThrow('connectionString')
})
