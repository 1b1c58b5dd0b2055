import { AsirError } from '@asir/core'
import type { Enlisting, NewJob, Visit } from '@asir/core/driver'
import { type Connection, lacksAdditions, NO_SCHEMA } from '../connection/connector.js'
import { isBusy, notifyEmbedded } from '../connection/embedded-link.js'
import { asRefusal, IN_FAILED_TRANSACTION, type Query, type Row, sqlState } from '../connection/link.js'
import { keyOf } from '../names.js'
import { ADDITIONS_REVISION } from '../schema/functions.js'
import { prepareSchema, stateOf, VERSION, versionOf } from '../schema/migrations.js'
import type { Queryable } from '../target.js'
import { isDebounced, replacedIds, storing } from './rows.js'
import { type Setup, toStored } from './setup.js'

// A rollback to a savepoint takes this count back, and so shows like the end of the transaction.
const STEP = `coalesce(nullif(current_setting('asir.step', true), ''), '0')::int`
const MARK = `select txid_current()::text as xid, set_config('asir.step', (${STEP} + 1)::text, true) as step`

const NOT_OPEN =
  'within() found no open transaction, so no job was stored; give it the client that ran begin, and await the call before the commit'

function queryOn(transaction: Queryable): Query {
  if (typeof transaction.query !== 'function') {
    const text =
      'within() takes an object with query(text, values); the README of @asir/postgres shows one for Prisma, Drizzle and Kysely'
    throw new AsirError('invalid', text)
  }
  return async (text, values = []) => {
    try {
      const result = await transaction.query(text, values.map(String))
      const rows: unknown = Array.isArray(result) ? result : (result as { rows?: unknown } | undefined)?.rows
      if (Array.isArray(rows)) return rows as Row[]
    } catch (cause) {
      throw asRefusal(cause)
    }
    throw new AsirError(
      'invalid',
      'the query() of the transaction that within() was given must resolve with { rows }',
    )
  }
}

/** A job is written only if the transaction that was open at its call still is. */
export function enlisting(setup: Setup): Enlisting<Connection, Queryable> {
  const { database, queue } = setup
  const { embedded } = database
  let isPrepared = false
  let hasAdditions = false

  /** On a server, another connection makes the schema, so that no rollback undoes it. A PGlite has no other. */
  async function prepare(query: Query, withConnection: Visit<Connection>): Promise<void> {
    if (embedded) return void (await prepareSchema(query, database.schema.name, database.migrates))
    // Asked in the transaction first, since a pooler may have no other connection to give.
    await database.schema.settle(query)
    const { name } = database.schema
    // The other connection may have been open since before the schema went.
    if (!isPrepared && (await versionOf(query, name)) !== VERSION)
      await withConnection((connection) => prepareSchema(connection.query, name, database.migrates))
    isPrepared = true
  }

  /** A call of a function that is missing would end the caller's transaction. */
  async function needAdditions(query: Query, withConnection: Visit<Connection>, what: string): Promise<void> {
    hasAdditions ||= (await stateOf(query, database.schema.name)).revision >= ADDITIONS_REVISION
    // A new connection replaces older functions, where it may.
    hasAdditions ||= !embedded && (await withConnection((connection) => connection.hasAdditions))
    if (!hasAdditions) throw lacksAdditions(what)
  }

  async function isOpen(query: Query, withConnection: Visit<Connection>, xid: string): Promise<boolean> {
    if (!embedded) {
      const open = `select where txid_status($1::bigint) = 'in progress'`
      return (await withConnection((connection) => connection.query(open, [xid]))).length > 0
    }
    if (!isBusy(embedded)) return false
    return query('select where txid_current_if_assigned()::text = $1', [xid]).then(
      (rows) => rows.length > 0,
      (error) => sqlState(error) === IN_FAILED_TRANSACTION,
    )
  }

  return {
    async enlist(transaction, withConnection) {
      const query = queryOn(transaction)
      const [mark] = await query(MARK)
      const [xid, step] = [String(mark?.xid), String(mark?.step)]

      /** Gives what the call gave, as text. Its parameters are the queue and `value`. */
      async function inTransaction(call: string, value: string): Promise<Row[string] | undefined> {
        // A transaction that has notified cannot be prepared.
        const channel = database.listen === false ? [] : [setup.workChannel]
        const wake =
          channel.length > 0 ? `, ${setup.schema}.call_workers($1::text, $5::text)::text as called` : ''
        const [row] = await query(
          `select ${call}::text as stored${wake}
            where txid_current_if_assigned()::text = $3::text and ${STEP} >= $4::text::int`,
          [queue, value, xid, step, ...channel],
        ).catch((error) => {
          if (NO_SCHEMA.test(sqlState(error))) [isPrepared, hasAdditions] = [false, false]
          throw error
        })
        if (!row) throw new AsirError('invalid', NOT_OPEN)
        if (embedded) notifyEmbedded(embedded, [[setup.workChannel, queue]])
        return row.stored
      }

      async function store(jobs: readonly NewJob[]): Promise<unknown[]> {
        if (jobs.length === 0) return []
        const { call, rows } = storing(setup, jobs)
        return replacedIds(jobs, await inTransaction(call, rows))
      }

      return {
        isOpen: () => isOpen(query, withConnection, xid),
        async post(id, event) {
          await prepare(query, withConnection)
          await needAdditions(query, withConnection, 'workflows')
          const call = `${setup.schema}.post_letter($1::text, $2::text::json->>0, $2::text::json->>1)`
          return (await inTransaction(call, JSON.stringify([keyOf(id), toStored(event)]))) === 'true'
        },
        async put(jobs) {
          await prepare(query, withConnection)
          const debounced = jobs.filter(isDebounced)
          if (debounced.length > 0) await needAdditions(query, withConnection, 'debounce')
          await store(jobs.filter((job) => !isDebounced(job)))
          const ids = await store(debounced)
          return jobs.map((job) => (isDebounced(job) ? ids.shift() : undefined))
        },
      }
    },
  }
}
