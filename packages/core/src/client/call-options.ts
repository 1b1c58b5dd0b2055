import type { CallOptions } from './client-types.js'
import { checkCallOption } from './extras.js'

/** Lays `more` over `base`. Metadata and middleware add up. Throws `invalid` for an option that is wrong. */
export function mergeOptions(base: CallOptions, more: CallOptions | undefined): CallOptions {
  const merged: Record<string, unknown> = { ...base }
  for (const [name, value] of Object.entries(more ?? {})) {
    if (value === undefined) continue
    checkCallOption(name, value)
    merged[name] = value
  }
  if (base.metadata && more?.metadata) merged.metadata = { ...base.metadata, ...more.metadata }
  if (base.use && more?.use) merged.use = [base.use, more.use].flat()
  return merged
}
