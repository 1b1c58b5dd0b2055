import { AsirError } from '../base/asir-error.js'
import { LIMITS, numberOption, quote } from '../base/options.js'
import { byteLength, isPayload, type Payload, tooLarge } from '../base/payload.js'
import { chain } from '../coders/chain.js'
import type { Coder } from '../coders/coder.js'
import { json } from '../coders/json.js'

/** The options of every transport that encodes. Both ends need the same coders. */
export interface WireOptions {
  /** Default `json()`. */
  coder?: Coder<unknown, Payload>
  /** For Results. Default: `coder`. */
  resultCoder?: Coder<unknown, Payload | undefined>
  /** Bytes in one payload. Default 16 MiB. */
  maxPayload?: number
}

export interface Wire {
  readonly coder: Coder<unknown, Payload>
  readonly resultCoder: Coder<unknown, Payload>
  readonly maxPayload: number
}

/** Fills in the defaults, and makes both coders hold to `maxPayload` each way. */
export function resolveWire(options: WireOptions): Wire {
  const maxPayload = numberOption('maxPayload', options.maxPayload, LIMITS.maxPayload)
  const { coder = json(), resultCoder = coder } = options
  const check = (payload: unknown = ''): Payload => {
    if (!isPayload(payload)) {
      throw new AsirError(
        'encode',
        `the coder gave ${quote(payload)}; this transport needs text or bytes, as from json()`,
      )
    }
    // A UTF-16 unit takes at most three bytes, so most text needs no counting.
    if (payload.length * 3 > maxPayload && byteLength(payload) > maxPayload)
      throw tooLarge(byteLength(payload), maxPayload)
    return payload
  }
  const limit: Coder<unknown, Payload> = {
    name: 'limit',
    decodesAnyPayload: true,
    encode: check,
    decode: check,
  }
  return { coder: chain(coder, limit), resultCoder: chain(resultCoder, limit), maxPayload }
}
