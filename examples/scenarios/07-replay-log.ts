// Replaying a log runs its calls.

import { yaml } from '@asir/coder-yaml'
import { client } from '@asir/core'
import { file, replay } from '@asir/file'
import { Email } from './support/email.js'
import { scratch } from './support/stage.js'

const log = scratch('email.log')
await client(Email, file(log, { coder: yaml() })).sendEmail('invoice', { to: 'a@example.com' })

console.log('result:', await replay(log, [Email], { coder: yaml() }))
