import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import { isContinuation } from '../message/shape.js'
import { isFields } from '../values/fields.js'
import type { QueueCallOptions } from './client-types.js'

const RULES: Record<keyof QueueCallOptions, readonly [wanted: string, allows: (value: unknown) => boolean]> =
  {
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
    onUploadProgress: ['a function', (value) => typeof value === 'function'],
    continueWith: ['{ service, method }, both of them names', isContinuation],
    attempts: ['a number from 1', (value) => typeof value === 'number' && value >= 1],
    backoff: ['an object such as { delay: 1000 }', isFields],
    runTimeout: [
      'a number of ms from 1, or Infinity for none',
      (value) => typeof value === 'number' && value >= 1,
    ],
  }

export const isCallOption = (name: string): boolean => Object.hasOwn(RULES, name)

/** Throws `invalid` for a call option that is unknown or wrong. */
export function checkCallOption(name: string, value: unknown): void {
  if (!isCallOption(name))
    throw new AsirError(
      'invalid',
      `${quote(name)} is not a call option; they are ${Object.keys(RULES).join(', ')}`,
    )
  const [wanted, allows] = RULES[name as keyof QueueCallOptions]
  if (!allows(value)) throw new AsirError('invalid', `${name} must be ${wanted}, not ${quote(value)}`)
}
