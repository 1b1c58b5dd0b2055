import { onAbort, realTime } from '@asir/core'
import type { RedisConnection } from '../connection.js'
import { baseOf } from '../jobs/stored.js'
import type { Setup } from '../setup.js'

/**
 * Wakes an idle worker for what it cannot wait for by blocking on a list: tracked jobs, exact times, and the end of a
 * pause or limit.
 */
export interface Wakeup {
  /** A claim begins, and will find whatever has happened so far. */
  reset(): void
  /** A claim has learnt when something next falls due, and which queues give no job until then or until a resume. */
  set(ms: number, held: readonly string[]): void
  isHeld(queue: string): boolean
  /** Resolves when the worker is woken, or after `ms`. */
  wait(ms: number, signal: AbortSignal): Promise<void>
  /** The same, while this connection listens for other processes. */
  listen(connection: RedisConnection, ms: number, signal: AbortSignal): Promise<void>
  close(): void
}

export function wakeup({ queues, throttle }: Setup): Wakeup {
  const sleepers = new Set<() => void>()
  const hears = new WeakMap<RedisConnection, boolean>()
  let held: readonly string[] = []
  let wasWoken = false
  let pingedAt = 0
  let stopTimer: (() => void) | undefined

  function wakeAll(): void {
    wasWoken = true
    for (const wake of sleepers) wake()
  }

  function wait(ms: number, signal: AbortSignal): Promise<void> {
    const cleanups: (() => void)[] = []
    return new Promise<void>((resolve) => {
      if (wasWoken) return resolve()
      sleepers.add(resolve)
      cleanups.push(
        () => sleepers.delete(resolve),
        realTime.after(ms, resolve, false),
        onAbort(signal, resolve),
      )
    }).then(() => {
      for (const cleanup of cleanups) cleanup()
    })
  }

  return {
    reset() {
      wasWoken = false
    },
    set(ms, given) {
      stopTimer?.()
      stopTimer = Number.isFinite(ms) ? realTime.after(ms, wakeAll, false) : undefined
      // A lane that slept while its queue was held must block on it again.
      if (held.some((queue) => !given.includes(queue))) for (const wake of sleepers) wake()
      held = given
    },
    isHeld: (queue) => held.includes(queue),
    wait,
    async listen(connection, ms, signal) {
      if (!hears.has(connection)) {
        const channels = queues.map((queue) => `${baseOf(connection.prefix, queue)}wake`)
        // It returns at once, for what happened before it listened.
        return void hears.set(connection, await connection.subscribe(channels, wakeAll))
      }
      // Nothing else would show that this connection has gone silent.
      if (realTime.now() - pingedAt >= ms) {
        pingedAt = realTime.now()
        await connection.redis.ping()
      }
      await wait(hears.get(connection) ? ms : Math.min(ms, throttle(1)), signal)
    },
    close: () => stopTimer?.(),
  }
}
