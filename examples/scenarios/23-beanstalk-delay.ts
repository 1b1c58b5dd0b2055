// A delayed job waits in the broker, so a later one runs first.

import { beanstalk } from '@asir/beanstalk'
import { client } from '@asir/core'
import { Email } from './support/email.js'
import { port, serveElsewhere } from './support/stage.js'

const transport = beanstalk(`beanstalk://127.0.0.1:${port}`)
const server = await serveElsewhere(transport)
const email = client(Email, transport)

await email.$with({ delay: 2000 }).sendEmail('reminder', { to: 'a@example.com' })
await email.sendEmail('invoice', { to: 'a@example.com' })
await server.stopAfter(2)
