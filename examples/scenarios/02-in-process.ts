// A client without a transport calls the service in this process.

import { client } from '@asir/core'
import { Email } from './support/email.js'

console.log('result:', await client(Email).sendEmail('invoice', { to: 'a@example.com' }))
