// Each statement is a transaction of its own, so the transports of a process can share their connections to a server.
import { isDeepStrictEqual } from 'node:util'
import type { ConnectionEvents } from '@asir/core/driver'
import { type Borrower, ConnectionPool, type OpenLink, type Pooled } from './connection-pool.js'
import type { Link } from './link.js'
import { type Listening, SharedListener } from './shared-listener.js'

/** Connections are shared only where all that went into them is the same. */
export interface Identity {
  /** Compared by what it holds. */
  readonly settings: unknown
  /** Compared by reference. */
  readonly owner?: object
  /** It does not tell servers apart. */
  readonly connectTimeout: number
}

interface Server extends Identity {
  readonly pool: ConnectionPool
  listener?: SharedListener
  links: number
}

const servers = new Set<Server>()
const unsent = new WeakSet<object>()

function asUnsent(cause: unknown): unknown {
  if (cause instanceof Error) unsent.add(cause)
  return cause
}

/** The statement got no connection, so it certainly did not run. */
export const wasUnsent = (error: unknown): boolean => unsent.has(error as object)

function serverOf(identity: Identity, open: OpenLink): Server {
  for (const server of servers)
    if (server.owner === identity.owner && isDeepStrictEqual(server.settings, identity.settings))
      return server
  const server = { ...identity, pool: new ConnectionPool(open, identity.connectTimeout), links: 0 }
  servers.add(server)
  return server
}

/** A link that borrows a connection while it has statements under way. They run in the order in which they were given. */
export function sharedLink(identity: Identity, open: OpenLink, events: ConnectionEvents): Link {
  const server = serverOf(identity, open)
  const { pool } = server
  const borrower: Borrower = { lost: events.lost, heard: events.heard }
  const waiting: { start(connection: Pooled): void; reject(cause: unknown): void }[] = []
  let held: Pooled | undefined
  let underWay = 0
  let isAsking = false
  let isClosed = false
  let canListen = false
  let listening: Listening | undefined

  function onLent(connection: Pooled): void {
    isAsking = false
    held = connection
    canListen = connection.link.canListen
    for (const { start } of waiting.splice(0)) start(connection)
  }

  function onRefused(cause: unknown): void {
    isAsking = false
    for (const { reject } of waiting.splice(0)) reject(cause)
  }

  function ask(): void {
    isAsking = true
    const connection = pool.take(borrower)
    if (connection instanceof Promise) connection.then(onLent, (cause) => onRefused(asUnsent(cause)))
    else onLent(connection)
  }

  function onAnswered(): void {
    if (--underWay > 0 || !held || isClosed) return
    pool.give(held)
    held = undefined
    if (waiting.length > 0) ask()
  }

  function run<Answer>(statement: (link: Link) => Promise<Answer>): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (isClosed) return reject(new Error('the connection was closed'))
      const start = ({ link }: Pooled): void => {
        const answer = statement(link)
        underWay++
        answer.then(onAnswered, onAnswered)
        answer.then(resolve, reject)
      }
      // While others wait, it goes to the back of the line, or a busy worker would never give its connection up.
      if (held && waiting.length === 0 && !pool.isWanted) return start(held)
      waiting.push({ start, reject })
      if (!held && !isAsking) ask()
    })
  }

  /** That the one connection is alive says nothing of another, on which a statement may hang. */
  function heardByListener(): void {
    if (underWay === 0 && !isAsking) events.heard()
  }

  function close(): void {
    if (isClosed) return
    isClosed = true
    onRefused(new Error('the connection was closed'))
    listening?.leave()
    pool.leave(borrower)
    if (--server.links === 0) servers.delete(server)
  }

  server.links++
  pool.join(borrower)
  events.signal.addEventListener('abort', close)
  return {
    get canListen() {
      return canListen
    },
    query: (text, values) => run((link) => link.query(text, values)),
    notify: (notices) => run((link) => link.notify(notices)),
    async listen(channel, onNotice) {
      if (!canListen || isClosed) return false
      if (!server.listener || server.listener.isOver) server.listener = new SharedListener(open)
      listening ??= server.listener.join({ lost: events.lost, heard: heardByListener })
      return listening.listen(channel, onNotice)
    },
    ping: () => listening?.ping() ?? run((link) => link.ping()),
    doubt: () => pool.doubt(),
    close,
  }
}
