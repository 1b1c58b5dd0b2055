import { mcp } from '@asir/mcp'
import { app } from '../../server/app'
import { userIn } from '../../server/session'

export const POST = mcp(app, {
  name: 'tracker',
  version: '1.0.0',
  context: (request) => ({ user: userIn(request) }),
})
