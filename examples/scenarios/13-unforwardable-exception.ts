// An error of an unforwardable class stays on the server, and the caller gets a coded one.

import { AsirError, client } from '@asir/core'
import { tcp } from '@asir/tcp'
import { Email, OutOfDisk } from './support/email.js'
import { port, serveElsewhere } from './support/stage.js'

const transport = tcp(`tcp://127.0.0.1:${port}`)
const server = await serveElsewhere(transport, { unforwardable: [OutOfDisk] })

try {
  await client(Email, transport).archive()
} catch (error) {
  if (error instanceof AsirError) console.log('caught:', error.code)
}
await server.stopAfter(1)
