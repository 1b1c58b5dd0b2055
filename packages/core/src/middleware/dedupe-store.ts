import { onAbort } from '../base/abort.js'
import { userClock } from '../base/clock.js'
import type { Result } from '../message/message.js'
import { copyValue } from '../values/copy.js'

/** The right to run a message. Exactly one of its functions is called, and neither may reject. */
export interface DedupeClaim {
  remember(result: Result, ttl: number): Promise<void> | void
  /** Gives the claim up, so that the next to ask may run the message. */
  release(): Promise<void> | void
}

/** Where `dedupe` remembers the calls that it has run. */
export interface DedupeStore {
  /** Gives the remembered Result, or the claim. While another has the claim it waits, or rejects once `signal` aborts. */
  claim(key: string, signal: AbortSignal): Promise<{ result: Result } | DedupeClaim>
}

/** A later change to the returned value must not change the answer. */
function snapshot(result: Result): Result {
  try {
    return result.exception ? result : copyValue(result)
  } catch {
    return result
  }
}

export function memoryStore(maxEntries: number): DedupeStore {
  const finished = new Map<string, { result: Result; expires: number }>()
  const running = new Map<string, Set<() => void>>()
  // One iterator, because a new one would walk over every deleted entry again.
  let oldest = finished.keys()
  let writes = 0

  function released(waiters: Set<() => void>, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const forget = onAbort(signal, resolve)
      waiters.add(() => {
        forget()
        resolve()
      })
    })
  }

  return {
    async claim(key, signal) {
      for (let waiters = running.get(key); waiters; waiters = running.get(key)) {
        await released(waiters, signal)
        signal.throwIfAborted()
      }
      const known = finished.get(key)
      if (known && known.expires > userClock()) return { result: known.result }
      const waiters = new Set<() => void>()
      running.set(key, waiters)
      const release = (): void => {
        running.delete(key)
        for (const wake of waiters) wake()
      }
      return {
        release,
        remember(result, ttl) {
          finished.delete(key)
          finished.set(key, { result: snapshot(result), expires: userClock() + ttl })
          // An iterator that stands still keeps every table that the Map has since outgrown.
          if (++writes % 1024 === 0) oldest = finished.keys()
          if (finished.size > maxEntries) finished.delete(oldest.next().value as string)
          release()
        },
      }
    },
  }
}
