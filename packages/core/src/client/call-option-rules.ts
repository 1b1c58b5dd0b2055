import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import { isContinuation } from '../message/shape.js'
import { isFields } from '../values/fields.js'
import type { CallOptions } from './client-types.js'

const RULES: Record<keyof CallOptions, readonly [wanted: string, allows: (value: unknown) => boolean]> = {
  delay: [
    'a number of ms or a valid Date',
    (value) => Number.isFinite(value instanceof Date ? value.getTime() : value),
  ],
  oneWay: ['true or false', (value) => typeof value === 'boolean'],
  timeout: [
    'a number of ms above 0, or Infinity for none',
    (value) => typeof value === 'number' && value > 0,
  ],
  signal: ['an AbortSignal', (value) => isFields(value) && typeof value.addEventListener === 'function'],
  metadata: ['an object', isFields],
  use: ['middleware functions', (value) => [value].flat().every((item) => typeof item === 'function')],
  onResult: ['a function', (value) => typeof value === 'function'],
  continueWith: ['{ service, method }, both of them names', isContinuation],
}

/** Throws `invalid` for a call option that is unknown or wrong. */
export function checkCallOption(name: string, value: unknown): void {
  if (!Object.hasOwn(RULES, name))
    throw new AsirError(
      'invalid',
      `${quote(name)} is not a call option; they are ${Object.keys(RULES).join(', ')}`,
    )
  const [wanted, allows] = RULES[name as keyof CallOptions]
  if (!allows(value)) throw new AsirError('invalid', `${name} must be ${wanted}, not ${quote(value)}`)
}
