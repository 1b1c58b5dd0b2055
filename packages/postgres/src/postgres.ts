import {
  type Conduit,
  type ConduitOptions,
  checkOptions,
  type JobTransport,
  numberOption,
  OPTION_NAMES,
} from '@asir/core'
import { defineQueue, type QueueOptions, type Within } from '@asir/core/driver'
import { startServer } from './conduit/start-server.js'
import { type Connection, connector } from './connection/connector.js'
import { Wakeup } from './connection/wakeup.js'
import { channelOf, checkQueue, DEFAULT_NAME, identifier } from './names.js'
import { schemaSql } from './schema/migrations.js'
import { board } from './steps/board.js'
import type { Claim } from './steps/claimer.js'
import { enlisting } from './steps/enlist.js'
import { plainSteps } from './steps/plain-jobs.js'
import { put } from './steps/producer.js'
import { collect } from './steps/replies.js'
import type { Setup } from './steps/setup.js'
import { trackedSteps } from './steps/tracked-jobs.js'
import { type PostgresWorker, workerSteps } from './steps/worker.js'
import {
  DATABASE_OPTIONS,
  type DatabaseOptions,
  namedIn,
  openTarget,
  type PostgresTarget,
  type Queryable,
} from './target.js'

/** The options of `postgres`. */
export interface PostgresOptions extends DatabaseOptions, QueueOptions {
  /** Default: the `queue` in the address's query, or `asir`. */
  queue?: string
  /** A killed worker's jobs run elsewhere within this many ms. Default 30,000. */
  lease?: number
  /** Whether to wait with LISTEN. Default: unless a pooler stands in front of the server. */
  listen?: boolean
  /** The longest time between two polls for a job, in ms. Default 1,000, or 200 without LISTEN. */
  poll?: number
}

/** What `postgres` gives: a queue whose jobs can commit with your own data. */
export interface PostgresTransport<OneWay extends boolean = boolean>
  extends JobTransport<OneWay>,
    Within<Queryable, OneWay> {
  /** The SQL that makes its schema, or upgrades it from a version. */
  schemaSql(options?: { from?: number }): string
}

/** Jobs in PostgreSQL: `postgres://user@host/database`, a pg Pool or a PGlite. One-way, unless `reply` is set. */
export function postgres(
  target: PostgresTarget,
  options: PostgresOptions & { reply: true },
): PostgresTransport<false>
export function postgres(
  target: PostgresTarget,
  options?: PostgresOptions & { reply?: false },
): PostgresTransport<true>
export function postgres(target: PostgresTarget, options?: PostgresOptions): PostgresTransport
export function postgres(target: PostgresTarget, options: PostgresOptions = {}): PostgresTransport {
  checkOptions('postgres', options, {
    ...OPTION_NAMES.queue,
    ...DATABASE_OPTIONS,
    queue: 1,
    lease: 1,
    listen: 1,
    poll: 1,
  })
  const database = openTarget(target, options)
  const { schema, connectTimeout } = database
  const queue = checkQueue(options.queue ?? namedIn(target).queue)
  const namesIn = (name: string) => ({
    name,
    quoted: identifier(name),
    work: channelOf(name, 'work'),
    changes: channelOf(name, 'changes', queue),
  })
  let known = namesIn(schema.name)
  function names(): typeof known {
    if (known.name !== schema.name) known = namesIn(schema.name)
    return known
  }
  const setup: Setup = {
    database,
    get schema() {
      return names().quoted
    },
    queue,
    lease: Math.min(numberOption('lease', options.lease, 30_000, 100), 2 ** 40),
    poll:
      options.poll === undefined ? undefined : Math.min(numberOption('poll', options.poll, 0), 2 ** 31 - 1),
    get workChannel() {
      return names().work
    },
    get changeChannel() {
      return names().changes
    },
    replyWakeup: new Wakeup(),
  }
  const named = new URLSearchParams(
    Object.entries({ queue, schema: schema.given }).filter(([, name]) => name !== DEFAULT_NAME),
  )
  const query = named.size > 0 ? `?${named}` : ''
  const transport = defineQueue<Connection, Claim, PostgresWorker, QueueOptions, Queryable>(
    {
      get address() {
        return database.label + query
      },
      ...connector(database),
      put: (connection, jobs) => put(setup, connection, jobs),
      collect: (connection, inbox, seconds) => collect(setup, connection, inbox, seconds),
      ...workerSteps(setup),
      ...plainSteps(setup),
      ...enlisting(setup),
      board: board(setup),
      jobs: trackedSteps(setup),
    },
    { ...options, connectTimeout },
  )
  return Object.assign(transport, {
    startConduit: (given?: ConduitOptions): Promise<Conduit> => startServer(database, given),
    // Until a connection has looked, an upgrade is for tables that were made where the address says.
    schemaSql: ({ from }: { from?: number } = {}) =>
      schemaSql({ schema: from && !schema.isSettled ? schema.given : schema.name, from }),
  })
}
