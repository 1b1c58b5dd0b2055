// A delayed call in this process.

import { client } from '@asir/core'
import { Email } from './support/email.js'

const started = Date.now()
await client(Email).$with({ delay: 500 }).sendEmail('invoice', { to: 'a@example.com' })
console.log('waited:', Date.now() - started >= 500)
