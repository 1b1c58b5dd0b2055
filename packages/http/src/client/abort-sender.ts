import { oncePerTick, realTime } from '@asir/core'

/** The request whose calls are aborted. */
export interface SharedRequest {
  readonly handle: string
  /** True once the request is over, which aborts all of its calls anyway. */
  isOver(): boolean
  /** Its response has begun, so its server knows the handle. */
  hasBegun(): boolean
  /** Rejects unless a server knew the handle. With `elsewhere`, the connection is not used again. */
  post(lines: string, elsewhere: boolean): Promise<void>
  /** The aborts did not reach its server. */
  onUnreachable(): void
}

// Behind a load balancer each try may reach another server.
const TRIES = 16
const LONGEST_PAUSE = 100

/** Gives a function that tells a server, by another request, that one call of a shared request was aborted. */
export function abortSender(request: SharedRequest): (id: number) => void {
  const ids: number[] = []
  let isSending = false

  async function send(): Promise<void> {
    if (isSending) return
    isSending = true
    for (let misses = 0; ids.length > 0 && !request.isOver(); ) {
      const count = ids.length
      // Until then, its server may have yet to read the request.
      const hadBegun = request.hasBegun()
      try {
        await request.post([request.handle, ...ids.map((id) => `abort=${id}`)].join('\n'), misses > 0)
        ids.splice(0, count)
      } catch {
        if (++misses === TRIES) request.onUnreachable()
        if (misses >= TRIES && hadBegun) break
        await realTime.sleep(Math.min(2 ** misses, LONGEST_PAUSE))
      }
    }
    isSending = false
  }

  // Deferred, because calls that are aborted together may leave the request empty. Closing it then aborts them all.
  const sendSoon = oncePerTick(() => void send())
  return (id) => {
    ids.push(id)
    sendSoon()
  }
}
