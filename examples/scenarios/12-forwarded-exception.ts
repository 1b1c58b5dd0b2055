// What the service throws in its process is thrown in the caller.

import { client } from '@asir/core'
import { tcp } from '@asir/tcp'
import { Email } from './support/email.js'
import { port, serveElsewhere } from './support/stage.js'

const transport = tcp(`tcp://127.0.0.1:${port}`)
const server = await serveElsewhere(transport)

try {
  await client(Email, transport).bounce('nobody@example.com')
} catch (error) {
  if (error instanceof RangeError) console.log('caught:', error.message)
}
await server.stopAfter(1)
