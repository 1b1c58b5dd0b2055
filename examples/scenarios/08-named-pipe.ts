// One-way calls through a named pipe.

import { client } from '@asir/core'
import { pipe } from '@asir/file'
import { Email } from './support/email.js'
import { scratch, serveElsewhere } from './support/stage.js'

const transport = pipe(scratch('email.pipe'))
const server = await serveElsewhere(transport)

console.log('result:', await client(Email, transport).sendEmail('invoice', { to: 'a@example.com' }))
await server.stopAfter(1)
