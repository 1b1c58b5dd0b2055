// One method with a Zod schema and one check of the caller, in each library.
import { createServer, type IncomingMessage } from 'node:http'
import { clients, method, serve, service } from '@asir/core'
import { http } from '@asir/http'
import { createORPCClient } from '@orpc/client'
import { RPCLink } from '@orpc/client/fetch'
import { BatchLinkPlugin } from '@orpc/client/plugins'
import { ORPCError, os, type RouterClient } from '@orpc/server'
import { RPCHandler } from '@orpc/server/node'
import { BatchHandlerPlugin } from '@orpc/server/plugins'
import { createTRPCClient, httpBatchLink } from '@trpc/client'
import { initTRPC, TRPCError } from '@trpc/server'
import { createHTTPServer } from '@trpc/server/adapters/standalone'
import type { Caller } from '../work.js'
import { Order } from './order-schema.js'
import { listen } from './ports.js'

interface Context {
  token?: string
}

const headers = { authorization: 'sesame' }
const contextOf = (request: Pick<IncomingMessage, 'headers'>): Context => ({
  token: request.headers.authorization,
})

const app = {
  Bench: service('Bench', {
    echo: method
      .use(({ context }: { context: Context }) => context.token === 'sesame' && { user: 'ada' })
      .input(Order)
      .run(async (order) => order),
    plain: async (order: unknown) => order,
  }),
}

function asir(name: keyof typeof app.Bench): Caller {
  return {
    serve: async () => (await serve(http('http://127.0.0.1:0/asir'), app, { context: contextOf })).url,
    connect: (url) => clients<typeof app>(http(url, { headers })).Bench[name],
  }
}

export const declared = asir('echo')
export const plain = asir('plain')

const trpc = initTRPC.context<Context>().create({ isDev: false })
const trpcRouter = trpc.router({
  echo: trpc.procedure
    .use(({ ctx, next }) => {
      if (ctx.token !== 'sesame') throw new TRPCError({ code: 'FORBIDDEN' })
      return next({ ctx: { user: 'ada' } })
    })
    .input(Order)
    .mutation(async ({ input }) => input),
})

export const inTrpc: Caller = {
  serve: () => listen(createHTTPServer({ router: trpcRouter, createContext: ({ req }) => contextOf(req) })),
  connect(url) {
    const link = httpBatchLink({ url: `http://${url}`, maxItems: 32, headers })
    const { mutate } = createTRPCClient<typeof trpcRouter>({ links: [link] }).echo
    return (value) => mutate(value)
  },
}

const orpcRouter = {
  echo: os
    .$context<Context>()
    .use(({ context, next }) => {
      if (context.token !== 'sesame') throw new ORPCError('FORBIDDEN')
      return next({ context: { user: 'ada' } })
    })
    .input(Order)
    .handler(async ({ input }) => input),
}

export const inOrpc: Caller = {
  serve() {
    const handler = new RPCHandler(orpcRouter, { plugins: [new BatchHandlerPlugin({ maxSize: 64 })] })
    return listen(
      createServer((request, response) => handler.handle(request, response, { context: contextOf(request) })),
    )
  },
  connect(url) {
    const batch = new BatchLinkPlugin({
      groups: [{ condition: () => true, context: {} }],
      maxSize: 32,
      mode: 'buffered',
    })
    const link = new RPCLink({ url: `http://${url}`, headers, plugins: [batch] })
    const { echo } = createORPCClient<RouterClient<typeof orpcRouter>>(link)
    return (value) => echo(value)
  },
}
