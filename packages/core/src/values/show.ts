import { describeError } from '../base/asir-error.js'
import { withoutStack } from './error-record.js'
import { flatten } from './flatten.js'

/** Any value as JSON for a log, cut to about `longest` characters. Never throws. */
export function showValue(value: unknown, longest = 500): string {
  try {
    const text = JSON.stringify(flatten(value, { lenient: true, screen: withoutStack, maxDepth: 8 }).tree)
    return text.length > longest ? `${text.slice(0, longest)}…` : text
  } catch (error) {
    return `(${describeError(error)})`
  }
}
