import { AsirError } from '../base/asir-error.js'
import { hasStepped } from '../base/clock.js'
import { quote } from '../base/options.js'
import { sharedState } from '../base/shared-state.js'
import { timersAreFaked } from '../base/system-timers.js'
import type { Message } from './message.js'

/** When the Dates that were made from lengths of time fall due, by the monotonic clock. */
const moments = sharedState('delays', () => new WeakMap<Date, number>())

/** The Date for a delay in ms, which keeps its length if the wall clock is stepped. */
export function dueIn(ms: number): Date {
  // Date.now() rounds down, so the extra millisecond keeps a delay from ending early.
  const length = ms > 0 && !timersAreFaked() ? Math.ceil(ms) + 1 : ms
  const date = new Date(Date.now() + length)
  moments.set(date, performance.now() + length)
  return date
}

/**
 * The ms until a message is due, or 0. A delay in ms is fixed as a Date here, so that it counts from now
 * however long the message then waits on its way.
 */
export function remainingDelay(message: Message): number {
  const { delay } = message
  if (delay === undefined) return 0
  let due = typeof delay === 'number' ? dueIn(delay) : delay
  if (!(due instanceof Date) || Number.isNaN(due.getTime())) {
    throw new AsirError('invalid', `delay must be a number of ms or a valid Date, not ${quote(delay)}`)
  }
  const moment = moments.get(due)
  if (moment !== undefined && hasStepped(due.getTime(), moment))
    due = dueIn(Math.floor(moment - performance.now()))
  message.delay = due
  return Math.max(0, due.getTime() - Date.now())
}

/** A queue has held the message for its delay, whatever this machine's clock says. */
export function endDelay(message: Message): void {
  if (remainingDelay(message) > 0) message.delay = dueIn(0)
}
