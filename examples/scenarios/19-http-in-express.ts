// The handler lives inside a web framework, as the original does in Rack.

import { once } from 'node:events'
import { client } from '@asir/core'
import { http, nodeHandler } from '@asir/http'
import express from 'express'
import { Email } from './support/email.js'
import { port } from './support/stage.js'

const app = express()
  .post('/asir', nodeHandler([Email]))
  .listen(port, '127.0.0.1')
await once(app, 'listening')

const transport = http(`http://127.0.0.1:${port}/asir`)
console.log('result:', await client(Email, transport).sendEmail('invoice', { to: 'a@example.com' }))
await transport.close()
app.close()
