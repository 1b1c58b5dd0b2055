import { userClock } from '../base/clock.js'
import { remainingDelay } from '../message/delay.js'
import type { Message } from '../message/message.js'
import type { SendOptions } from './transport.js'

/** Shares one timeout among the steps of a call. The result gives the options for the next step. */
export function timeBudget(
  message: Message,
  options: SendOptions | undefined,
): () => SendOptions | undefined {
  if (options?.timeout === undefined) return () => options
  const { timeout, signal } = options
  const delay = (): number => (message.oneWay ? 0 : remainingDelay(message))
  const end = userClock() + delay() + timeout
  return () => ({ signal, timeout: Math.max(0, Math.min(timeout, end - userClock() - delay())) })
}
