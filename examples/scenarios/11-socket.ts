// A two-way call over TCP.

import { msgpack } from '@asir/coder-msgpack'
import { client } from '@asir/core'
import { tcp } from '@asir/tcp'
import { Email } from './support/email.js'
import { port, serveElsewhere } from './support/stage.js'

const transport = tcp(`tcp://127.0.0.1:${port}`, { coder: msgpack() })
const server = await serveElsewhere(transport)

console.log('result:', await client(Email, transport).sendEmail('invoice', { to: 'a@example.com' }))
await server.stopAfter(1)
