import { onAbort } from '../base/abort.js'
import { BACKOFF_OPTIONS, type BackoffOptions, backoff } from '../base/backoff.js'
import { emitTransportEvent } from '../base/events.js'
import { checkOptions } from '../base/option-names.js'
import { numberOption } from '../base/options.js'
import { sleep } from '../base/timers.js'
import type { Message } from '../message/message.js'
import type { Queue } from '../transport/broker.js'
import { aborted } from '../transport/failures.js'
import type { Transport } from '../transport/transport.js'
import { ATTEMPT_OPTIONS, type AttemptOptions, Attempts, hasCode, isPermanent } from './attempts.js'
import { fromParts } from './parts.js'

/** The options of `retry`. */
export interface RetryOptions extends AttemptOptions, BackoffOptions {
  /** Sends in all, the first included. Default 3. */
  attempts?: number
  /** Runs, and is awaited, before each wait. `attempt` is the one that just failed, from 1. */
  beforeRetry?: (error: unknown, message: Message, attempt: number) => unknown
}

/** Sends again after a failure, waiting longer each time. */
export function retry<OneWay extends boolean, Own extends Queue>(
  transport: Transport<OneWay> & { readonly queue: Own },
  options?: RetryOptions,
): Transport<OneWay> & { readonly queue: Own }
export function retry<OneWay extends boolean>(
  transport: Transport<OneWay>,
  options?: RetryOptions,
): Transport<OneWay>
export function retry<OneWay extends boolean>(
  transport: Transport<OneWay>,
  options: RetryOptions = {},
): Transport<OneWay> {
  checkOptions('retry', options, { ...ATTEMPT_OPTIONS, ...BACKOFF_OPTIONS, attempts: 1, beforeRetry: 1 })
  const base = fromParts<OneWay>('retry', [transport])
  const limit = numberOption('attempts', options.attempts, 3)
  const waitAfter = backoff(options)
  const closing = new AbortController()
  // A server that closed under the call may be back soon. Our own closed transport will not.
  const isWorthIt = (error: unknown): boolean =>
    !isPermanent(error) && !(hasCode(error, 'closed') && closing.signal.aborted)

  async function pause(ms: number, signal: AbortSignal | undefined): Promise<void> {
    const woken = new AbortController()
    const links = [signal, closing.signal].map((source) => onAbort(source, () => woken.abort()))
    await sleep(ms, woken.signal)
    for (const unlink of links) unlink()
  }

  return {
    ...base,
    async send(message, limits) {
      const attempts = new Attempts(message, limits, base.passesReferences, options)
      return attempts.run(async () => {
        for (let attempt = 1; ; attempt++) {
          const outcome = await attempts.try(transport, isWorthIt)
          if (outcome !== 'again') return outcome
          const tried = `${attempt} attempt${attempt === 1 ? '' : 's'}`
          if (attempt >= limit || closing.signal.aborted)
            throw await attempts.giveUp('retry_failed', `failed in ${tried}`)
          const wait = waitAfter(attempt)
          // Failing now, rather than at the deadline, leaves an outer fallback time to act.
          if (wait >= attempts.timeLeft)
            throw await attempts.giveUp('timeout', `would time out before a retry, after ${tried}`)
          await options.beforeRetry?.(attempts.errors.at(-1), message, attempt)
          await pause(wait, limits?.signal)
          if (limits?.signal?.aborted)
            throw attempts.final(aborted(base.address, message, limits.signal, false))
          emitTransportEvent('retry', transport.address)
        }
      })
    },
    /** A call that waits for its next attempt makes it now, as its last. */
    close() {
      closing.abort()
      return base.close()
    },
  }
}
