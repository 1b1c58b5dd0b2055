import { appendFileSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { currentCall, service } from '@asir/core'
import { file } from '@asir/file'
import { event, workflow } from '@asir/workflow'

export interface Order {
  id: string
  total: number
  parcels: string[]
}

const DAY = 86_400_000

export const queueIn = (dir: string) => file(join(dir, 'jobs.log'))

/** Stands in for another company's API, which does each thing once for each key that it is given. */
function once(what: string): string {
  const [ledger, key] = [join(process.env.DATA_DIR ?? '.', 'ledger'), currentCall().job.id]
  if (existsSync(ledger) && readFileSync(ledger, 'utf8').includes(key)) return key
  appendFileSync(ledger, `${key} ${what}\n`)
  console.log(`  worker ${process.pid}: ${what}`)
  return key
}

const Stock = service('Stock', {
  reserve: (order: Order) => once(`reserved the goods of ${order.id}`),
  release: (order: Order) => once(`released the goods of ${order.id}`),
})

const Payments = service('Payments', {
  charge: (order: Order) => once(`charged ${order.total} for ${order.id}`),
  refund: (order: Order, _charge: string) => once(`refunded ${order.total} for ${order.id}`),
})

export const Shipping = service('Shipping', {
  ship(order: string, parcel: string) {
    once(`shipped the ${parcel} of ${order}`)
    return parcel
  },
})

export const Packed = event<{ by: string }>('packed')

export const Orders = service('Orders', {
  fulfil: workflow(async (flow, order: Order, patience: number = 3 * DAY) => {
    const [stock, payments] = [flow.client(Stock), flow.client(Payments)]
    await stock.reserve(order)
    flow.undo(() => stock.release(order))
    const charge = await payments.$with({ attempts: 5 }).charge(order)
    flow.undo(() => payments.refund(order, charge))

    const packed = await flow.wait(Packed, { timeout: patience })
    if (!packed) throw new Error(`nobody packed ${order.id} in time`)

    const shipping = flow.child(Shipping)
    return Promise.all(order.parcels.map((parcel) => shipping.ship(order.id, parcel)))
  }),
})
