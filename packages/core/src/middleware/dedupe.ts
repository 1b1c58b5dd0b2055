import { onAbort } from '../base/abort.js'
import { AsirError } from '../base/asir-error.js'
import { checkOptions } from '../base/option-names.js'
import { numberOption } from '../base/options.js'
import { serviceName } from '../message/identity.js'
import type { Message, Middleware, Result } from '../message/message.js'
import { servedCall } from '../service/current-call.js'
import { isStreamable } from '../streams/source.js'
import type { Delivery } from '../transport/transport.js'
import { type CheckedCall, checkOnly } from './check-only.js'
import { type DedupeStore, memoryStore } from './dedupe-store.js'

/** The options of `dedupe`. */
export interface DedupeOptions {
  /** Default: this process's memory. */
  store?: DedupeStore
  /** How long a Result is remembered, in ms. Default an hour. */
  ttl?: number
  /** Results in the default store; then the oldest is forgotten. Default 10,000. */
  maxEntries?: number
  /** What makes two calls of a method the same, or undefined to let one through. Default: its identifier. */
  key?: (message: Message) => string | undefined
}

/** Marks a remembered Result of a method that has checks of its own, which each later caller must pass too. */
const CHECKED = 'asir.checked'

/** Server middleware: a message that comes again does not run again, and gets the first Result. */
export function dedupe(options: DedupeOptions = {}): Middleware {
  checkOptions('dedupe', options, { store: 1, ttl: 1, maxEntries: 1, key: 1 })
  const ttl = numberOption('ttl', options.ttl, 3_600_000)
  const store = options.store ?? memoryStore(numberOption('maxEntries', options.maxEntries, 10_000))
  const { key: keyOf = (message) => message.identifier } = options

  return async (message, next) => {
    const call: CheckedCall | undefined = servedCall(message)
    if (!call) throw new AsirError('invalid', 'dedupe() belongs in the use option of serve, not of a client')
    const key = keyOf(message)
    if (key === undefined) return next(message)
    const { signal } = call
    const claiming = store.claim(JSON.stringify([serviceName(message), message.selector, key]), signal)
    const claim = await ((call as Pick<Delivery, 'untimed'>).untimed?.(claiming) ?? claiming)
    if ('result' in claim) {
      const { metadata: { [CHECKED]: wasChecked, ...metadata } = {}, ...rest } = claim.result
      if (!wasChecked) return claim.result
      return checkOnly(
        call,
        () => next(message),
        Object.keys(metadata).length > 0 ? { ...rest, metadata } : rest,
      )
    }
    let result: Result | undefined
    let released: Promise<unknown> | undefined
    // A job's run that is cancelled, past its runTimeout or without its claim no longer counts, and must not hold up the next.
    const forget = onAbort(call.queued ? signal : undefined, () => {
      if (signal.reason?.code !== 'closed') released = Promise.resolve(claim.release()).catch(() => {})
    })
    try {
      result = await next(message)
      return result
    } finally {
      forget()
      // A failure that a queue or an operator will retry, or that an abort caused, is not remembered.
      const isFinal = !result?.exception || !(call.queued || message.oneWay || signal.aborted)
      // A stream can be read only once, and a stranger's refusal must not become a user's.
      const isKept = result && isFinal && !isStreamable(result.result) && (!call.declared || call.ran)
      const kept = call.declared ? { ...result, metadata: { ...result?.metadata, [CHECKED]: true } } : result
      await (released ?? (isKept ? claim.remember(kept as Result, ttl) : claim.release()))
    }
  }
}
