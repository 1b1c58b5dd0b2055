// A call becomes an entry in a log that a person can read. Nothing runs.

import { readFileSync } from 'node:fs'
import { yaml } from '@asir/coder-yaml'
import { client } from '@asir/core'
import { file } from '@asir/file'
import { Email } from './support/email.js'
import { scratch } from './support/stage.js'

const log = scratch('email.log')
console.log(
  'result:',
  await client(Email, file(log, { coder: yaml() })).sendEmail('invoice', { to: 'a@example.com' }),
)
console.log(readFileSync(log, 'utf8'))
