// No public API reaches a journal or a guarded write, so these tests call each driver's steps. The packages are loaded
// from their sources, so that the mock sees the drivers that they give to core.
import { randomUUID } from 'node:crypto'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { client, serve, service } from '@asir/core'
import { closeAfter, collector, tempDir } from '@asir/test-support'
import { Redis } from 'ioredis'
import pg from 'pg'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { file } from '../../file/src/index.js'
import { postgres } from '../../postgres/src/index.js'
import { resque } from '../../resque/src/index.js'
import { memoryQueue } from '../../testing/src/memory/memory-queue.js'

const seen = vi.hoisted(() => ({ drivers: new WeakMap(), guarded: [] }))

vi.mock('@asir/core/driver', async (original) => {
  const real = await original()
  return {
    ...real,
    defineQueue(given, options) {
      const driver = Object.create(given)
      const transport = real.defineQueue(driver, options)
      seen.drivers.set(transport, driver)
      return transport
    },
    changeByRules(steps) {
      seen.guarded.push(steps)
      return real.changeByRules(steps)
    },
  }
})

vi.setConfig({ testTimeout: 60_000 })

const DAY = 86_400_000
const FIXTURES = join(import.meta.dirname, '../fixtures/journals')
const [redis, database] = [
  resque('redis://127.0.0.1:0'),
  postgres('postgres://postgres@127.0.0.1:0/postgres'),
]
for (const conduit of await Promise.all([redis.startConduit(), database.startConduit()]))
  afterAll(conduit.stop)

const until = (read) => expect.poll(read, { timeout: 40_000 })

async function sql(text, values?) {
  const db = new pg.Client(database.address)
  await db.connect()
  return (await db.query(text, values).finally(() => db.end())).rows
}

/** Each gives a function that makes transports to one new queue. */
const QUEUES = {
  resque:
    (queue = randomUUID()) =>
    (options) =>
      resque(redis.address, { queue, ...options }),
  postgres:
    (queue = randomUUID()) =>
    (options) =>
      postgres(database.address, { queue, ...options }),
  file:
    (dir = tempDir()) =>
    () =>
      file(join(dir, 'jobs.log')),
  memoryQueue: () => memoryQueue().connect,
}

async function setUp(create) {
  const transport = closeAfter(create())
  const [driver, guarded] = [seen.drivers.get(transport), seen.guarded.at(-1)]
  const signal = new AbortController().signal
  const connection = await driver.connect({ purpose: 'operate', signal, lost() {}, heard() {} })
  onTestFinished(() => driver.disconnect(connection))
  const [claims, runs] = [collector(), collector()]
  const Work = service('Work', {
    hold: () => new Promise((resolve, reject) => runs.add({ resolve, reject })),
  })

  /** `steps` replace those of the worker's driver. */
  async function start(options = { lease: DAY }, steps = {}) {
    const worker = create(options)
    const own = seen.drivers.get(worker)
    const { claim } = own
    Object.assign(own, steps, {
      async claim(...given) {
        const jobs = await claim(...given)
        for (const job of jobs) claims.add(job)
        return jobs
      },
    })
    return closeAfter(await serve(worker, [Work], { concurrency: 8, grace: 0, onError() {} }))
  }

  const { journal } = driver.jobs
  return {
    start,
    queue: transport.queue,
    send: (options) => client(Work, transport).$job(options).hold(),
    /** The nth run, from 1, with its claim. */
    run: async (nth) => ({ ...(await runs.until(nth))[nth - 1], claim: claims.items[nth - 1] }),
    append: (...entries) =>
      journal.append(
        connection,
        entries.map(([{ claim }, entry]) => ({ job: claim, entries: [entry] })),
      ),
    read: async (id, encoding = 'utf8') =>
      (await journal.read(connection, id)).map((entry) => Buffer.from(entry).toString(encoding)),
    record: async (id) => (await guarded.read(connection, [id], false))[0],
    write: async (write) => (await guarded.write(connection, [write]))[0],
  }
}

