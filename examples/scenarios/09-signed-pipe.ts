// Both ends know the secret, so the call runs.

import { sign } from '@asir/coder-sign'
import { chain, client, json } from '@asir/core'
import { pipe } from '@asir/file'
import { Email } from './support/email.js'
import { scratch, serveElsewhere } from './support/stage.js'

const transport = pipe(scratch('email.pipe'), { coder: chain(json(), sign({ secret: 'sesame' })) })
const server = await serveElsewhere(transport)

console.log('result:', await client(Email, transport).sendEmail('invoice', { to: 'a@example.com' }))
await server.stopAfter(1)
