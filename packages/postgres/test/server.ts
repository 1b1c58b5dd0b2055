import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'
import { afterAll, onTestFinished } from 'vitest'
import { postgres } from '../src/index.js'

export async function sql(url, text, values?) {
  const db = new pg.Client(url)
  await db.connect()
  return (await db.query(text, values).finally(() => db.end())).rows
}

/** A client of the test's own, which ends with the test. */
export async function connect(url) {
  const db = new pg.Client(url)
  db.on('error', () => {})
  await db.connect()
  onTestFinished(() => db.end())
  return db
}

/** One server for a file's tests. */
export async function sharedServer(args: string[] = []) {
  const dir = mkdtempSync(join(tmpdir(), 'asir-'))
  const broker = postgres('postgres://postgres@127.0.0.1:0/postgres')
  let conduit = await broker.startConduit({ dir, args })
  const url = String(broker.address)
  afterAll(async () => {
    await conduit.stop()
    rmSync(dir, { recursive: true })
  })
  return {
    url,
    sql: (text, values?) => sql(url, text, values),
    async restart() {
      await conduit.stop()
      conduit = await broker.startConduit({ dir, args })
    },
    /** The address of an empty database. */
    async database(options = '') {
      const name = `db_${randomUUID().slice(0, 8)}`
      await sql(url, `create database ${name} ${options}`)
      return url.replace(/postgres$/, name)
    },
  }
}
