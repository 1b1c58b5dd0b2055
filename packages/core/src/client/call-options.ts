import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import { isContinuation } from '../message/shape.js'
import { middlewareList } from '../middleware/compose.js'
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

/** Lays `more` over `base`. Metadata and middleware add up. Throws `invalid` for an option that is wrong. */
export function mergeOptions(base: CallOptions, more: CallOptions | undefined): CallOptions {
  const merged: Record<string, unknown> = { ...base }
  for (const [name, value] of Object.entries(more ?? {})) {
    if (value === undefined) continue
    if (!Object.hasOwn(RULES, name)) {
      throw new AsirError(
        'invalid',
        `${quote(name)} is not a call option; they are ${Object.keys(RULES).join(', ')}`,
      )
    }
    const [wanted, allows] = RULES[name as keyof CallOptions]
    if (!allows(value)) throw new AsirError('invalid', `${name} must be ${wanted}, not ${quote(value)}`)
    merged[name] = value
  }
  if (base.metadata && more?.metadata) merged.metadata = { ...base.metadata, ...more.metadata }
  if (base.use && more?.use) merged.use = [...middlewareList(base.use), ...middlewareList(more.use)]
  return merged
}
