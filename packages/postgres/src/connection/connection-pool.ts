import { realTime } from '@asir/core'
import type { ConnectionEvents } from '@asir/core/driver'
import type { Link } from './link.js'

/** What the pool tells one of its users. */
export type Borrower = Pick<ConnectionEvents, 'lost' | 'heard'>

/** One connection to the server. */
export interface Pooled {
  readonly link: Link
  /** Its statements are under way here. Nobody else's are, so one that is slow or cut off harms no other. */
  holder: Borrower | undefined
  /** Those who last used it, and hear of its loss. */
  readonly users: Set<Borrower>
}

interface Request {
  readonly borrower: Borrower
  resolve(connection: Pooled): void
  reject(cause: unknown): void
}

export type OpenLink = (events: ConnectionEvents) => Promise<Link>

// With the one that listens, a process has five.
const MOST = 4
// If no connection has come free for this long, all are stuck, and one more is opened.
const STUCK = 500

/** Lends connections to one borrower at a time, in the order in which they asked. */
export class ConnectionPool {
  readonly #open: OpenLink
  readonly #connectTimeout: number
  readonly #all = new Set<Pooled>()
  /** They are closed once their holders are done. */
  readonly #doubted = new WeakSet<Pooled>()
  readonly #requests: Request[] = []
  readonly #borrowers = new Set<Borrower>()
  #opening: AbortController | undefined
  /** The server has refused one more. */
  #isFull = false
  #stopTimer: (() => void) | undefined

  constructor(open: OpenLink, connectTimeout: number) {
    this.#connectTimeout = connectTimeout
    this.#open = open
  }

  get isWanted(): boolean {
    return this.#requests.length > 0
  }

  join(borrower: Borrower): void {
    this.#borrowers.add(borrower)
  }

  /** Without a promise where a connection is free. */
  take(borrower: Borrower): Pooled | Promise<Pooled> {
    const free = [...this.#all].filter(({ holder }) => !holder)
    const found = free.find(({ users }) => users.has(borrower)) ?? free[0]
    if (found) return this.#lend(found, borrower)
    return new Promise((resolve, reject) => {
      this.#requests.push({ borrower, resolve, reject })
      this.#grow(false)
    })
  }

  give(connection: Pooled): void {
    connection.holder = undefined
    if (!this.#all.has(connection)) return
    this.#stopWatching()
    const isSpare = !this.isWanted && this.#all.size > Math.min(MOST, this.#borrowers.size)
    if (isSpare || this.#doubted.has(connection)) this.#drop(connection)
    else this.#serve(connection)
    this.#grow(false)
  }

  /** A statement that it has under way is cut off. */
  leave(borrower: Borrower): void {
    this.#borrowers.delete(borrower)
    const at = this.#requests.findIndex((request) => request.borrower === borrower)
    if (at >= 0) this.#requests.splice(at, 1)[0]?.reject(new Error('the connection was closed'))
    for (const connection of this.#all) {
      connection.users.delete(borrower)
      if (connection.holder !== borrower) continue
      this.#drop(connection)
      this.doubt()
    }
    for (const connection of this.#all)
      if (!connection.holder && this.#all.size > this.#borrowers.size) this.#drop(connection)
    // The server that does not answer may have been replaced, so the next borrower starts afresh.
    if (at >= 0 || !this.isWanted) this.#stopOpening()
    this.#grow(false)
  }

  /** Replaces every connection, since what has happened to one, such as silence or a failover, may have happened to all. */
  doubt(): void {
    for (const connection of this.#all) {
      if (connection.holder) this.#doubted.add(connection)
      else this.#drop(connection)
    }
  }

  #lend(connection: Pooled, borrower: Borrower): Pooled {
    connection.holder = borrower
    if (connection.users.has(borrower)) return connection
    for (const other of this.#all) other.users.delete(borrower)
    connection.users.add(borrower)
    return connection
  }

  #serve(connection: Pooled): void {
    const request = this.#requests.shift()
    request?.resolve(this.#lend(connection, request.borrower))
  }

  #drop(connection: Pooled): void {
    if (this.#all.delete(connection)) connection.link.close()
    this.#isFull = false
  }

  #stopWatching(): void {
    this.#stopTimer?.()
    this.#stopTimer = undefined
  }

  #stopOpening(): void {
    this.#opening?.abort(new Error('the connection was closed'))
    this.#opening = undefined
  }

  #grow(isStuck: boolean): void {
    if (!this.isWanted) return void this.#stopWatching()
    this.#stopTimer ??= realTime.after(STUCK, () => this.#onStuck(), false)
    if (!this.#opening && (isStuck || (this.#all.size < MOST && !this.#isFull))) void this.#add()
  }

  #onStuck(): void {
    this.#stopTimer = undefined
    this.#grow(true)
  }

  #onLost(connection: Pooled | undefined, cause: unknown): void {
    if (!connection || !this.#all.has(connection)) return
    this.#drop(connection)
    for (const user of [...connection.users]) user.lost(cause)
    this.#grow(false)
  }

  async #add(): Promise<void> {
    const opening = new AbortController()
    this.#opening = opening
    // A borrower that is connecting has a timer of its own, which is to ring first.
    const stopTimer = realTime.after(
      2 * this.#connectTimeout,
      () => this.#onRefused(opening, new Error('no answer (connectTimeout)')),
      false,
    )
    let connection: Pooled | undefined
    const heard = (): void => {
      connection?.holder?.heard()
      for (const { borrower } of this.#requests) borrower.heard()
    }
    try {
      const link = await this.#open({
        signal: opening.signal,
        heard,
        lost: (cause) => this.#onLost(connection, cause),
      })
      if (opening.signal.aborted) return void link.close()
      connection = { link, holder: undefined, users: new Set() }
      this.#all.add(connection)
      this.#isFull = false
      this.#opening = undefined
      this.give(connection)
    } catch (cause) {
      this.#onRefused(opening, cause)
    } finally {
      stopTimer()
    }
  }

  #onRefused(opening: AbortController, cause: unknown): void {
    if (this.#opening !== opening) return
    this.#stopOpening()
    this.#isFull = this.#all.size > 0
    if (!this.#isFull) for (const { reject } of this.#requests.splice(0)) reject(cause)
  }
}
