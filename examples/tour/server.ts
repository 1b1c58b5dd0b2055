import { serve } from '@asir/core'
import { tcp } from '@asir/tcp'
import { Email } from './email.js'

const server = await serve(tcp('tcp://127.0.0.1:0'), [Email])
process.send?.(server.url)
process.on('disconnect', () => server.close())
