// A job through Redis, in the layout of Resque.

import { client } from '@asir/core'
import { resque } from '@asir/resque'
import { Email } from './support/email.js'
import { port, serveElsewhere } from './support/stage.js'

const transport = resque(`redis://127.0.0.1:${port}`)
const server = await serveElsewhere(transport)

console.log('result:', await client(Email, transport).sendEmail('invoice', { to: 'a@example.com' }))
await server.stopAfter(1)
