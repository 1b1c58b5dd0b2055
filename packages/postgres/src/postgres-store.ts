import { checkOptions, type DedupeStore, OPTION_NAMES } from '@asir/core'
import { defineStore, type StoreOptions } from '@asir/core/driver'
import { type Connection, connector } from './connection/connector.js'
import { identifier, keyOf } from './names.js'
import { fromStored, toStored } from './steps/setup.js'
import { DATABASE_OPTIONS, type DatabaseOptions, openTarget, type PostgresTarget } from './target.js'

/** The options of `postgresStore`. */
export interface PostgresStoreOptions extends DatabaseOptions, StoreOptions {}

/** What `postgresStore` gives: a store for `dedupe` that all workers share. */
export interface PostgresStore extends DedupeStore {
  close(): Promise<void>
}

/** The swaps that go in one commit, and what those that were refused found. */
interface Batch {
  readonly swaps: string[]
  readonly others: Promise<Map<number, string>>
  bytes: number
}

const MOST_BYTES = 2 ** 20

/** A store for `dedupe` that many workers share. While PostgreSQL is down, calls fail with `unavailable` and do not run. */
export function postgresStore(target: PostgresTarget, options: PostgresStoreOptions = {}): PostgresStore {
  checkOptions('postgresStore', options, { ...OPTION_NAMES.connection, ...DATABASE_OPTIONS, lease: 1 })
  const database = openTarget(target, options)
  const gathering = new WeakMap<Connection, Batch>()
  const sending = new WeakMap<Connection, Promise<unknown>>()

  function nextBatch(connection: Connection): Batch {
    const send = async (): Promise<Map<number, string>> => {
      if (gathering.get(connection) === batch) gathering.delete(connection)
      const statement = `select * from ${identifier(database.schema.name)}.swap($1::json)`
      const rows = await connection.query(statement, [`[${batch.swaps}]`])
      return new Map(rows.map(({ number, other }) => [Number(number), fromStored(other).toString()]))
    }
    const batch: Batch = {
      swaps: [],
      bytes: 0,
      others: Promise.resolve(sending.get(connection)).then(send, send),
    }
    gathering.set(connection, batch)
    sending.set(connection, batch.others)
    return batch
  }

  return defineStore<Connection>(
    {
      ...connector(database),
      address: database.label,
      async swap(connection, key, expected, value, ttl) {
        const open = gathering.get(connection)
        const batch = open && open.bytes < MOST_BYTES ? open : nextBatch(connection)
        const place = batch.swaps.length
        batch.swaps.push(
          JSON.stringify({
            place,
            key: keyOf(key),
            expected: toStored(expected),
            value: toStored(value),
            ttl,
          }),
        )
        batch.bytes += value.length
        return (await batch.others).get(place) ?? null
      },
    },
    { ...options, connectTimeout: database.connectTimeout },
  )
}
