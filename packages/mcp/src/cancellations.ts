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
  const running = new Map<string, () => void>()
  return (session, make) => {
    const keyOf = (id: unknown): string => JSON.stringify([session, id])
    let calls = 0
    const server = make(async (id, signal, run) => {
      const stop = new AbortController()
      const unwatch = onAbort(signal, () => stop.abort())
      calls++
      running.set(keyOf(id), () => {
        stop.abort()
        // A cancelled call gets no answer, unless its request has others that do.
        if (calls === 1) void server.close()
      })
      try {
        return await run(stop.signal)
      } finally {
        unwatch()
        running.delete(keyOf(id))
      }
    })
    server.setNotificationHandler('notifications/cancelled', ({ params }) =>
      running.get(keyOf(params.requestId))?.(),
    )
    return server
  }
}
