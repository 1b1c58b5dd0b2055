// A call over HTTP, in Base64.

import { msgpack } from '@asir/coder-msgpack'
import { base64, chain, client } from '@asir/core'
import { http } from '@asir/http'
import { Email } from './support/email.js'
import { port, serveElsewhere } from './support/stage.js'

const transport = http(`http://127.0.0.1:${port}/asir`, { coder: chain(msgpack(), base64()) })
const server = await serveElsewhere(transport)

console.log('result:', await client(Email, transport).sendEmail('invoice', { to: 'a@example.com' }))
await server.stopAfter(1)
