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

export const Orders = service('Orders', {
  place(order: { quantity: number; address: string }) {
    if (order.quantity > teapots) throw new OutOfStock(`Only ${teapots} left`)
    teapots -= order.quantity
    return { ...order, placedAt: new Date() }
  },

  restock() {
    teapots += 10
    return teapots
  },

  /** Fails as a database driver would, to show what the page then learns. */
  history(): string[] {
    throw Object.assign(new Error('relation "orders" does not exist'), { sql: 'SELECT * FROM orders' })
  },
})
