import { copyValue } from '../values/copy.js'
import { remainingDelay } from './delay.js'
import type { Message } from './message.js'

const captured = new WeakSet<unknown[]>()

/**
 * Replaces a message's values with copies and fixes its delay, for whoever holds it before it is encoded.
 * Nested holders copy only once.
 */
export function capture(message: Message): void {
  remainingDelay(message)
  if (captured.has(message.arguments)) return
  const { receiver, metadata } = message
  Object.assign(message, copyValue({ receiver, arguments: message.arguments, ...(metadata && { metadata }) }))
  captured.add(message.arguments)
}
