// onResult runs in the caller when the Result comes back.

import { client } from '@asir/core'
import { Email } from './support/email.js'

const email = client(Email).$with({ onResult: Email.confirm })
console.log('result:', await email.sendEmail('invoice', { to: 'a@example.com' }))
