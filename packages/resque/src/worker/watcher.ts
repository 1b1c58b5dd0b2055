import { onAbort, reconnecting, sleep } from '@asir/core'
import { isRefusal } from '../connection.js'
import type { Setup } from '../setup.js'

export interface Watcher {
  /** Resolves when a queue may hold a job, or when `stop` aborts. */
  untilWork(stop: AbortSignal, emptyClaims: number): Promise<void>
  close(): Promise<unknown>
}

// Bounds how long a connection that died in silence goes unnoticed.
const BLOCK_SECONDS = 30

/** Blocks on each queue by moving its first job to where it is. That takes nothing, so closing can lose nothing. */
export function watcher({ server, queues, throttle }: Setup): Watcher {
  const watches = queues.map((queue) => ({
    key: `${server.prefix}queue:${queue}`,
    connection: reconnecting(() => server.connect()),
    blocked: false,
  }))
  let canBlock = true
  let wake = (): void => {}
  let fail = (_: unknown): void => {}

  async function block(watch: (typeof watches)[number]): Promise<void> {
    watch.blocked = true
    try {
      await (await watch.connection.get()).redis.blmove(watch.key, watch.key, 'LEFT', 'LEFT', BLOCK_SECONDS)
    } catch (cause) {
      // Redis before 6.2, and some proxies.
      if (isRefusal(cause) && /unknown command|NOPERM/i.test(cause.message)) canBlock = false
      else fail(cause)
    }
    watch.blocked = false
    wake()
  }

  return {
    untilWork(stop, emptyClaims) {
      if (!canBlock) return sleep(throttle(emptyClaims), stop)
      let forget = (): void => {}
      return new Promise<void>((resolve, reject) => {
        wake = resolve
        fail = reject
        forget = onAbort(stop, resolve)
        for (const watch of watches) if (!watch.blocked) void block(watch)
      }).finally(() => forget())
    },
    close: () => Promise.all(watches.map(({ connection }) => connection.close())),
  }
}
