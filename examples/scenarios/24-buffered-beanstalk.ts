// A paused buffer holds calls, as until a transaction commits. A delay counts from the call.

import { beanstalk } from '@asir/beanstalk'
import { buffer, client } from '@asir/core'
import { Email } from './support/email.js'
import { port, serveElsewhere } from './support/stage.js'

const queue = beanstalk(`beanstalk://127.0.0.1:${port}`)
const server = await serveElsewhere(queue)
const transport = buffer(queue)
const email = client(Email, transport)

transport.pause()
await email.$with({ delay: 2000 }).sendEmail('reminder', { to: 'a@example.com' })
await email.sendEmail('invoice', { to: 'a@example.com' })
console.log('held:', transport.size)
await transport.resume()
await server.stopAfter(2)
