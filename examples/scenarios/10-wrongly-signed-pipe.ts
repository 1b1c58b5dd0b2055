// The caller has the wrong secret, so the call does not run.

import { sign } from '@asir/coder-sign'
import { chain, client, json } from '@asir/core'
import { pipe } from '@asir/file'
import { Email } from './support/email.js'
import { scratch, serveElsewhere } from './support/stage.js'

const signedWith = (secret: string) => pipe(scratch('email.pipe'), { coder: chain(json(), sign({ secret })) })
const server = await serveElsewhere(signedWith('sesame'))

console.log(
  'result:',
  await client(Email, signedWith('a guess')).sendEmail('invoice', { to: 'a@example.com' }),
)
await server.stopAfter(1)
