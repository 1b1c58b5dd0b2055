// continueWith names a method that the child calls with the Result.

import { client } from '@asir/core'
import { subprocess } from '@asir/subprocess'
import { Email } from './support/email.js'

const email = client(Email, subprocess(new URL('support/worker.ts', import.meta.url)), {
  oneWay: true,
  continueWith: { service: 'Email', method: 'confirm' },
})
console.log('result:', await email.sendEmail('invoice', { to: 'a@example.com' }))
