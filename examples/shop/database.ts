import { postgres } from '@asir/postgres'
import { PGlite } from '@electric-sql/pglite'
import pg from 'pg'

export interface Db {
  query<Row extends object>(text: string, values?: unknown[]): Promise<{ rows: Row[] }>
}

// Without an address, the database lives in this process's memory.
const { DATABASE_URL: connectionString } = process.env
const database = connectionString ? new pg.Pool({ connectionString }) : new PGlite()

export const db: Db = database
export const jobs = postgres(database, { queue: 'mail', attempts: 5 })

export async function transaction<Value>(work: (tx: Db) => Promise<Value>): Promise<Value> {
  if (database instanceof PGlite) return database.transaction(work)
  const tx = await database.connect()
  try {
    await tx.query('begin')
    const value = await work(tx)
    await tx.query('commit')
    return value
  } catch (error) {
    await tx.query('rollback')
    throw error
  } finally {
    tx.release()
  }
}

await db.query('create table if not exists stock as select 3 as teapots')
await db.query(`create table if not exists orders (
  id serial primary key, email text not null, quantity int not null, address text not null,
  placed_at timestamptz not null default now()
)`)
