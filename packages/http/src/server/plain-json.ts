import {
  AsirError,
  type ErrorListener,
  encapsulate,
  LIMITS,
  type Message,
  type Payload,
  parseJson,
  quote,
  type Result,
  toMessage,
  toText,
  wrapError,
} from '@asir/core'
import { statusOf, toPlainJson } from '@asir/core/plain'

export interface PlainAnswer {
  status: number
  body: string
}

const HOLD_VALUES = ['metadata', 'continueWith']

/** A call that says `args` or `params` would run without its arguments. Other unknown fields do no harm. */
function refuseMisnamedArguments(fields: Record<string, unknown>): void {
  const stray = Object.keys(fields).find(
    (key) => !HOLD_VALUES.includes(key) && Object(fields[key]) === fields[key],
  )
  if (stray !== undefined)
    throw new AsirError(
      'decode',
      `the body has ${quote(stray)}, but a call's arguments go in a list named "arguments"`,
    )
}

/** Reads JSON that has no tags: a key such as `$date` is only a key. */
export function readPlainMessage(body: Payload, checkDepth: (fields: object) => void): Message {
  let fields: Record<string, unknown>
  try {
    const text = toText(body)
    fields = Object(parseJson(text[0] === '\ufeff' ? text.slice(1) : text, 8 * LIMITS.maxDepth))
  } catch (cause) {
    throw wrapError(cause, 'decode', 'the body is not JSON')
  }
  if (typeof fields.receiver !== 'string') {
    throw new AsirError(
      'decode',
      'the body must be {"receiver":"Service","selector":"method","arguments":[…]}',
    )
  }
  if (fields.arguments == null) refuseMisnamedArguments(fields)
  checkDepth(fields)
  return toMessage(fields.receiver, fields.selector, fields.arguments ?? [], fields)
}

export function plainFailure(cause: unknown): PlainAnswer {
  return plainAnswer({ exception: { ...encapsulate(cause), stack: undefined } })
}

export function plainAnswer({ result = null, exception }: Result, onError?: ErrorListener): PlainAnswer {
  try {
    if (!exception) return { status: 200, body: `${toPlainJson({ result }, onError)}\n` }
    const { name, message, stack, fields } = exception
    return {
      status: statusOf(exception),
      body: `${toPlainJson({ exception: { ...fields, name, message, stack } }, onError)}\n`,
    }
  } catch (failure) {
    return plainFailure(failure)
  }
}
