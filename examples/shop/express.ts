import type { AddressInfo } from 'node:net'
import { nodeHandler } from '@asir/http'
import express from 'express'
import { options, services } from './api.js'
import { html, port, scripts } from './assets.js'

const app = express()
  .all('/api', nodeHandler(services, options))
  .get('/', (_, response) => response.type('html').send(html))
for (const [path, script] of scripts) app.get(path, (_, response) => response.type('js').send(script))

const server = app.listen(port, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
)
