import type { AddressInfo } from 'node:net'
import { AsirError, client } from '@asir/core'
import express from 'express'
import { deliveries } from './asir.config.js'
import { checkInvoices, Invoices } from './invoices.js'

const transport = deliveries[process.env.DELIVERY ?? 'local']
if (!transport) throw new Error(`DELIVERY must be one of: ${Object.keys(deliveries).join(', ')}`)
const invoices = client(Invoices, transport, { use: checkInvoices })

const app = express().post('/orders/:order/invoice', express.json(), async (request, response) => {
  try {
    await invoices.send({ order: request.params.order, to: request.body?.to })
    response.sendStatus(202)
  } catch (error) {
    if (!(error instanceof AsirError)) throw error
    response.status(error.code === 'invalid' ? 400 : 503).json({ error: error.code, issues: error.issues })
  }
})

const server = app.listen(Number(process.env.PORT ?? 8080), '127.0.0.1', (error) => {
  if (error) throw error
  console.log(`process ${process.pid} listens on http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
process.on('SIGTERM', () => server.close(() => transport.close()))