describe.each(Object.keys(QUEUES))('%s', (name) => {
  test("keeps each job's entries in order, and their bytes", async () => {
    const { start, send, run, append, read } = await setUp(QUEUES[name]())
    await start()
    await send({ id: 'a' })
    const a = await run(1)
    await send({ id: 'b' })
    const b = await run(2)
    expect([await read('a'), await read('unknown')]).toEqual([[], []])
    // More than a job's file holds before it is rewritten.
    const texts = Array.from({ length: 70 }, (_, at) => `é😀\n${at}`)
    const entries = [[b, new Uint8Array([0, 255])], ...texts.map((text) => [a, text]), [b, '']]
    expect(await append(...entries)).toEqual(entries.map(() => true))
    expect([await read('a'), await read('b', 'hex')]).toEqual([texts, ['00ff', '']])
  })

  test('lets only the current claim append, and keeps the entries of earlier runs', async () => {
    const { start, send, run, append, read, queue } = await setUp(QUEUES[name]())
    await start()
    const job = await send({ id: 'a', attempts: 2, backoff: { delay: 0 } })
    const first = await run(1)
    await append([first, 'first'])
    first.reject(new Error('again'))
    const second = await run(2)
    expect(await append([first, 'stale'], [second, 'second'])).toEqual([false, true])
    await job.cancel()
    expect(await append([second, 'cancelled'])).toEqual([false])
    await queue.retry('a')
    const third = await run(3)
    expect(await append([second, 'before the retry'], [third, 'third'])).toEqual([false, true])
    third.resolve()
    await job.result()
    expect([await append([third, 'ended']), await read('a')]).toEqual([[false], ['first', 'second', 'third']])
  })

  test('appends nothing under a claim that has lapsed', async () => {
    const { start, send, run, append, read } = await setUp(QUEUES[name]())
    const job = await send({ id: 'a' })
    const dying = await start({ lease: 500 }, { settle() {} })
    const first = await run(1)
    await dying.close()
    await start({ lease: 4000 })
    await until(async () => (await job.status()).crashes).toBeGreaterThan(first.claim.crashes)
    expect([await append([first, 'lapsed']), await read('a')]).toEqual([[false], []])
  })

  test.each([
    ['is removed', DAY, ({ queue }) => queue.remove('a')],
    [
      'gives up its id',
      DAY,
      ({ queue, send }) => queue.cancel('a').then(() => send({ id: 'a', delay: DAY })),
    ],
    ['expires', 1, ({ queue }) => queue.cancel('a')],
  ])('drops the journal of a job that %s', async (_, keep, end) => {
    const rig = await setUp(QUEUES[name]())
    await rig.start()
    await rig.send({ id: 'a', keep })
    const first = await rig.run(1)
    expect(await rig.append([first, 'entry'])).toEqual([true])
    await end(rig)
    await until(() => rig.read('a')).toEqual([])
    await rig.send({ id: 'a', delay: DAY })
    expect([await rig.append([first, 'late']), await rig.read('a')]).toEqual([[false], []])
    if (name === 'postgres')
      expect(await sql('select from asir.asir_journal where job = $1', [first.claim.seq])).toEqual([])
  })

  test('makes a guarded write only to a job that is as it was read', async () => {
    const { send, record, write } = await setUp(QUEUES[name]())
    await send({ id: 'a', delay: DAY })
    const { stamp } = await record('a')
    const guard = { id: 'a', stamp, retries: 0, states: ['delayed'] }
    const changes = () => ({ state: 'ready', dueAt: undefined, failures: 3 })
    for (const other of [{ id: 'b' }, { stamp: `${stamp}0` }, { retries: 1 }, { states: ['ready', 'done'] }])
      expect([await write({ ...guard, ...other, changes }), await write({ ...guard, ...other })]).toEqual([
        false,
        false,
      ])
    expect([await write({ ...guard, changes }), await write(guard)]).toEqual([true, false])
    expect(await record('a')).toMatchObject({ stamp, state: 'ready', failures: 3, dueAt: undefined })
    const later = (now) => ({ state: 'delayed', dueAt: now + DAY })
    expect(await write({ ...guard, states: ['ready'], changes: later })).toBe(true)
    expect([await write(guard), await record('a')]).toEqual([true, undefined])
  })
})

test.each([
  ["a worker's sweep", "select asir.change($1, 'cancel', '[\"a\"]')", 'select asir.sweep($1)'],
  ["an earlier release's remove", "select asir.change($1, 'remove', '[\"a\"]')", 'select $1::text'],
])("%s deletes a journal's rows in PostgreSQL", async (_, ...statements) => {
  const queue = randomUUID()
  const { start, send, run, append } = await setUp(QUEUES.postgres(queue))
  await start()
  await send({ id: 'a', keep: 1 })
  const first = await run(1)
  expect(await append([first, 'entry'])).toEqual([true])
  await until(async () => {
    for (const statement of statements) await sql(statement, [queue])
    return sql('select from asir.asir_journal where job = $1', [first.claim.seq])
  }).toEqual([])
})

test('the journals in fixtures/journals are read', async () => {
  const dir = tempDir()
  cpSync(FIXTURES, dir, { recursive: true })
  const queues = [QUEUES.resque('fixture'), QUEUES.postgres('fixture'), QUEUES.file(dir)]
  const rigs = await Promise.all(queues.map(setUp))
  await sql(readFileSync(join(FIXTURES, 'postgres.sql'), 'utf8'))
  const own = new Redis(redis.address)
  await own.call(...JSON.parse(readFileSync(join(FIXTURES, 'redis.jsonl'), 'utf8')))
  own.disconnect()
  for (const { read } of rigs) expect(await read('kept', 'latin1')).toEqual(['first', '\0\xff'])
})
