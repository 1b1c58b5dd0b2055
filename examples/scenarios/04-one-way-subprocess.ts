// The caller goes on at once and reaches its end. The child still does the work.

import { client } from '@asir/core'
import { subprocess } from '@asir/subprocess'
import { Email } from './support/email.js'

const email = client(Email, subprocess(new URL('support/worker.ts', import.meta.url)), { oneWay: true })
console.log('result:', await email.sendEmail('invoice', { to: 'a@example.com' }))
