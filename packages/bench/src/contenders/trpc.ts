import { createTRPCClient, httpBatchLink } from '@trpc/client'
import { initTRPC } from '@trpc/server'
import { createHTTPServer } from '@trpc/server/adapters/standalone'
import type { Caller, Order } from '../work.js'
import { listen } from './ports.js'

const trpc = initTRPC.create({ isDev: false })
// The input is not validated, as it is not for the others.
const router = trpc.router({
  echo: trpc.procedure.input((value) => value as Order).mutation(({ input }) => input),
})

/** With `maxItems`, two batches are out at once, so that both ends work. */
function batched(maxItems?: number): Caller {
  return {
    serve: () => listen(createHTTPServer({ router })),
    connect(url) {
      const { echo } = createTRPCClient<typeof router>({
        links: [httpBatchLink({ url: `http://${url}`, maxItems })],
      })
      const { mutate } = echo
      return (value) => mutate(value)
    },
  }
}

export const oneBatch = batched()
export const twoBatches = batched(32)
