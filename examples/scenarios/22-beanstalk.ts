// A compressed job through beanstalkd.

import { beanstalk } from '@asir/beanstalk'
import { msgpack } from '@asir/coder-msgpack'
import { zlib } from '@asir/coder-zlib'
import { chain, client } from '@asir/core'
import { Email } from './support/email.js'
import { port, serveElsewhere } from './support/stage.js'

const transport = beanstalk(`beanstalk://127.0.0.1:${port}`, { coder: chain(msgpack(), zlib()) })
const server = await serveElsewhere(transport)

console.log('result:', await client(Email, transport).sendEmail('invoice', { to: 'a@example.com' }))
await server.stopAfter(1)
