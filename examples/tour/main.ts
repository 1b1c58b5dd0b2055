import { fork } from 'node:child_process'
import { once } from 'node:events'
import { type Client, client } from '@asir/core'
import { tcp } from '@asir/tcp'
import { BounceError, Email } from './email.js'

/** The one call site. It does not know how its calls travel. */
async function sendInvoices(email: Client<typeof Email>): Promise<void> {
  for (const to of ['customer@example.com', 'nobody@example.com']) {
    try {
      const { pid } = await email.sendEmail('invoice', { to })
      console.log(
        `  sendEmail to ${to} ran in process ${pid} (${pid === process.pid ? 'this one' : 'another one'})`,
      )
    } catch (error) {
      if (!(error instanceof BounceError)) throw error
      console.log(`  sendEmail to ${error.address} threw ${error.name}: ${error.message}`)
    }
  }
}

console.log(`The caller is process ${process.pid}.\n\nIn this process:`)
await sendInvoices(client(Email))

const server = fork(new URL('server.ts', import.meta.url))
const [url] = await once(server, 'message')
console.log(`\nOver ${url}, served by process ${server.pid}:`)
const transport = tcp(url)
await sendInvoices(client(Email, transport))

await transport.close()
server.disconnect()
