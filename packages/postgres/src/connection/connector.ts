import { AsirError, endsWithin } from '@asir/core'
import type { ConnectionEvents, Connector } from '@asir/core/driver'
import { ADDITIONS_REVISION } from '../schema/functions.js'
import { prepareSchema, VERSION } from '../schema/migrations.js'
import type { Database } from '../target.js'
import { type Link, type Query, sqlState } from './link.js'
import { type Notifier, notifier } from './notifier.js'

/** A link to a database whose schema is ready. */
export interface Connection
  extends Notifier,
    Pick<Link, 'query' | 'listen' | 'ping'>,
    Pick<ConnectionEvents, 'lost'> {
  /** Aborts when it is closed. */
  readonly closed: AbortSignal
  /** False if the schema had older functions as it was opened. */
  readonly hasAdditions: boolean
  close(): Promise<void>
}

const DEADLOCK = '40P01'
const MOST_DEADLOCKS = 5
/** The schema, or a table or function of it, has gone. */
export const NO_SCHEMA = /^(3F000|42P01|42883)$/
const READ_ONLY = '25006'
const LAST_NOTICES = 250

export const lacksAdditions = (what: string): AsirError =>
  new AsirError(
    'invalid',
    `the schema's functions are too old for ${what}; run the SQL of schemaSql({ from: ${VERSION} })`,
  )

export function needAdditions({ hasAdditions }: Connection, what: string): void {
  if (!hasAdditions) throw lacksAdditions(what)
}

export function connector(database: Database): Required<Connector<Connection>> {
  async function connect(events: ConnectionEvents): Promise<Connection> {
    const link = await database.link(events)
    const closed = new AbortController()
    const notices = notifier(link)

    const query: Query = async (text, values) => {
      for (let deadlocks = 0; ; deadlocks++) {
        try {
          return await link.query(text, values)
        } catch (error) {
          const state = error instanceof AsirError ? sqlState(error) : ''
          if (state === DEADLOCK && deadlocks < MOST_DEADLOCKS) continue
          // A new connection may find the new primary, or make the schema again. The loss is deferred, so that the step
          // first fails with this error.
          if (state === READ_ONLY) link.doubt?.()
          if (state === READ_ONLY || NO_SCHEMA.test(state)) setImmediate(events.lost, error)
          throw error
        }
      }
    }

    let revision: number
    try {
      await database.schema.settle(link.query)
      revision = await prepareSchema(link.query, database.schema.name, database.migrates)
    } catch (cause) {
      link.close()
      throw cause
    }
    return {
      ...notices,
      query,
      listen: link.listen,
      ping: link.ping,
      lost: events.lost,
      closed: closed.signal,
      hasAdditions: revision >= ADDITIONS_REVISION,
      async close() {
        closed.abort()
        await endsWithin(LAST_NOTICES, notices.flush())
        link.close()
      },
    }
  }

  return {
    connect,
    disconnect: (connection) => connection.close(),
    ping: (connection) => connection.ping(),
  }
}
