// An instance travels along as the receiver.

import { client } from '@asir/core'
import { http } from '@asir/http'
import { Letter } from './support/email.js'
import { port, serveElsewhere } from './support/stage.js'

const transport = http(`http://127.0.0.1:${port}/asir`)
const server = await serveElsewhere(transport)

console.log('result:', await client(new Letter('abc123'), transport).length())
await server.stopAfter(1)
