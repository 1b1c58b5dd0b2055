import { createHash } from 'node:crypto'
import { EventEmitter, on } from 'node:events'
import { client, currentCall, StatusError, service } from '@asir/core'
import { setCookie } from '@asir/http'
import { endSession, startSession } from './accounts.js'
import { type Db, db, jobs, transaction } from './database.js'
import { OutOfStock } from './errors.js'
import { Mail } from './mail.js'

export const Session = service('Session', {
  user: () => currentCall().context.user,

  async logIn(form: { email: string; password: string }) {
    const { response } = currentCall().context
    const session = await startSession(form.email, form.password)
    if (!session) throw new StatusError(401, 'That email and password do not match')
    setCookie(response, 'session', session)
  },

  logOut() {
    const { session, response } = currentCall().context
    endSession(session)
    setCookie(response, 'session', '', { maxAge: 0 })
  },
})

const changes = new EventEmitter().setMaxListeners(0)

/** Gives how many there then are. */
async function addTeapots(to: Db, count: number): Promise<number> {
  const { rows } = await to.query<{ teapots: number }>(
    'update stock set teapots = teapots + $1 returning *',
    [count],
  )
  return rows[0]?.teapots ?? 0
}

export const Stock = service('Stock', {
  /** Runs for as long as a page is open. The signal ends its wait when that page closes. */
  async *follow() {
    const updates = on(changes, 'stock', { signal: currentCall().signal })
    try {
      yield await addTeapots(db, 0)
      for await (const [count] of updates) yield count as number
    } finally {
      console.log('a page has stopped following the stock')
    }
  },
})

export const Orders = service('Orders', {
  /** The order, the stock and the receipt's job commit together, or not at all. */
  async place({ quantity, address }: { quantity: number; address: string }) {
    const { user } = currentCall().context
    const { left, ...placed } = await transaction(async (tx) => {
      const { rows } = await tx.query<{ id: number; placedAt: Date }>(
        'insert into orders (email, quantity, address) values ($1, $2, $3) returning id, placed_at as "placedAt"',
        [user?.email, quantity, address],
      )
      const saved = rows[0] as (typeof rows)[number]
      await client(Mail, jobs.within(tx)).sendReceipt(saved.id)
      const left = await addTeapots(tx, -quantity)
      if (left < 0) throw new OutOfStock(`Only ${left + quantity} left`)
      return { ...saved, left }
    })
    changes.emit('stock', left)
    return { ...placed, quantity, address }
  },

  async restock() {
    const count = await addTeapots(db, 10)
    changes.emit('stock', count)
    return count
  },

  /** A real shop would store the photo. */
  async complain({ photo }: { photo: File }) {
    const hash = createHash('sha256')
    for await (const piece of photo.stream()) hash.update(piece)
    return { name: photo.name, receipt: hash.digest('hex').slice(0, 8) }
  },

  /** Asks for a table that is not there, to show what the page then learns. */
  async history() {
    return (await db.query<{ line: string }>('select line from order_history')).rows.map(({ line }) => line)
  },
})
