import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import type { Message } from './message.js'

/**
 * The ms until a message is due, or 0. A delay in ms is fixed as a Date here, so that it counts from now
 * however long the message then waits on its way.
 */
export function remainingDelay(message: Message): number {
  const { delay } = message
  if (delay === undefined) return 0
  const now = Date.now()
  // Date.now() rounds down, so the extra millisecond keeps a delay from ending early.
  const due =
    typeof delay === 'number' ? new Date(delay > 0 ? now + Math.ceil(delay) + 1 : now + delay) : delay
  if (!(due instanceof Date) || Number.isNaN(due.getTime())) {
    throw new AsirError('invalid', `delay must be a number of ms or a valid Date, not ${quote(delay)}`)
  }
  message.delay = due
  return Math.max(0, due.getTime() - now)
}
