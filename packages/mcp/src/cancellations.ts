import { onAbort } from '@asir/core'
import type { Server } from '@modelcontextprotocol/server'
import type { Caller } from './tool-server.js'

export const SESSION = 'mcp-session-id'

/**
 * A client of the 2025 protocol cancels a call with a request of its own, which the SDK gives to another server. So
 * each client gets a random session id, which serves only to find its calls.
 */
export function cancellations(): (
  session: readonly unknown[],
  make: (around: Caller['around']) => Server,
) => Server {
  const running = new Map<string, AbortController>()
  return (session, make) => {
    const keyOf = (id: unknown): string => JSON.stringify([session, id])
    const server = make(async (id, signal, run) => {
      const stop = new AbortController()
      const unwatch = onAbort(signal, () => stop.abort())
      running.set(keyOf(id), stop)
      try {
        return await run(stop.signal)
      } finally {
        unwatch()
        running.delete(keyOf(id))
      }
    })
    server.setNotificationHandler('notifications/cancelled', ({ params }) =>
      running.get(keyOf(params.requestId))?.abort(),
    )
    return server
  }
}
