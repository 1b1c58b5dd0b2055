import { createHash } from 'node:crypto'
import { EventEmitter, on } from 'node:events'
import { currentCall, StatusError, service } from '@asir/core'
import { setCookie } from '@asir/http'
import { endSession, startSession } from './accounts.js'
import { OutOfStock } from './errors.js'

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

let teapots = 3
const changes = new EventEmitter().setMaxListeners(0)

function addTeapots(count: number): number {
  teapots += count
  changes.emit('stock', teapots)
  return teapots
}

export const Stock = service('Stock', {
  /** Runs for as long as a page is open. The signal ends its wait when that page closes. */
  async *follow() {
    const updates = on(changes, 'stock', { signal: currentCall().signal })
    try {
      yield teapots
      for await (const [count] of updates) yield count as number
    } finally {
      console.log('a page has stopped following the stock')
    }
  },
})

export const Orders = service('Orders', {
  place(order: { quantity: number; address: string }) {
    if (order.quantity > teapots) throw new OutOfStock(`Only ${teapots} left`)
    addTeapots(-order.quantity)
    return { ...order, placedAt: new Date() }
  },

  restock: () => addTeapots(10),

  /** A real shop would store the photo. */
  async complain({ photo }: { photo: File }) {
    const hash = createHash('sha256')
    for await (const piece of photo.stream()) hash.update(piece)
    return { name: photo.name, receipt: hash.digest('hex').slice(0, 8) }
  },

  /** Fails as a database driver would, to show what the page then learns. */
  history(): string[] {
    throw Object.assign(new Error('relation "orders" does not exist'), { sql: 'SELECT * FROM orders' })
  },
})
