import { fetchHandler } from '@asir/http'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { options, services } from './api.js'
import { html, port, scripts } from './assets.js'

const api = fetchHandler(services, options)
const app = new Hono()
  .all('/api', (context) => api(context.req.raw))
  .get('/', (context) => context.html(html))
for (const [path, script] of scripts)
  app.get(path, (context) => context.body(script, 200, { 'content-type': 'text/javascript' }))

serve({ fetch: app.fetch, port, hostname: '127.0.0.1' }, (address) =>
  console.log(`http://127.0.0.1:${address.port}`),
)
