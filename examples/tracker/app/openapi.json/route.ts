import { openapi } from '@asir/openapi'
import { app } from '../../server/app'

const document = openapi(app, {
  title: 'Tracker',
  version: '1.0.0',
  servers: [{ url: '/v1' }],
  securitySchemes: { token: { type: 'http', scheme: 'bearer', description: 'From POST /tokens' } },
})

export const GET = () => Response.json(document)
