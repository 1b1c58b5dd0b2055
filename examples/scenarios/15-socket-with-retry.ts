// The first attempt fails. A hook logs the message and starts the server, and the second succeeds.

import { client, retry } from '@asir/core'
import { file } from '@asir/file'
import { tcp } from '@asir/tcp'
import { Email } from './support/email.js'
import { type OtherProcess, port, scratch, serveLater } from './support/stage.js'

const socket = tcp(`tcp://127.0.0.1:${port}`)
const startServer = await serveLater(socket)
const log = file(scratch('retried.log'))
let server: OtherProcess | undefined
const transport = retry(socket, {
  attempts: 3,
  delay: 50,
  async beforeRetry(_error, message, attempt) {
    console.log('retrying after attempt', attempt)
    await log.send(message)
    server ??= await startServer()
  },
})

console.log('result:', await client(Email, transport).sendEmail('invoice', { to: 'a@example.com' }))
await server?.stopAfter(1)
