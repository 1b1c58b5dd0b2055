import { AsirError, type AsirErrorCode, wrapError } from '../base/asir-error.js'
import { fromBase64, type Payload, toBase64, toBytes, toText } from '../base/payload.js'
import type { Coder } from '../coders/coder.js'
import { exceptionIn } from '../message/rejection.js'
import { isException } from '../message/shape.js'
import { concealText } from '../values/conceal-text.js'

const MARK = '{"refused":'
// What a getter or a `toJSON` threw has not been checked against `forwardable`, so it stays on the server.
const OWN_THROW = /(threw while it was read): .*/s

/** True for a failure to encode whose cause is the program's own error, which the server must report. */
export const threwWhileRead = (cause: unknown): boolean =>
  cause instanceof AsirError && OWN_THROW.test(cause.message)

/**
 * Encodes why a server did not answer a call. It is plain JSON under any coder, since the coder may be the problem. A
 * rejection's exception goes through the coder, in a field that the first release ignores.
 */
export function encodeRefusal(cause: unknown, resultCoder?: Coder): string {
  const { code, message, mayHaveRun } =
    cause instanceof AsirError ? cause : wrapError(cause, 'unforwardable', 'the handler failed')
  const hint = code === 'decode' ? ' (do both ends use the same coder?)' : ''
  let exception: string | undefined
  try {
    // The other end of a sequential coder has no use for it.
    if (exceptionIn(cause) && resultCoder && !resultCoder.sequential)
      exception = toBase64(toBytes(resultCoder.encode(exceptionIn(cause))))
  } catch {
    // The refusal is sent without the exception.
  }
  return JSON.stringify({
    refused: code,
    message: concealText(message.slice(0, 2000).replace(OWN_THROW, '$1; the server has logged why')) + hint,
    mayHaveRun,
    exception,
  })
}

export function isRefusal(payload: Payload): boolean {
  if (typeof payload === 'string') return payload.startsWith(MARK)
  for (let at = 0; at < MARK.length; at++) if (payload[at] !== MARK.charCodeAt(at)) return false
  return true
}

export function decodeRefusal(payload: Payload, decode?: (encoded: Payload) => unknown): AsirError {
  try {
    const { refused, message, mayHaveRun, exception } = JSON.parse(toText(payload))
    const error = new AsirError(String(refused) as AsirErrorCode, `the server says: ${message}`, {
      mayHaveRun: mayHaveRun !== false,
    })
    const told: unknown = exception && decode?.(fromBase64(exception))
    return isException(told) ? Object.assign(error, { exception: told }) : error
  } catch (cause) {
    return wrapError(cause, 'decode', "cannot read the server's refusal", true)
  }
}
