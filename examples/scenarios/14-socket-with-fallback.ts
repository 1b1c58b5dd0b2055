// While the server is down, calls are logged and run in a child. Then they go to the server.

import { readFileSync } from 'node:fs'
import { yaml } from '@asir/coder-yaml'
import { broadcast, client, fallback } from '@asir/core'
import { file } from '@asir/file'
import { subprocess } from '@asir/subprocess'
import { tcp } from '@asir/tcp'
import { Email } from './support/email.js'
import { port, scratch, serveLater } from './support/stage.js'

const socket = tcp(`tcp://127.0.0.1:${port}`)
const startServer = await serveLater(socket)
const log = scratch('unsent.log')
const child = subprocess(new URL('support/worker.ts', import.meta.url))
const email = client(Email, fallback([socket, broadcast([file(log, { coder: yaml() }), child])]))

await email.sendEmail('invoice', { to: 'early@example.com' })
const server = await startServer()
await email.sendEmail('invoice', { to: 'late@example.com' })
console.log('logged:', readFileSync(log, 'utf8').match(/\w+@example.com/g))
await server.stopAfter(1)
