import { AsirError } from '../base/asir-error.js'
import { fromBase64, type Payload, toBase64, toBytes, toText } from '../base/payload.js'
import type { Coder } from './coder.js'

/** A coder from two functions. */
export function coder<Input = unknown, Output = Payload>(
  definition: Coder<Input, Output>,
): Coder<Input, Output> {
  for (const name of ['encode', 'decode'] as const) {
    if (typeof definition?.[name] !== 'function')
      throw new AsirError('invalid', `A coder needs a function ${name}`)
  }
  return definition
}

/** Changes nothing. */
export function identity<Value = unknown>(): Coder<Value, Value> {
  return { name: 'identity', decodesAnyPayload: true, encode: (value) => value, decode: (value) => value }
}

/** Turns everything into nothing. As a `resultCoder`, it lets a caller wait for a call and learn no more. */
export function nullCoder(): Coder<unknown, undefined> {
  return { name: 'nullCoder', decodesAnyPayload: true, encode: () => undefined, decode: () => undefined }
}

/** Text or bytes as Base64. It decodes to bytes, and allows line breaks. */
export function base64(): Coder<Payload, string> {
  return {
    name: 'base64',
    decodesAnyPayload: true,
    encode: (payload) => toBase64(toBytes(payload)),
    decode: (text) => fromBase64(toText(text)),
  }
}
