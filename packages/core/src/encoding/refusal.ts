import { AsirError, type AsirErrorCode, wrapError } from '../base/asir-error.js'
import { type Payload, toText } from '../base/payload.js'

const MARK = '{"refused":'
const MARK_BYTES = [...MARK].map((character) => character.charCodeAt(0))

/** Why a server did not answer a call. It is plain JSON under any coder, since the coder may be the problem. */
export function encodeRefusal(cause: unknown): string {
  const { code, message, mayHaveRun } =
    cause instanceof AsirError ? cause : wrapError(cause, 'unforwardable', 'the handler failed')
  const hint = code === 'decode' ? ' (do both ends use the same coder?)' : ''
  return JSON.stringify({ refused: code, message: message.slice(0, 2000) + hint, mayHaveRun })
}

export function isRefusal(payload: Payload): boolean {
  return typeof payload === 'string'
    ? payload.startsWith(MARK)
    : MARK_BYTES.every((byte, at) => payload[at] === byte)
}

export function decodeRefusal(payload: Payload): AsirError {
  try {
    const { refused, message, mayHaveRun } = JSON.parse(toText(payload))
    const options = { mayHaveRun: mayHaveRun !== false }
    return new AsirError(String(refused) as AsirErrorCode, `the server says: ${message}`, options)
  } catch (cause) {
    return wrapError(cause, 'decode', "cannot read the server's refusal", true)
  }
}
