import type { CallOptions } from './client-types.js'
import { checkCallOption } from './extras.js'

/**
 * Merges `more` into a copy of `base`. Metadata and middleware add up. Throws `invalid` for an option that is wrong.
 */
export function mergeOptions(base: CallOptions, more?: CallOptions): CallOptions {
  // On Node 20, an object that is spread and then added to gets a hidden class of its own, and is slow to read.
  const merged = Object.assign({}, base) as Record<string, unknown>
  for (const name of Object.keys(more ?? {})) {
    const value = more?.[name as keyof CallOptions]
    if (value === undefined) continue
    checkCallOption(name, value)
    merged[name] = value
  }
  if (base.metadata && more?.metadata) merged.metadata = { ...base.metadata, ...more.metadata }
  if (base.use && more?.use) merged.use = [base.use, more.use].flat()
  return merged
}
