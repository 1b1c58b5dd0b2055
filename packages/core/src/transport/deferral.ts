import type { Message } from '../message/message.js'
import type { Transport } from './transport.js'

/** The message may be handed over to run later, so it must outlive the call in which it was made. */
export function isDeferred(transport: Transport, message: Message): boolean {
  if (message.oneWay || transport.oneWay === true || transport.queue !== undefined) return true
  return transport.defers?.(message) === true
}
