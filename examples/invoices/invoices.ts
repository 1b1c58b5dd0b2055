import { service, validate } from '@asir/core'
import { z } from 'zod'

export const Invoices = service('Invoices', {
  // A real one would render a PDF and talk to a mail server.
  async send(invoice: { order: string; to: string }): Promise<void> {
    console.log(`emailed the invoice for order ${invoice.order} to ${invoice.to} from process ${process.pid}`)
  },
})

export const checkInvoices = validate(Invoices, { send: [z.object({ order: z.string(), to: z.email() })] })
