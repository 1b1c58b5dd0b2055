import type { AddressInfo } from 'node:net'
import { nodeHandler } from '@asir/http'
import express from 'express'
import { options, services } from './api.js'
import { html, port, script } from './assets.js'

const server = express()
  .all('/api', nodeHandler(services, options))
  .get('/', (_, response) => response.type('html').send(html))
  .get('/page.js', (_, response) => response.type('js').send(script))
  .listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`))
