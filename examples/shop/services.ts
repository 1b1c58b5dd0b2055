import { createHash } from 'node:crypto'
import { EventEmitter, on } from 'node:events'
import { method, StatusError, service } from '@asir/core'
import { setCookie } from '@asir/http'
import { z } from 'zod'
import { endSession, startSession } from './accounts.js'
import { type Db, db, jobs, transaction } from './database.js'
import { OutOfStock } from './errors.js'
import { Mail } from './mail.js'

const customer = method.use(({ context: { user } }) =>
  user ? { user } : new StatusError(401, 'Log in first'),
)
const admin = customer.use(({ context }) => context.user.isAdmin)

export const Session = service('Session', {
  user: method.run((_, { context }) => context.user),

  logIn: method
    .input(z.object({ email: z.email('Enter an email address'), password: z.string() }))
    .limits({ maxPayload: 1000 })
    .run(async ({ email, password }, { context }) => {
      const session = await startSession(email, password)
      if (!session) throw new StatusError(401, 'That email and password do not match')
      setCookie(context.response, 'session', session)
    }),

  logOut: method.run((_, { context }) => {
    endSession(context.session)
    setCookie(context.response, 'session', '', { maxAge: 0 })
  }),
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
  follow: method.run(async function* (_, { signal }) {
    const updates = on(changes, 'stock', { signal })
    try {
      yield await addTeapots(db, 0)
      for await (const [count] of updates) yield count as number
    } finally {
      console.log('a page has stopped following the stock')
    }
  }),
})

const NewOrder = z.object({
  quantity: z.int('Enter a whole number').min(1, 'Order at least one').max(1000, 'Order at most 1,000'),
  address: z.string().trim().min(1, 'Enter an address'),
})

export const Orders = service('Orders', {
  /** The order, the stock and the receipt's job commit together, or not at all. */
  place: customer
    .input(NewOrder)
    .errors(OutOfStock)
    .run(async ({ quantity, address }, { context, client }) => {
      const { left, ...placed } = await transaction(async (tx) => {
        const { rows } = await tx.query<{ id: number; placedAt: Date }>(
          'insert into orders (email, quantity, address) values ($1, $2, $3) returning id, placed_at as "placedAt"',
          [context.user.email, quantity, address],
        )
        const saved = rows[0] as (typeof rows)[number]
        await client(Mail, jobs.within(tx)).sendReceipt(saved.id)
        const left = await addTeapots(tx, -quantity)
        if (left < 0) throw new OutOfStock(`Only ${left + quantity} left`)
        return { ...saved, left }
      })
      changes.emit('stock', left)
      return { ...placed, quantity, address }
    }),

  restock: admin.run(async () => {
    const count = await addTeapots(db, 10)
    changes.emit('stock', count)
    return count
  }),

  /** A real shop would store the photo. A stranger's is refused before it is read. */
  complain: customer
    .input(z.object({ photo: z.file() }))
    .limits({ maxBlobBytes: 25_000_000 })
    .run(async ({ photo }) => {
      const hash = createHash('sha256')
      for await (const piece of photo.stream()) hash.update(piece)
      return { name: photo.name, receipt: hash.digest('hex').slice(0, 8) }
    }),

  /** Asks for a table that is not there, to show what the page then learns. */
  history: customer.run(async () => {
    const { rows } = await db.query<{ line: string }>('select line from order_history')
    return rows.map(({ line }) => line)
  }),
})
