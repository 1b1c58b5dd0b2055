// A service is an ordinary object, and can still be called as one.

import { Email } from './support/email.js'

console.log('result:', Email.sendEmail('invoice', { to: 'a@example.com' }))
