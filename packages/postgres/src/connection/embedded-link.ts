import { EventEmitter } from 'node:events'
import { AsirError, realTime } from '@asir/core'
import type { ConnectionEvents } from '@asir/core/driver'
import type { PGliteLike } from './clients.js'
import {
  asRefusal,
  asTexts,
  IN_FAILED_TRANSACTION,
  type Link,
  type Notice,
  type Query,
  type Row,
  sqlState,
} from './link.js'

const TEXT = 25
const BUSY_POLL = 5
const BUSY = new Error('a transaction is open')

// Notifications go through an emitter, because a LISTEN could fall into the user's transaction, and every listener is
// in this process.
const channels = new WeakMap<PGliteLike, EventEmitter>()

function channelsOf(db: PGliteLike): EventEmitter {
  const emitter = channels.get(db) ?? new EventEmitter().setMaxListeners(0)
  channels.set(db, emitter)
  return emitter
}

export const isBusy = (db: PGliteLike): boolean => !db.closed && db.isInTransaction()

export function notifyEmbedded(db: PGliteLike, notices: readonly Notice[]): void {
  for (const [channel, payload] of notices) channelsOf(db).emit(channel, payload)
}

/** A PGlite has one session, so each statement waits until the user's transaction has ended, for `timeout` ms at most. */
export async function embeddedLink(db: PGliteLike, timeout: number, events: ConnectionEvents): Promise<Link> {
  await db.waitReady
  const closed = new AbortController()
  let last: Promise<unknown> = Promise.resolve()

  // PGlite serialises parameters while it holds its lock, so no `begin` can come between this check and the statement.
  function unlessBusy(text: string): string {
    if (db.isInTransaction()) throw BUSY
    return text
  }

  const send: Query = async (text, values = []) => {
    const texts = [...asTexts(values), 'checked']
    const options = { paramTypes: texts.map(() => TEXT), serializers: { [TEXT]: unlessBusy } }
    return (await db.query(text, texts, options)).rows as Row[]
  }

  async function sendWhenFree(giveUpAt: number, ...statement: Parameters<Query>): ReturnType<Query> {
    do {
      closed.signal.throwIfAborted()
      events.heard()
      try {
        if (!isBusy(db)) return await send(...statement)
      } catch (cause) {
        if (db.closed) throw new AsirError('unavailable', 'the PGlite is closed', { cause })
        if (cause !== BUSY && sqlState(cause) !== IN_FAILED_TRANSACTION) throw asRefusal(cause)
      }
      await realTime.sleep(BUSY_POLL, closed.signal)
    } while (realTime.now() < giveUpAt || !isBusy(db))
    const text = `a transaction has held the PGlite's one connection for ${timeout} ms; in it, use only within()`
    throw new AsirError('unavailable', text)
  }

  const link: Link = {
    canListen: true,
    ping: () => link.query('select'),
    query(text, values) {
      const giveUpAt = realTime.now() + timeout
      const rows = last.then(() => sendWhenFree(giveUpAt, text, values))
      last = rows.catch(() => {})
      return rows
    },
    async listen(channel, onNotice) {
      channelsOf(db).on(channel, onNotice)
      closed.signal.addEventListener('abort', () => channelsOf(db).off(channel, onNotice))
      return true
    },
    notify: async (notices) => notifyEmbedded(db, notices),
    close: () => closed.abort(),
  }
  return link
}
