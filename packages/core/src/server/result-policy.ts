import { AsirError } from '../base/asir-error.js'
import { unsendable } from '../encoding/record-codec.js'
import { encapsulate } from '../message/exception.js'
import { InvalidOutput } from '../message/invalid-output.js'
import type { Message } from '../message/message.js'
import { asOwnRefusal } from '../message/status-error.js'
import type { ErrorListener } from '../transport/transport.js'
import { copyValue } from '../values/copy.js'
import { type ErrorRecord, isError } from '../values/error-record.js'
import { holdsError } from '../values/holds-error.js'
import type { ErrorPolicy, Visibility } from './error-policy.js'

/** Gives a result or a stream's item as its caller may see it. Throws if it holds an error and cannot travel. */
export type ResultPolicy = (value: unknown, message: Message) => unknown

/**
 * An Error inside a result, as from `Promise.allSettled`, reveals no more than if it were thrown. Undefined when the
 * options hide nothing, so that no result is searched.
 */
export function resultPolicy(
  { stacks, isListing, isHolding, isHeld, isShown }: Visibility,
  errors: ErrorPolicy,
  onError: ErrorListener,
): ResultPolicy | undefined {
  if (stacks && !isListing && !isHolding) return undefined

  function screen(error: Error, record: ErrorRecord, message: Message): ErrorRecord {
    if (isListing ? !isShown(error, message) : isHeld(error) || error instanceof InvalidOutput)
      return errors(encapsulate(error), { message, abandoned: false })
    if (!stacks) delete record.stack
    if (isListing && !isError(record.cause)) delete record.cause
    return record
  }

  return (value, message) => {
    if (!holdsError(value)) return value
    try {
      return copyValue(value, { screen: (error, record) => screen(error, record, message) })
    } catch (cause) {
      onError(unsendable(cause), message)
      const text = 'the method ran, but its result cannot be sent; the server has logged why'
      throw asOwnRefusal(new AsirError('encode', text, { mayHaveRun: true }))
    }
  }
}
