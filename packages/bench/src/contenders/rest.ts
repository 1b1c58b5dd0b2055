// A GET and a POST whose input is checked, in each library.
import { createServer } from 'node:http'
import { method, serve, service } from '@asir/core'
import { http } from '@asir/http'
import { OpenAPIHandler } from '@orpc/openapi/node'
import { os } from '@orpc/server'
import Fastify from 'fastify'
import { z } from 'zod'
import { type Caller, order } from '../work.js'
import { Order } from './order-schema.js'
import { listen } from './ports.js'

type Server = Pick<Caller, 'serve'>

const Lookup = z.object({ id: z.int(), full: z.boolean() })

export const asir: Server = {
  async serve() {
    const Orders = service('Orders', {
      get: method
        .input(Lookup)
        .route('GET /orders/{id}')
        .run(async ({ id }) => order(id)),
      create: method
        .input(Order)
        .route('POST /orders')
        .run(async (sent) => sent),
    })
    return (await serve(http('http://127.0.0.1:0/v1'), { Orders }, { rest: '/v1' })).url
  },
}

/** Its answers have a schema too, from which it compiles their serialiser. */
export const fastify: Server = {
  async serve() {
    const schemaOf = (schema: z.ZodType): object => z.toJSONSchema(schema, { target: 'draft-7' })
    const response = { 200: schemaOf(Order) }
    const [params, querystring] = [Lookup.pick({ id: true }), Lookup.pick({ full: true })].map(schemaOf)
    const app = Fastify()
    app.get<{ Params: { id: number } }>(
      '/v1/orders/:id',
      { schema: { params, querystring, response } },
      async (request) => order(request.params.id),
    )
    app.post('/v1/orders', { schema: { body: schemaOf(Order), response } }, async ({ body }) => body)
    return `${await app.listen({ host: '127.0.0.1', port: 0 })}/v1`
  },
}

/** Its schema reads the text itself, which costs less than its coercion plugin. */
export const orpc: Server = {
  async serve() {
    const handler = new OpenAPIHandler({
      get: os
        .route({ method: 'GET', path: '/orders/{id}' })
        .input(z.object({ id: z.coerce.number().int(), full: z.stringbool() }))
        .handler(async ({ input }) => order(input.id)),
      create: os
        .route({ method: 'POST', path: '/orders' })
        .input(Order)
        .handler(async ({ input }) => input),
    })
    const server = createServer((request, response) => handler.handle(request, response, { prefix: '/v1' }))
    return `http://${await listen(server)}/v1`
  },
}
