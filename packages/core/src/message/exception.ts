import { describeError } from '../base/asir-error.js'
import { sharedState } from '../base/shared-state.js'
import { copyValue } from '../values/copy.js'
import { createError, fillError, isError, toErrorRecord, withoutStack } from '../values/error-record.js'
import { conceal } from '../values/extras.js'
import type { FlattenOptions } from '../values/flatten.js'
import type { EncapsulatedException, Result } from './message.js'

// Until an exception travels, the very object that was thrown is what gets thrown again.
const originals = sharedState('thrown', () => new WeakMap<EncapsulatedException, Error>())

/** Turns anything that was thrown into a Result's `exception`. Never throws. */
export function encapsulate(thrown: unknown): EncapsulatedException {
  try {
    if (!isError(thrown)) return { name: 'NonError', message: describeError(thrown), value: thrown }
    const exception = toErrorRecord(thrown)
    originals.set(exception, thrown)
    return exception
  } catch {
    return { name: 'Error', message: describeError(thrown) }
  }
}

/** What to throw for a Result's `exception`. */
export function toThrown(exception: EncapsulatedException): unknown {
  if ('value' in exception) return exception.value
  const original = originals.get(exception)
  // If middleware has changed the name or message, a new error is made with those.
  if (original?.message === exception.message && original.name === exception.name) return original
  return fillError(createError(exception), exception)
}

export function valueOrThrow({ result, exception }: Result): unknown {
  if (exception) throw toThrown(exception)
  return result
}

/**
 * A copy without credentials, which every coder can carry. A field that cannot travel, such as the socket on an HTTP client's error,
 * becomes a note, because losing the whole error over it would hide the real fault. With `shows`, only the errors
 * that it allows are kept inside it.
 */
export function forwardable(
  exception: EncapsulatedException,
  stacks: boolean,
  shows?: (error: unknown) => boolean,
  dropsOtherCauses = false,
): EncapsulatedException {
  let copy: EncapsulatedException
  try {
    const screen: FlattenOptions['screen'] = (error, record) =>
      shows?.(error) === false ? '[an error]' : stacks ? record : withoutStack(error, record)
    copy = copyValue(conceal(exception), { lenient: true, maxDepth: 64, screen })
  } catch {
    const { name, message, stack, fields } = exception
    copy = conceal({ name, message, stack })
    if (typeof fields?.status === 'number') copy.fields = { status: fields.status }
  }
  if (!stacks) delete copy.stack
  if (dropsOtherCauses && !isError(copy.cause)) delete copy.cause
  return copy
}
