import { createServer } from 'node:http'
import { createORPCClient } from '@orpc/client'
import { RPCLink } from '@orpc/client/fetch'
import { BatchLinkPlugin } from '@orpc/client/plugins'
import { os, type RouterClient, type } from '@orpc/server'
import { RPCHandler } from '@orpc/server/node'
import { BatchHandlerPlugin } from '@orpc/server/plugins'
import type { Caller, Order } from '../work.js'
import { listen } from './ports.js'

const router = { echo: os.input(type<Order>()).handler(({ input }) => input) }

export const batched: Caller = {
  serve() {
    const handler = new RPCHandler(router, { plugins: [new BatchHandlerPlugin({ maxSize: 64 })] })
    return listen(createServer((request, response) => handler.handle(request, response)))
  },
  connect(url) {
    const batch = new BatchLinkPlugin({
      groups: [{ condition: () => true, context: {} }],
      maxSize: 32,
      mode: 'buffered',
    })
    const { echo } = createORPCClient<RouterClient<typeof router>>(
      new RPCLink({ url: `http://${url}`, plugins: [batch] }),
    )
    return (value) => echo(value)
  },
}
