import { LIMITS } from '../base/options.js'
import { remainingDelay } from '../message/delay.js'
import type { Message, Result } from '../message/message.js'
import { optionalFields, toMessage, toResult } from '../message/shape.js'
import { isFields } from '../values/fields.js'
import type { Envelope } from '../values/tree.js'
import { wrongCoder } from './record-codec.js'

export const CALL: Envelope = { depth: 2, names: ['receiver', 'selector', 'arguments', ''], attaches: true }
export const RESULT: Envelope = { depth: 1, names: ['result', ''], attaches: true }

/** `[receiver, selector, arguments, more?]`. Times are relative, so that the two clocks need not agree. */
export function toCallTuple(
  message: Message,
  timeout: number | undefined,
  ancestorLimits?: readonly string[],
): unknown[] {
  let more = optionalFields(message)
  if (more?.delay !== undefined) more.delay = remainingDelay(message)
  if (timeout !== undefined && timeout !== LIMITS.timeout && !message.oneWay) {
    more = { ...more, timeout: Number.isFinite(timeout) ? Math.ceil(timeout) : null }
  }
  if (ancestorLimits) more = { ...more, via: ancestorLimits }
  const { receiver, selector } = message
  return more ? [receiver, selector, message.arguments, more] : [receiver, selector, message.arguments]
}

export function fromCallTuple(tuple: unknown): Message {
  if (!Array.isArray(tuple)) throw wrongCoder('a call', tuple)
  const more: unknown = tuple[3]
  return toMessage(tuple[0], tuple[1], tuple[2], isFields(more) ? more : undefined)
}

/** The ms that the caller of a tuple waits after its delay. */
export function timeoutOf(tuple: unknown[]): number {
  const timeout: unknown = isFields(tuple[3]) ? tuple[3].timeout : undefined
  if (timeout === null) return Number.POSITIVE_INFINITY
  return typeof timeout === 'number' && timeout >= 0 ? timeout : LIMITS.timeout
}

/** The limits in which the ancestors of a tuple's call hold places, still to be checked. */
export function viaOf(tuple: unknown[]): unknown {
  return isFields(tuple[3]) ? tuple[3].via : undefined
}

/** `[]` for undefined, `[result]`, or `[result, { exception, metadata }]`. */
export function toResultTuple({ result, exception, metadata }: Result): unknown[] {
  if (exception) return [null, metadata ? { exception, metadata } : { exception }]
  if (metadata) return [result, { metadata }]
  return result === undefined ? [] : [result]
}

export function fromResultTuple(tuple: unknown): Result {
  if (!Array.isArray(tuple)) throw wrongCoder('a Result', tuple)
  const more: unknown = tuple[1]
  return toResult(tuple[0], isFields(more) ? more : undefined)
}
