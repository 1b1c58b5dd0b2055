// Publish and subscribe, with a topic.

import { client } from '@asir/core'
import { zmq } from '@asir/zmq'
import { Email } from './support/email.js'
import { port, serveElsewhere } from './support/stage.js'

const transport = zmq(`tcp://127.0.0.1:${port}/email`, { pattern: 'publish' })
const server = await serveElsewhere(transport)

console.log('result:', await client(Email, transport).sendEmail('invoice', { to: 'a@example.com' }))
await server.stopAfter(1)
