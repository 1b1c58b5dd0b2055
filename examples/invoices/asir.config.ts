// The one file that says how an invoice travels. The web server and the asir command both read it.
import { defineConfig } from '@asir/cli'
import { dedupe, fallback, local, retry, type Transport } from '@asir/core'
import { file } from '@asir/file'
import { resque } from '@asir/resque'
import { tcp } from '@asir/tcp'
import { checkInvoices, Invoices } from './invoices.js'

const {
  MAILER_URL = 'tcp://127.0.0.1:30909',
  REDIS_URL = 'redis://127.0.0.1:6379',
  DATA_DIR = '.asir',
} = process.env

const mailer = tcp(MAILER_URL)
const queue = resque(REDIS_URL, { queue: 'invoices', attempts: 5 })

export const deliveries: Record<string, Transport> = {
  local: local([Invoices]),
  tcp: fallback([retry(mailer, { attempts: 2 }), file(`${DATA_DIR}/unsent.log`, { sync: true })]),
  queue,
}

export default defineConfig({
  services: [Invoices],
  use: [checkInvoices, dedupe()],
  transports: {
    mailer: { transport: mailer, processes: 2 },
    queue: { transport: queue, concurrency: 16, conduit: { dir: `${DATA_DIR}/redis` } },
  },
})
