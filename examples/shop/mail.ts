import { method, serve, service } from '@asir/core'
import { z } from 'zod'
import { db, jobs } from './database.js'

export const Mail = service('Mail', {
  /** Its order is there, because the job and the order were committed together. A real shop would send an email. */
  sendReceipt: method.input(z.int()).run(async (orderId) => {
    const { rows } = await db.query<{ email: string; quantity: number }>(
      'select * from orders where id = $1',
      [orderId],
    )
    console.log(`sent the receipt for order ${orderId}, of ${rows[0]?.quantity}, to ${rows[0]?.email}`)
  }),
})

// With a server for its database, this could run in a process of its own.
await serve(jobs, { Mail }, { strict: true })
